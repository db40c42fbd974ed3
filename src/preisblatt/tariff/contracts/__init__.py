"""Special contracts: a table whose rows are changes laid over the tariff."""
