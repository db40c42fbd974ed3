"""Rules over a tariff and its prices. Each yields findings."""
