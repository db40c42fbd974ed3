"""A first tariff, from answers in words."""
