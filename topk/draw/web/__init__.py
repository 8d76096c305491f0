"""Our scripts and styles, made ready for a browser with no build step."""
