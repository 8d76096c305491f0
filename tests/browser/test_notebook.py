from playwright.sync_api import expect

import topk


def test_several_displays_share_a_page_and_a_walk_steps_with_no_network(visit, tmp_path):
    shown = [
        topk.show_walk([3, 7, 12], 7, stride="extraction"),
        topk.show_dag(4, "final", node="0110"),
        topk.show_walk([1, 2], 3, stride="extraction", extraction=1),
    ]
    notebook = tmp_path / "notebook.html"
    outputs = "".join(each._repr_html_() for each in shown)
    notebook.write_text(f'<!doctype html><meta charset="utf-8">{outputs}', encoding="utf-8")
    page = visit(notebook.as_uri(), offline=True)
    first, dag, second = (page.frame_locator("iframe").nth(index) for index in range(3))
    expect(dag.get_by_role("img", name="15 nodes, 14 edges")).to_be_visible()
    for _ in range(3):
        first.get_by_role("button", name="Next step").click()

    def rows(frame):
        return frame.get_by_role("list", name="Reported subsets").get_by_role("listitem")

    expect(rows(first)).to_contain_text(["{3}", "{7}", "{3, 7}"])
    expect(rows(second)).to_have_count(1)
    expect(first.locator("button.copy")).to_have_count(0)  # a frame has no address to copy

    stills = page.get_by_role("img")
    expect(stills).to_have_count(0)
    # As Jupyter does with a notebook that is not trusted.
    page.locator("iframe, style").evaluate_all("(all) => all.forEach((each) => each.remove())")
    assert stills.evaluate_all("(all) => all.map((img) => img.naturalWidth > 300)") == [True] * 3
