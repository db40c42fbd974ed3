"""Coming prices under assumptions, and what they would mean for revenue and customers.

Sheets, letters, the site and the archive lie in lower layers, so no assumed value can reach them.
"""
