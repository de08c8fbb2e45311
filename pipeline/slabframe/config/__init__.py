"""Files in, a validated and frozen Study in SI out."""
