"""Our JavaScript and CSS use nothing newer than Chrome 111, Firefox 115 and Safari 16.4.

These lists hold the newer features that one is likely to reach for; they are not complete. They
leave out `:has()`, `light-dark()`, `text-wrap` and `content-visibility`, which may refine a page
that works without them, because an older browser skips the rule.
"""

import re

import pytest
from playwright.sync_api import expect

from tests.driving import ROOT, settle

# Each pattern has an example, which shows that it can match.
TOO_NEW = {
    "js": {
        r"\b(context|ctx|pen)\.(reset\(|filter =|letterSpacing)": "context.reset()",
        r"\b(Object|Map)\.groupBy\b": "Object.groupBy(rows, size)",
        r"\bPromise\.(withResolvers|try)\b": "Promise.withResolvers()",
        r"\b(Array\.fromAsync|Iterator\.from|RegExp\.escape)\b": "Array.fromAsync(rows)",
        r"\b(URL\.(canParse|parse)|AbortSignal\.any|Intl\.Segmenter)\b": "URL.parse(link)",
        r"\.(union|intersection|difference|symmetricDifference)\(": "lit.union(more)",
        r"\.(isSubsetOf|isSupersetOf|isDisjointFrom)\(": "lit.isSubsetOf(all)",
        r"\.(keys|values|entries)\(\)\s*\.(?!next\b)\w+\(": "nodes.values().map(draw)",
        r"\.(checkVisibility|computedStyleMap|setHTMLUnsafe|moveBefore)\(": "e.checkVisibility()",
        r"\.((show|hide|toggle)Popover|startViewTransition)\(": "menu.showPopover()",
        r"\b(requestIdleCallback|scheduler\.(yield|postTask))\b": "requestIdleCallback(draw)",
        r'"scrollend"': 'addEventListener("scrollend", draw)',
    },
    "css": {
        r"(?m)^\s*&": "a {\n  &:hover {}\n}",
        r"@(scope|starting-style|property|position-try)\b": "@scope (.player) {}",
        r"@container[^{]*\bstyle\(": "@container style(--dark: 1) {}",
        r"\b(subgrid|field-sizing|interpolate-size|transition-behavior)\b": "grid: subgrid",
        r"\b(anchor-name|position-anchor|animation-timeline)\b": "anchor-name: --node",
        r"\b(rgb|hsl|oklch|oklab|color)\(\s*from\b": "color: rgb(from red r g b / 50%)",
        r"\b(round|mod|rem|pow|sqrt|abs|sign)\(": "width: round(50%, 1px)",
        r"\dr?lh\b": "height: 2lh",
        r":(popover-open|user-invalid|state\()": "input:user-invalid {}",
    },
}
CASES = [(kind, *case) for kind, cases in TOO_NEW.items() for case in cases.items()]


@pytest.mark.parametrize(("kind", "pattern", "example"), CASES, ids=[case[2] for case in CASES])
def test_the_sources_do_not_use(kind, pattern, example):
    assert re.search(pattern, example)
    sources = sorted((ROOT / "assets").rglob(f"*.{kind}"))
    assert sources
    for path in sources:
        code = re.sub(r"(?s)/\*.*?\*/|\s//[^\n]*", "", path.read_text(encoding="utf-8"))
        assert not re.search(pattern, code), path.name


def test_the_player_runs_without_canvas_reset(visit):
    page = visit("/walk?values=3,7,12,14&k=15&algorithm=pointers")
    page.add_init_script("delete CanvasRenderingContext2D.prototype.reset")
    page.reload()
    settle(page)
    assert page.evaluate("!('reset' in CanvasRenderingContext2D.prototype)")
    for name in "Next step", "Last step":
        page.get_by_role("button", name=name).click()
    output = page.get_by_role("list", name="Reported subsets")
    expect(output.get_by_role("listitem")).to_have_count(15)
