"""Rules that read one kind of value each. They only make claims; `claims.py` settles them."""
