"""Until pages/large_n.py imports the replay from its own folder."""

from importlib import import_module

show_replay = import_module("topk.lesson.large_n.view.replay").show_replay
