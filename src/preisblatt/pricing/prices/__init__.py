"""Each price on one day, with the trace of how it came about."""
