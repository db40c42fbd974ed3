"""Price-change formulas: their text, and the tree that it is parsed into."""
