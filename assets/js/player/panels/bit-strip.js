import { el, panel } from "../../dom.js";
import { drawStrip } from "../../pieces/strip.js";

const MOST_CELLS = 10;

/** A node's bits above the numbers that they choose, with any pointers marked. */
export class BitStrip {
  /** @param {import("../state.js").Trace} trace */
  constructor(trace) {
    this.trace = trace;
    this.cells = el("div.current-bits");
    this.element = panel("bits", "Current node", this.cells);
    this.draw();
  }

  /** @param {import("../state.js").Step} [extraction] */
  render(extraction) {
    if (extraction !== this.extraction) this.draw(extraction);
  }

  /** @param {import("../state.js").Step} [extraction] */
  draw(extraction) {
    this.extraction = extraction;
    const { nodes, numbers, names } = this.trace;
    const ones = new Set(nodes[extraction?.node]?.positions);
    const bits = numbers.map((_, index) => (extraction ? Number(ones.has(index + 1)) : "·"));
    const pointers = extraction?.pointers;
    const positions = this.positionsToShow(ones, Object.values(pointers ?? {}));
    const strip = drawStrip({ bits: bits.join(""), pointers, positions, numbers });
    for (const [index, box] of [...strip.querySelector(".bit-strip").children].entries()) {
      const name = names?.[positions[index] - 1];
      if (name) box.setAttribute("title", name);
    }
    this.cells.replaceChildren(strip);
  }

  /**
   * All positions if they fit, else those that matter most, with a 0 for each gap.
   * @param {Set<number>} ones @param {number[]} pointers @returns {number[]}
   */
  positionsToShow(ones, pointers) {
    const first = Array.from({ length: MOST_CELLS }, (_, index) => index + 1);
    const pointed = pointers.flatMap((at) => [at, at + 1]);
    const wanted = new Set([1, ...pointed, ...[...ones].reverse(), ...first]);
    const known = [...wanted].filter((at) => at >= 1 && at <= this.trace.numbers.length);
    const shown = known.slice(0, MOST_CELLS).sort((a, b) => a - b);
    return shown.flatMap((at, index) => {
      return (shown[index + 1] ?? this.trace.n + 1) > at + 1 ? [at, 0] : [at];
    });
  }
}
