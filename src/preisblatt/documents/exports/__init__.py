"""Prices for programs and terminals: JSON, CSV and `--explain`."""
