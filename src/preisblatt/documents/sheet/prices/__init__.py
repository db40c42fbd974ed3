"""Part 1 of the sheet: the prices, yearly costs, and what changed."""
