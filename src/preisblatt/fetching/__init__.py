"""Updating index series from Destatis's GENESIS web service."""
