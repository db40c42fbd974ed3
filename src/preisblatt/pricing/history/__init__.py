"""Prices over time: periods, what changed between them, and why."""
