import { el } from "../../dom.js";
import { HeapPanel } from "../../player/panels/heap-panel.js";
import { OutputPanel } from "../../player/panels/output-panel.js";
import { stateAt } from "../../player/state.js";

/** The player's heap and output, at one step of the figure's shared trace. */
export class HeapPart {
  /** @param {import("../figure.js").Figure} figure */
  constructor(figure) {
    this.trace = figure.data.shared.trace;
    const { peak } = stateAt(this.trace, this.trace.steps.length - 1).counts;
    this.panels = [new HeapPanel(this.trace, peak), new OutputPanel(this.trace)];
    this.element = el("div.part.heap-part", {}, ...this.panels.map((panel) => panel.element));
  }

  /** @param {{step: number}} part */
  render({ step }) {
    const state = stateAt(this.trace, step);
    for (const panel of this.panels) panel.render(state);
  }
}
