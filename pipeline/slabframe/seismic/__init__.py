"""Spectra, modal combination, code procedures and load combinations."""
