"""The price sheet."""
