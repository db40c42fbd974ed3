"""What a document says of its symbols."""
