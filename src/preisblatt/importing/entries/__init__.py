"""The tariff's entries, settled from the claims of all rules and the user's answers."""
