"""The Experiments page: the paper's tables and charts, measured again."""
