"""Why the algorithm works, in eight chapters."""

from topk.lesson.chapters import CHAPTERS
from topk.lesson.guide.view import download_guide, show_chapter
from topk.ui.frame import current_frame
from topk.ui.page import open_page

controls = open_page("Guide", "Why the algorithm works. You need only know what a heap is.")
with current_frame().heading:
    download_guide()
show_chapter(controls, controls.integer("chapter", "", 1, len(CHAPTERS), 1, widget="none"))
