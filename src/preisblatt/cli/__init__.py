"""The command line: one module for each command."""

from preisblatt.cli.entry_point import main

__all__ = ["main"]
