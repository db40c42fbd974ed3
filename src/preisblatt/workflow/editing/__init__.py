"""Changing a tariff as a whole: correcting, amending, rebasing, copying and restoring it."""
