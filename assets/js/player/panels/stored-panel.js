import { el } from "../../dom.js";
import { BitStrip } from "./bit-strip.js";
import { outcomeLabel } from "./node-panel.js";
import { TailDiagram } from "./tail-diagram.js";

const MOST_SUM_CHARACTERS = 16; // a longer sum ends in an ellipsis
const RECOVERY = "A subset is positions 1 to p2, then p1, then its tail.";

/**
 * The node just extracted and its children as the algorithm stores them: one row of fields each,
 * beside their tails if they have tails, and else beside the node's bits.
 */
export class StoredPanel {
  /** @param {import("../state.js").Trace} trace */
  constructor(trace) {
    this.trace = trace;
    const { fields, tail } = trace.steps[0].stored;
    this.names = [...Object.keys(fields), "sum"];
    this.rows = el("tbody");
    const title = el("th.title", { scope: "col" }, "As stored");
    if (tail) title.append(el("small", {}, RECOVERY));
    const table = el(
      "table.fields",
      { "aria-label": "Children of the current node" },
      el("thead", {}, el("tr", {}, title, ...this.names.map((name) => this.heading(name)))),
      this.rows,
    );
    const longest = Math.max(...Object.values(trace.nodes).map((node) => node.sum.length));
    table.style.setProperty("--sum-width", `${Math.min(longest, MOST_SUM_CHARACTERS)}ch`);
    // In a narrow player the headings have no room for these.
    const meanings = Object.entries(trace.pointers).map(([name, what]) => `${name} is ${what}`);
    const key = el("p.meanings", {}, `${meanings.join("; ")}. `, tail ? RECOVERY : "");
    this.element = el("div.panel.node-panel.stored-panel", {}, key, table);
    if (tail) {
      this.tails = new TailDiagram();
      this.element.append(this.tails.element);
    } else {
      this.strip = new BitStrip(trace);
      this.element.prepend(this.strip.element);
    }
  }

  /** @param {import("../state.js").State} state */
  render({ round, children, step }) {
    const parent = round[0] ?? step; // before the first extraction, the step inserts the root
    this.strip?.render(round[0]);
    this.tails?.render(parent, children);
    // Rows are kept through a round: laying out new text is the costly part of a step.
    if (parent !== this.parent) this.rows.replaceChildren(this.parentRow(parent, round.length > 0));
    this.parent = parent;
    const [, ...shown] = this.rows.children;
    for (const row of shown.slice(children.length)) row.remove();
    for (const [index, child] of children.entries()) {
      const row = shown[index] ?? this.rows.appendChild(this.childRow(child, parent));
      row.classList.toggle("latest", child === step);
    }
  }

  /**
   * @param {import("../state.js").Step} parent @param {boolean} isExtracted
   * @returns {HTMLElement}
   */
  parentRow(parent, isExtracted) {
    if (!parent.stored) return el("tr", {}, this.wideCell("The walk is over.", 1));
    const label = [isExtracted ? "Node " : "Root ", el("code", { translate: "no" }, parent.node)];
    const cells = this.values(parent).map((value) => el("td", { title: value }, value));
    return el("tr.parent", {}, el("th", { scope: "row" }, ...label), ...cells);
  }

  /** @param {string} name @returns {HTMLElement} */
  heading(name) {
    const heading = el(`th.field-${name}`, { scope: "col" }, el("b", {}, name));
    const meaning = this.trace.pointers[name];
    if (meaning) heading.append(el("span", {}, `: ${meaning}`));
    return heading;
  }

  /**
   * @param {import("../state.js").Step} child @param {import("../state.js").Step} parent
   * @returns {HTMLElement}
   */
  childRow(child, parent) {
    const row = el(`tr.outcome-${child.op}`, {}, el("th", { scope: "row" }, outcomeLabel(child)));
    if (child.stored) {
      const before = this.values(parent);
      row.append(...this.values(child).map((value, index) => changeCell(before[index], value)));
    } else {
      row.append(this.wideCell(`none: ${child.detail}`, 0));
    }
    return row;
  }

  /** @param {import("../state.js").Step} step @returns {string[]} in the order of the columns */
  values({ stored, node }) {
    return [...Object.values(stored.fields).map(String), this.trace.nodes[node].sum];
  }

  /** @param {string} words @param {number} extra columns beyond the fields @returns {HTMLElement} */
  wideCell(words, extra) {
    return el("td.words", { colspan: this.names.length + extra, title: words }, words);
  }
}

/** @param {string} before @param {string} after @returns {HTMLElement} */
function changeCell(before, after) {
  if (before === after) return el("td.same", {}, after);
  const change = el("div.change", {}, el("span", {}, `${before} →`), " ", el("b", {}, after));
  return el("td", { title: `${before} → ${after}` }, change);
}
