"""The tariff file as immutable objects: one class for each kind of mapping in it."""
