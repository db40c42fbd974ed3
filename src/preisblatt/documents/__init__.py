"""German documents from a calculation's trace."""
