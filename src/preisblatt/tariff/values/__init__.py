"""The small value types that the model's fields hold."""
