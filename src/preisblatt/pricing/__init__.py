"""Exact prices with their trace, costs and changes. Nothing here reads a user's file."""
