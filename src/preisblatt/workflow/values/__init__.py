"""Which values a price change lacks, and getting them into the files safely."""
