import re

import pytest

from tests.driving import ROOT
from topk.lesson.guide.markup import MarkupError, render_chapter


def html(text, app=""):
    return "".join(render_chapter(text, ["baskets"], app).blocks)


def test_the_editing_notes_example_renders():
    notes = (ROOT / "assets" / "guide" / "README.md").read_text(encoding="utf-8")
    rendered = html(re.search(r"```markdown\n(.*?)```", notes, re.S)[1].replace("\n", "\r\n"))
    assert '<figure data-figure="baskets"><figcaption><p>The caption.' in rendered
    assert re.findall(
        r'data-right="(\w+)"><button type="button">(?:<span[^>]*>)?(\d+)', rendered
    ) == [
        ("false", "9"),
        ("true", "10"),
    ]


def test_links_into_the_app_are_pointed_at_it_or_left_out():
    text = (
        "See [Walk](/walk?k=3) or [this](https://example.org).\n\n::: further\n[Go](/shifts)\n:::"
    )
    assert 'href="http://host/app/walk?k=3"' in html(text, "http://host/app/")
    assert html(text, None) == '<p>See Walk or <a href="https://example.org">this</a>.</p>\n'


def test_figures_questions_and_marked_blocks_are_the_slides():
    text = (
        "# Title\n\nProse.\n\n::: figure baskets\nCaption\n:::\n\n"
        "::: slide rule A *b* <i>\nRule\n:::"
        "\n\n::: code it Code\nIntro\n\n```\nx = 1\n```\n:::\n\n"
        "::: question\nWhy?\n\n- [ ] No\n- [x] Yes\n  - Because.\n:::"
    )
    rendered = render_chapter(text, ["baskets"], "")
    assert [slide[:2] for slide in rendered.slides] == [
        ("baskets", "Title"),
        ("rule", "A <em>b</em> &lt;i&gt;"),
        ("it", "Code"),
        ("question", "Check yourself"),
    ]
    assert not re.search("Prose|Caption|Intro", "".join(slide.body for slide in rendered.slides))
    assert rendered.answers == ["(b) Yes <i>Because.</i>"]
    without = render_chapter(text, ["baskets"], "", with_code=False)
    assert not re.search("Intro|x = 1", str(without))


def test_html_stays_text():
    rendered = html("<script>x</script> [a]{.heap onclick=x} [b](javascript:x)")
    assert not re.search("<script|onclick|href", rendered)
    assert '<span class="heap">a</span>' in rendered


@pytest.mark.parametrize(
    ("block", "message"),
    [
        ("::: figure basket\nA caption\n:::", "line 3: there is no figure “basket”.*baskets"),
        ("::: figur baskets\nA caption\n:::", "line 3: .*Did you mean “figure”"),
        ("::: slide A Headline\nWords\n:::", "line 3: give it a name"),
        ("::: question\nWhy?\n:::", "line 3: a question needs"),
        ("::: question\nWhy?\n\n- [ ] No\n:::", "line 3: no answer is marked as right"),
        ("::: question\nWhy?\n\n- [x] Yes\n- No\n:::", "line 7: an answer must start"),
        ("::: figure baskets\nA caption\n\n::: question\nWhy?\n:::", "line 3: .*not closed"),
    ],
)
def test_a_mistake_is_named_with_its_line(block, message):
    with pytest.raises(MarkupError, match=message):
        html(f"# Title\n\n{block}\n")
