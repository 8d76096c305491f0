import { el, panel } from "../dom.js";

/** The subsets reported so far. */
export class OutputPanel {
  constructor() {
    this.list = el("ol", { "aria-label": "Reported subsets", tabindex: 0 });
    this.element = panel("output-panel", "Output", this.list);
  }

  /** @param {import("./state.js").State} state */
  render({ output, round }) {
    const { list } = this;
    const shown = list.childElementCount;
    list.querySelector(".latest")?.classList.remove("latest");
    for (let count = shown; count > output.length; count--) list.lastChild.remove();
    list.append(...output.slice(shown).map((step, index) => item(step, shown + index + 1)));
    if (round[0]?.report) list.lastChild.classList.add("latest");
    if (shown !== output.length) list.scrollTop = list.scrollHeight;
  }
}

/** @param {import("./state.js").Step} step @param {number} rank @returns {HTMLElement} */
function item({ report, fault }, rank) {
  const members = el("span", { title: report.members }, report.members);
  const sum = el("b", { title: report.sum }, ` = ${report.sum}`);
  return el(fault ? "li.fault" : "li", { "data-rank": fault ? `⚠ ${rank}` : rank }, members, sum);
}
