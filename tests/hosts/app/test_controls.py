"""`Controls` in a small page of its own, run by Streamlit's test harness."""

import pytest
from streamlit.testing.v1 import AppTest


def small_page():
    import streamlit as st

    from topk.hosts.app.controls import Controls
    from topk.pagekit.page import Refusal

    controls, finished = Controls("page", ["step"]), False
    try:
        k = controls.integer("k", "How many", 1, 9, 3)
        controls.button("Most", {"k": 9, "sorted": 1})
        controls.require_valid()
        if k != 5:
            controls.choice("view", "View", {"list": "List", "tree": "Tree"})
            controls.toggle("sorted", "Sorted")
        controls.keep("sorted")
        st.session_state["step"] = controls.browser_value(
            "step", 0, lambda text: int(text) if text.isdecimal() else None, "a step"
        )
        finished = True
    except Refusal as refusal:
        st.error(str(refusal))
    controls.publish()
    st.session_state["notices"] = controls.final_notices(finished)


@pytest.fixture(autouse=True)
def _no_browser(monkeypatch):
    monkeypatch.setattr("topk.hosts.app.address.address_component", lambda: lambda **_: None)


def opened(**link):
    app = AppTest.from_function(small_page, default_timeout=60)
    app.query_params = link
    assert not app.run().exception
    return app


def values(app):
    return app.number_input[0].value, app.selectbox[0].value, app.toggle[0].value


def address(app):
    return {name: "".join(value) for name, value in app.query_params.items()}


def test_a_link_sets_the_widgets():
    app = opened(k="7", view="tree", sorted="true")
    assert values(app) == (7, "tree", True)
    assert app.session_state["notices"] == []


@pytest.mark.parametrize(
    ("link", "words"),
    [
        ({"k": "10"}, "a whole number from 1 to 9"),
        ({"view": "Tree"}, "one of list, tree"),
        ({"sorted": "yes"}, "1 or 0"),
        ({"step": "x"}, "a step"),
        ({"colour": "red"}, "no use for"),
    ],
)
def test_an_unusable_parameter_gets_one_notice_and_its_usual_value(link, words):
    app = opened(**link)
    (notice,) = app.session_state["notices"]
    assert words in notice
    assert values(app) == (3, "list", False)
    assert app.number_input[0].set_value(4).run().session_state["notices"] == []


def test_a_click_writes_the_whole_view_into_the_address():
    app = opened().selectbox[0].set_value("tree").run()
    assert address(app) == {"k": "3", "view": "tree", "sorted": "0"}


def test_a_button_sets_widgets_and_leaves_the_others():
    assert values(opened(view="tree").button[0].click().run()) == (9, "tree", True)


def test_a_second_link_resets_what_it_leaves_out():
    app = opened().selectbox[0].set_value("tree").run()
    app.query_params = {"k": "2"}
    assert values(app.run()) == (2, "list", False)


def test_the_browsers_parameter_counts_only_on_arrival():
    app = opened(step="4")
    assert app.session_state["step"] == 4
    assert app.toggle[0].set_value(True).run().session_state["step"] == 0


def test_a_typo_is_refused_and_kept_and_so_are_the_widgets_after_it():
    app = opened().selectbox[0].set_value("tree").run()
    app.number_input[0].set_value(12).run()
    assert app.error[0].value.endswith("from 1 to 9, not 12. Try 9.")
    assert (app.number_input[0].value, len(app.selectbox)) == (12, 0)
    assert values(app.number_input[0].set_value(8).run()) == (8, "tree", False)


def test_a_widget_that_a_view_leaves_out_is_forgotten_unless_it_is_kept():
    app = opened().selectbox[0].set_value("tree").run().toggle[0].set_value(True).run()
    app.number_input[0].set_value(5).run()
    assert address(app) == {"k": "5"}
    assert values(app.number_input[0].set_value(6).run()) == (6, "list", True)
