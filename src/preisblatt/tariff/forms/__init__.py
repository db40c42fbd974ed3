"""The tariff as forms show it: its fields with their German labels, made from the model."""
