import re

import pytest

from tests.driving import ROOT
from topk.lesson.guide.markup import MarkupError, render_chapter


def html(text, app=""):
    return render_chapter(text, ["baskets"], app).html


def test_the_editing_notes_example_renders():
    notes = (ROOT / "assets" / "guide" / "README.md").read_text(encoding="utf-8")
    rendered = html(re.search(r"```markdown\n(.*?)```", notes, re.S)[1].replace("\n", "\r\n"))
    assert '<figure data-figure="baskets"><figcaption><p>The caption.' in rendered
    assert re.findall(r'data-right="(\w+)"><button type="button">(\d+)', rendered) == [
        ("false", "9"),
        ("true", "10"),
    ]


def test_links_into_the_app_are_pointed_at_it_or_left_out():
    text = (
        "See [Walk](/walk?k=3) or [this](https://example.org).\n\n::: further\n[Go](/shifts)\n:::"
    )
    assert 'href="http://host/app/walk?k=3"' in html(text, "http://host/app/")
    assert html(text, None) == '<p>See Walk or <a href="https://example.org">this</a>.</p>\n'


def test_html_stays_text():
    rendered = html("<script>x</script> [a]{.heap onclick=x} [b](javascript:x)")
    assert not re.search("<script|onclick|href", rendered)
    assert '<span class="heap">a</span>' in rendered


@pytest.mark.parametrize(
    ("block", "message"),
    [
        ("::: figure basket\nA caption\n:::", "line 3: there is no figure “basket”.*baskets"),
        ("::: figur baskets\nA caption\n:::", "line 3: .*figure, question, code or further"),
        ("::: question\nWhy?\n:::", "line 3: a question needs"),
        ("::: question\nWhy?\n\n- [ ] No\n:::", "line 3: no answer is marked as right"),
        ("::: question\nWhy?\n\n- [x] Yes\n- No\n:::", "line 7: an answer must start"),
        ("::: figure baskets\nA caption\n\n::: question\nWhy?\n:::", "line 3: .*not closed"),
    ],
)
def test_a_mistake_is_named_with_its_line(block, message):
    with pytest.raises(MarkupError, match=message):
        html(f"# Title\n\n{block}\n")
