"""What a document's text holds: sentences, amounts, equations, and whom each is about."""
