"""Index series from Destatis downloads and users' own tables."""
