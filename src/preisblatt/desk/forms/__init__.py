"""The page on which a tariff is entered and changed."""
