"""What a user does in a year, with its guards. The desk, the commands and the API share it."""
