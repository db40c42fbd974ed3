"""Days, runs of months, windows and days of adjustment."""
