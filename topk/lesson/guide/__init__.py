"""The Guide page: why the algorithm works. Its text is in assets/guide, one file a chapter."""
