"""Who has approved which prices, and what may go out because of it."""
