"""What one period rests on, as a tariff file of its own."""
