"""The tariff's Markdown as tokens, which checks and documents both read."""
