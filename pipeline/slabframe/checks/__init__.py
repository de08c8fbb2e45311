"""One module per standard and topic: from demands to Check records."""
