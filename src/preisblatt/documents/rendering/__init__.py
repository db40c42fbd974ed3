"""Templates, fonts and logo to HTML, and HTML to PDF."""
