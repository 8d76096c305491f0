"""The three places that show a page: the app, the course site and a notebook."""
