"""The Practice page's widgets."""
