"""A PDF, a Word file, a web page or a text as one list of blocks."""
