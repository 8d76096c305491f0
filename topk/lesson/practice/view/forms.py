"""The widgets that take an answer, and what they hold before it is checked."""

import streamlit as st

from topk.lesson.practice.question import Answer, Blank, FillIn, PickNodes, PickOption, Question
from topk.ui.controls import Controls


class Draft:
    """The answer being put together for one question. `name` is unique to that question."""

    def __init__(self, controls: Controls, question: Question, name: str) -> None:
        self.controls, self.form, self.name = controls, question.form, name
        # Not a key of `controls`, which forgets its values while the clicked bits stay on screen.
        self.bits_key = f"quiz.bits.{name}"

    def answer(self) -> Answer:
        """What the widgets hold now. A blank that is still empty is ""."""
        if isinstance(self.form, FillIn):
            values = [self._held(f"{self.name}.{blank.name}") for blank in self.form.blanks]
            return tuple("" if value is None else str(value) for value in values)
        if isinstance(self.form, PickNodes | PickOption):
            picked = self._held(self.name)
        else:
            picked = st.session_state.get(self.bits_key, {}).get("bits")
        if picked is None:
            return ()
        return tuple(picked) if isinstance(picked, list) else (str(picked),)

    def show_widgets(self) -> None:
        if isinstance(self.form, PickNodes):
            self._show_nodes(self.form)
        elif isinstance(self.form, PickOption):
            self._show_options(self.form)
        elif isinstance(self.form, FillIn):
            st.caption("A pointer is a position, or 0 if it has nothing to point at.")
            for blank in self.form.blanks:
                self._show_blank(blank)
        else:
            st.markdown("Click a bit of **Your answer** to switch it between 0 and 1.")

    def click_node(self, node: str) -> None:
        """From a callback: a click on the graph does what the node's button does."""
        self.controls.touch()
        if not isinstance(self.form, PickNodes) or node not in self.form.choices:
            return
        if self.form.several:
            self.controls.override(self.name, sorted(set(self.answer()) ^ {node}))
        else:
            self.controls.override(self.name, node)

    def _held(self, name: str) -> object:
        return st.session_state.get(self.controls.key(name))

    def _show_nodes(self, form: PickNodes) -> None:
        """A button for each choice, so that the keyboard can do what a click on the graph does."""
        label, wiring = "Click the picture, or choose here", self.controls.wiring(self.name)
        if form.several:
            st.pills(label, form.choices, selection_mode="multi", wrap=True, **wiring)
        else:
            st.pills(label, form.choices, wrap=True, **wiring)

    def _show_options(self, form: PickOption) -> None:
        texts = {option.name: option.text for option in form.options}
        with st.container(key="options"):
            wiring = self.controls.wiring(self.name)
            st.radio("Choose one", list(texts), None, texts.__getitem__, **wiring)

    def _show_blank(self, blank: Blank) -> None:
        label = f"{blank.name}: {blank.meaning}"
        wiring = self.controls.wiring(f"{self.name}.{blank.name}")
        if blank.most is None:
            st.number_input(label, value=None, step=1, width=220, **wiring)
        else:
            st.segmented_control(label, [str(at) for at in range(blank.most + 1)], **wiring)
