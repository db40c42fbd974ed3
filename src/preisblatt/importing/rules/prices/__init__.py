"""The printed prices, with their rows, units and VAT."""
