"""The course site: the Learn pages as static files, with our Python running in the browser."""
