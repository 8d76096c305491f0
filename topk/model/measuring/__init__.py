"""Counting what the algorithms do, and the random numbers that they are tried on."""
