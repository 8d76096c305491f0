"""What a page is made of. The app and the course site each draw the same `Page`."""
