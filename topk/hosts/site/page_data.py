"""A page's `site_data`: computed on export, and read from the site's archive in the browser."""

import json
from functools import cache
from importlib import import_module
from typing import Any

from topk.support.resources import ASSETS


def shipped_name(page: str) -> str:
    """The data's path in the site's copy of assets/."""
    return f"site-data/{page}.json"


@cache
def site_data(page: str) -> Any:
    shipped = ASSETS / shipped_name(page)
    if shipped.is_file():
        return json.loads(shipped.read_bytes())
    computed = import_module(f"topk.lesson.{page}.page").PAGE.site_data()
    return json.loads(json.dumps(computed))  # as the browser will get it
