"""From a supplier's own price sheet to a tariff, its open questions, and an audit."""
