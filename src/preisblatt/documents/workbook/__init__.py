"""A period's calculation as a workbook with live formulas, for a second person to check."""
