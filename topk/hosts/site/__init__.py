"""The course site: the pages as static files, with our Python running in the browser."""
