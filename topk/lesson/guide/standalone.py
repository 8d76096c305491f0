"""The whole guide as one HTML file that needs no server and no network."""

from html import escape

from topk.draw.web.document import script_json, standalone_document
from topk.draw.web.scripts import script, vis_network
from topk.draw.web.styles import styles
from topk.lesson.chapters import offered_chapters
from topk.lesson.guide.chapter import answers_html, chapter_links, figures_of, load_chapter
from topk.lesson.guide.deck import make_deck
from topk.pagekit.interactive.block import STYLESHEETS
from topk.support.course import current_course

_ADDRESS = "#chapter-{}"


def guide_html(app_url: str | None = None, with_code: bool = True) -> str:
    """Links into the app lead to `app_url`, or are left out if there is none."""
    app = app_url.rstrip("/") + "/" if app_url else None
    chapters = [
        load_chapter(number, app=app, address=_ADDRESS, with_code=with_code)
        for number in offered_chapters()
    ]
    deck, title = make_deck(chapters), current_course().title
    articles = "\n".join(chapter.html for chapter in chapters)
    first_data, *other_data = (
        f'<script type="application/json" id="figures-{chapter.number}">'
        f"{script_json(figures_of([chapter]))}</script>"
        for chapter in chapters
    )
    # The first chapter starts before the browser reads vis-network and the other chapters' data.
    body = f"""<body>
<main class="topk guide">
<header><b>{escape(title)}</b> How to list the cheapest subsets, and why it works</header>
{chapter_links(_ADDRESS)}
<noscript><p>The figures and questions need JavaScript, which is switched off.</p></noscript>
{articles}
{answers_html(chapters)}
</main>
<template id="slides">{deck.html}</template>
{first_data}
<script>"use strict";
{script("guide/standalone.js")}
entry.start();</script>
{"".join(other_data)}
<script type="application/json" id="linked-figures">{script_json(deck.linked)}</script>
<script>{vis_network()}</script>"""
    css = styles(*STYLESHEETS, "guide-file.css")
    return standalone_document(f"{title}: a guide", css, body)
