"""Sending a run's e-mails so that nobody gets one twice, and nobody is lost."""
