"""Why the algorithm works, in eight chapters."""

from topk.lesson.chapters import CHAPTERS, chapter_label
from topk.ui.page import open_page

controls = open_page("Guide", "Why the algorithm works.")
chapter = controls.choice("chapter", "Chapter", {str(n): chapter_label(n) for n in CHAPTERS})
