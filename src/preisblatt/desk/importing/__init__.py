"""A price sheet that is being read in: its state, its questions, and its text beside the forms."""
