"""Part 2 of the sheet: the price-change clause with its worked examples."""
