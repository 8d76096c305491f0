"""Users' numbers in, results out."""
