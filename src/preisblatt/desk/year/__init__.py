"""What the steps of a price change need to know and do, apart from their pages."""
