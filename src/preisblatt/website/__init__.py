"""A static website with prices, sheets and a calculator."""
