"""A small TETRA terminal with Call Hold. Replace this package with your stack."""
