"""The network: connections, and index series from Destatis's GENESIS web service."""
