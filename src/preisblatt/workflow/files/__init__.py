"""Changing the project's files, and no more of them than is meant."""
