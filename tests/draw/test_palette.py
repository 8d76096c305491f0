import re
import tomllib

import pytest

from topk.draw.palette import DARK, LIGHT, SERIES
from topk.support.resources import APP_ROOT, ASSETS

THEMES = {"light": LIGHT, "dark": DARK}


def contrast(*colours):
    """As WCAG 2 defines it."""

    def luminance(colour):
        channels = (int(colour[i : i + 2], 16) / 255 for i in (1, 3, 5))
        r, g, b = (c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in channels)
        return 0.2126 * r + 0.7152 * g + 0.0722 * b

    darker, lighter = sorted(map(luminance, colours))
    return (lighter + 0.05) / (darker + 0.05)


@pytest.mark.parametrize("theme", THEMES)
def test_canvas_text_and_lines_meet_wcag_aa(theme):
    palette = THEMES[theme]
    fills = ["paper", "band", *(role for role in palette if role.endswith("-tint"))]
    text = [("ink", fill) for fill in fills] + [("muted", "band"), ("muted", "accent-tint")]
    text += [("paper", fill) for fill in ("accent", "alert", "reported", "muted")]
    assert min(contrast(palette[a], palette[b]) for a, b in text) >= 4.5
    lines = [palette[role] for role in ("static", "incremental", "outline", "heap", "alert")]
    assert min(contrast(line, palette["band"]) for line in [*lines, *SERIES]) >= 3


@pytest.mark.parametrize("theme", THEMES)
def test_streamlits_theme_is_the_palette(theme):
    config = tomllib.loads((APP_ROOT / ".streamlit/config.toml").read_text(encoding="utf-8"))
    given = [config["theme"][theme][f"{key}Color"] for key in ("primary", "background", "text")]
    assert given == [THEMES[theme][role] for role in ("accent", "paper", "ink")]


def test_style_sheets_use_no_other_colour():
    sheets = "".join(path.read_text(encoding="utf-8") for path in (ASSETS / "css").iterdir())
    assert set(re.findall(r"#[0-9a-f]{6}", sheets)) <= {*LIGHT.values(), *DARK.values()}
