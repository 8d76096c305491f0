import { el, panel } from "../dom.js";

const MOST_CELLS = 10;
const OUTCOMES = { insert: "✓", duplicate: "✕", skip: "–" };

/** The node just extracted: its bits over the numbers, its pointers, and each rule's outcome. */
export class NodePanel {
  /** @param {import("./state.js").Trace} trace */
  constructor(trace) {
    this.trace = trace;
    this.strip = el("div.strip");
    this.meanings = Object.entries(trace.pointers).map(([name, what]) => `${name}: ${what}`);
    this.values = el("p.pointer-values", { title: this.meanings.join("\n") });
    this.rules = el("ul.rules", { tabindex: 0, "aria-label": "Children of the current node" });
    this.element = el(
      "div.panel.node-panel",
      {},
      panel("bits", "Current node", this.strip, this.values),
      panel("children", "Its children", this.rules),
    );
    this.heading = this.rules.previousSibling;
    this.drawBits();
  }

  /** @param {import("./state.js").State} state */
  render({ round, step }) {
    const [extraction, ...since] = round;
    if (extraction !== this.extraction) this.drawBits(extraction);
    const rows = since.filter((child) => child.rule).map((child) => row(child, child === step));
    this.rules.replaceChildren(...(extraction ? rows : this.idleRows(step)));
    const explaining = !extraction && step.op !== "done" && this.meanings.length > 0;
    this.heading.textContent = explaining ? "Its pointers will mark" : "Its children";
    if (rows.length > 3) this.rules.scrollTop = 1e6; // scrolling forces a layout, so only if needed
  }

  /** With no current node, there is room to explain. @param {import("./state.js").Step} step */
  idleRows(step) {
    const over = step.op === "done";
    const lines = over ? ["The walk is over."] : this.meanings;
    return (lines.length ? lines : ["Nothing is extracted yet."]).map((line) => el("li", {}, line));
  }

  /** @param {import("./state.js").Step} [extraction] */
  drawBits(extraction) {
    this.extraction = extraction;
    const ones = new Set(this.trace.nodes[extraction?.node]?.positions);
    const pointers = Object.entries(extraction?.pointers ?? {});
    const cells = this.window(ones, pointers).flatMap((position, index, all) => {
      const marks = pointers.filter(([, at]) => at === position).map(([name]) => name);
      const cell = this.cell(position, extraction ? Number(ones.has(position)) : "·", marks);
      const goesOn = (all[index + 1] ?? this.trace.n + 1) > position + 1;
      return goesOn ? [cell, el("span.gap", {}, "…")] : [cell];
    });
    this.strip.replaceChildren(...cells);
    this.values.textContent = pointers.map(([name, at]) => `${name} = ${at}`).join(", ");
  }

  /**
   * The positions to show: all if they fit, else those that matter most.
   * @param {Set<number>} ones @param {[string, number][]} pointers @returns {number[]}
   */
  window(ones, pointers) {
    const first = Array.from({ length: MOST_CELLS }, (_, index) => index + 1);
    const pointed = pointers.flatMap(([, at]) => [at, at + 1]);
    const wanted = new Set([1, ...pointed, ...[...ones].reverse(), ...first]);
    const known = [...wanted].filter((at) => at >= 1 && at <= this.trace.numbers.length);
    return known.slice(0, MOST_CELLS).sort((a, b) => a - b);
  }

  /** @param {number} position @param {number | string} bit @param {string[]} marks */
  cell(position, bit, marks) {
    const [number, name] = [this.trace.numbers[position - 1], this.trace.names?.[position - 1]];
    return el(
      "span.cell",
      { title: `Position ${position}: ${name ? `${name}, ` : ""}${number}` },
      el("span.marks", {}, marks.join(" ")),
      el(bit === 1 ? "b.bit.on" : "b.bit", {}, el("small", {}, `${position}`), `${bit}`),
      el("span.number", {}, number),
    );
  }
}

/** @param {import("./state.js").Step} child @param {boolean} latest @returns {HTMLElement} */
function row(child, latest) {
  return el(
    `li.outcome-${child.op}${latest ? ".latest" : ""}`,
    {},
    el("b", {}, `${OUTCOMES[child.op]} ${child.rule}: `),
    child.node ? el("code", {}, child.node) : "",
    " ",
    child.op === "duplicate" ? "is already in T" : `${child.node ? "with " : ""}${child.detail}`,
  );
}
