"""An HTML file that holds all that it needs."""

import json
from html import escape


def script_json(data: object) -> str:
    """With no "<" in it, the text is safe inside a <script>."""
    return json.dumps(data, separators=(",", ":"), ensure_ascii=False).replace("<", "\\u003c")


def standalone_document(title: str, css: str, body: str) -> str:
    """An HTML file that may load nothing from elsewhere. `body` starts with its <body> tag."""
    return f"""<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:;
  script-src 'unsafe-inline'; style-src 'unsafe-inline'">
<title>{escape(title)}</title>
<style>{css}</style>
{body}
</html>
"""
