"""Customer notices: from a customer list to letters ready to send."""
