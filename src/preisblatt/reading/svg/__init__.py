"""An SVG logo as a tree that stands alone, with its colours and styles in plain terms."""
