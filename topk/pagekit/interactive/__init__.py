"""Figures that answer in the browser, with no trip to Python. assets/js/guide draws them."""
