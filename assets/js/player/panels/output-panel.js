import { el, panel } from "../../dom.js";

const BLOCK = 16; // rows

/** The subsets reported so far, in blocks that the browser skips while they are out of sight. */
export class OutputPanel {
  count = 0;

  /** @param {import("../state.js").Trace} trace */
  constructor({ steps }) {
    this.rows = steps.filter((step) => step.report).map((step, index) => item(step, index + 1));
    this.blocks = Array.from({ length: Math.ceil(this.rows.length / BLOCK) }, (_, index) =>
      el("ol", { role: "none" }, ...this.rows.slice(index * BLOCK, (index + 1) * BLOCK)),
    );
    this.content = el("div", { role: "none" });
    const attributes = { role: "list", "aria-label": "Reported subsets", tabindex: 0 };
    this.list = el("div.rows", attributes, this.content);
    this.element = panel("output-panel", "Output", this.list);
  }

  /** @returns {HTMLElement | undefined} */
  get lastRow() {
    return this.rows[this.count - 1];
  }

  /** @param {import("../state.js").State} state */
  render({ output, round }) {
    const changed = this.count !== output.length;
    if (changed) this.lastRow?.classList.remove("latest");
    this.count = output.length;
    const blocks = this.blocks.slice(0, Math.ceil(this.count / BLOCK));
    showOnly(this.content, blocks);
    blocks.forEach((block, index) => {
      showOnly(block, this.rows.slice(index * BLOCK, Math.min((index + 1) * BLOCK, this.count)));
    });
    this.lastRow?.classList.toggle("latest", Boolean(round[0]?.report));
    if (changed) this.list.scrollTop = 0; // the end: panels.css has it scroll from the bottom
  }
}

/** Trim or extend a parent's children at their end. @param {Element} parent @param {Element[]} wanted */
function showOnly(parent, wanted) {
  const shown = [...parent.children];
  for (const child of shown.slice(wanted.length)) child.remove();
  parent.append(...wanted.slice(shown.length));
}

/** @param {import("../state.js").Step} step @param {number} rank @returns {HTMLElement} */
function item({ report, fault }, rank) {
  const members = el("span", {}, report.members);
  const sum = el("b", { title: report.sum }, ` = ${report.sum}`);
  const attributes = { role: "listitem", "data-rank": fault ? `⚠ ${rank}` : rank };
  return el(fault ? "li.fault" : "li", attributes, members, sum);
}
