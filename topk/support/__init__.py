"""Small helpers that several layers share. They know nothing of the paper."""
