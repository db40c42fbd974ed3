"""A change of terms: found by comparing, laid over terms, or written into a file."""
