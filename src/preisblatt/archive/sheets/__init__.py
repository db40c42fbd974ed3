"""Price sheets in the archive: which applies, and how a tariff differs from them."""
