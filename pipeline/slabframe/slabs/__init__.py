"""One module per published method: from a bay's geometry to its equivalent beam, with the working."""
