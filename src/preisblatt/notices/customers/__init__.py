"""Stage 1: the customer list, read into customers."""
