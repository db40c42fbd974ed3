"""Bytes to plain data: text, numbers, dates, YAML, tables and index series."""
