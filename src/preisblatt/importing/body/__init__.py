"""The document's text as a sheet's body, with placeholders for what is computed."""
