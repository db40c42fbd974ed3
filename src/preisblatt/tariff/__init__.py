"""The tariff file as an immutable model, and its loader."""
