"""Rankings as tables, CSV and JSON."""
