import { el, panel } from "../../dom.js";

/** The pseudocode, with the current line highlighted. */
export class CodePanel {
  /** @param {import("../state.js").Trace} trace */
  constructor({ pseudocode }) {
    this.lines = new Map(
      pseudocode.map(({ tag, depth, text }) => [
        tag,
        el("li", { style: `--depth: ${depth}` }, text),
      ]),
    );
    this.element = panel("code-panel", "Pseudocode", el("ol", {}, ...this.lines.values()));
  }

  /** @param {import("../state.js").State} state */
  render({ step }) {
    for (const [tag, line] of this.lines) {
      if (tag === step.line) line.setAttribute("aria-current", "step");
      else line.removeAttribute("aria-current");
    }
  }
}
