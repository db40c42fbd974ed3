"""CSV files and workbooks as rows of text, and their headers."""
