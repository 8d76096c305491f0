"""The Practice page: exercises that mark themselves."""
