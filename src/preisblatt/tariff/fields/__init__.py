"""Readers that turn the YAML text of each kind of field into its value."""
