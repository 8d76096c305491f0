import { el, panel } from "../dom.js";

const MOST_CELLS = 10;

/** A node's bits above the numbers that they choose, with any pointers marked. */
export class BitStrip {
  /** @param {import("./state.js").Trace} trace */
  constructor(trace) {
    this.trace = trace;
    this.cells = el("div.strip");
    this.element = panel("bits", "Current node", this.cells);
    this.draw();
  }

  /** @param {import("./state.js").Step} [extraction] */
  render(extraction) {
    if (extraction !== this.extraction) this.draw(extraction);
  }

  /** @param {import("./state.js").Step} [extraction] */
  draw(extraction) {
    this.extraction = extraction;
    const ones = new Set(this.trace.nodes[extraction?.node]?.positions);
    const pointers = Object.entries(extraction?.pointers ?? {});
    const cells = this.positionsToShow(ones, pointers).flatMap((position, index, all) => {
      const marks = pointers.filter(([, at]) => at === position).map(([name]) => name);
      const cell = this.cell(position, extraction ? Number(ones.has(position)) : "·", marks);
      const gapFollows = (all[index + 1] ?? this.trace.n + 1) > position + 1;
      return gapFollows ? [cell, el("span.gap", {}, "…")] : [cell];
    });
    this.cells.replaceChildren(...cells);
  }

  /**
   * All positions if they fit, else those that matter most.
   * @param {Set<number>} ones @param {[string, number][]} pointers @returns {number[]}
   */
  positionsToShow(ones, pointers) {
    const first = Array.from({ length: MOST_CELLS }, (_, index) => index + 1);
    const pointed = pointers.flatMap(([, at]) => [at, at + 1]);
    const wanted = new Set([1, ...pointed, ...[...ones].reverse(), ...first]);
    const known = [...wanted].filter((at) => at >= 1 && at <= this.trace.numbers.length);
    return known.slice(0, MOST_CELLS).sort((a, b) => a - b);
  }

  /** @param {number} position @param {number | string} bit @param {string[]} marks */
  cell(position, bit, marks) {
    const number = this.trace.numbers[position - 1];
    const name = this.trace.names?.[position - 1];
    const meaning = name ? `${name}, ${number}` : number;
    return el(
      "span.cell",
      { title: `Position ${position}: ${meaning}` },
      el("span.marks", {}, marks.join(" ")),
      el(bit === 1 ? "b.bit.on" : "b.bit", {}, el("small", {}, `${position}`), `${bit}`),
      el("span.number", {}, number),
    );
  }
}
