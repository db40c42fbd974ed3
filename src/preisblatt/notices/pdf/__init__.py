"""Stage 3: letters as PDF, laid out once and filled for each customer."""
