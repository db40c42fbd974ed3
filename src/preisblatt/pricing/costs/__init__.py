"""What a customer pays at one day's prices."""
