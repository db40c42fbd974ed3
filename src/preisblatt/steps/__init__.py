"""Steps that the command line, the Python API, letters, site and archive share."""
