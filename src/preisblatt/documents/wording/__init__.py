"""German figures, sentences, formulas and tables, ready for a template."""
