"""The supplier's own text of a sheet, with the generated blocks that it places."""
