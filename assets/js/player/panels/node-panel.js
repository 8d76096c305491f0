import { el, panel } from "../../dom.js";
import { BitStrip } from "./bit-strip.js";

const MARKS = { insert: "✓", duplicate: "✕", skip: "–" };

/** The node just extracted and its children, for an algorithm whose nodes have no pointers. */
export class NodePanel {
  /** @param {import("../state.js").Trace} trace */
  constructor(trace) {
    this.strip = new BitStrip(trace);
    this.list = el("ul.rules", { tabindex: 0, "aria-label": "Children of the current node" });
    const children = panel("children", "Its children", this.list);
    this.element = el("div.panel.node-panel", {}, this.strip.element, children);
  }

  /** @param {import("../state.js").State} state */
  render({ round, children, step }) {
    const [extraction] = round;
    this.strip.render(extraction);
    if (!extraction) {
      const words = step.op === "done" ? "The walk is over." : "Nothing is extracted yet.";
      this.list.replaceChildren(el("li", {}, words));
      return;
    }
    this.list.replaceChildren(...children.map((child) => row(child, child === step)));
    // Scrolling forces a layout, so it is done only when the rows can overflow.
    if (children.length > 3) this.list.scrollTop = this.list.scrollHeight;
  }
}

/** @param {import("../state.js").Step} child @returns {string} its rule, marked with the outcome */
export function outcomeLabel(child) {
  return `${MARKS[child.op]} ${child.rule}`;
}

/** @param {import("../state.js").Step} child @param {boolean} latest @returns {HTMLElement} */
function row(child, latest) {
  const item = el(`li.outcome-${child.op}`, {}, el("b", {}, `${outcomeLabel(child)}: `));
  item.classList.toggle("latest", latest);
  if (child.op === "skip") {
    item.append(child.detail);
  } else {
    const words = child.op === "duplicate" ? " is already in T" : ` with ${child.detail}`;
    item.append(el("code", { translate: "no" }, child.node), words);
  }
  return item;
}
