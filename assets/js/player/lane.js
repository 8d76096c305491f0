import { el } from "../dom.js";
import { CodePanel } from "./code-panel.js";
import { CountersPanel } from "./counters-panel.js";
import { GraphPanel } from "./graph-panel.js";
import { HeapPanel } from "./heap-panel.js";
import { NarrationPanel } from "./narration-panel.js";
import { NodePanel } from "./node-panel.js";
import { OutputPanel } from "./output-panel.js";
import { stateAt } from "./state.js";
import { StoredPanel } from "./stored-panel.js";

/** The panels of one trace. Beside another, it leaves out the node and the pseudocode. */
export class Lane {
  /** @param {import("./state.js").Trace} trace @param {import("./state.js").Trace[]} all */
  constructor(trace, all) {
    const peakOf = (other) => stateAt(other, other.steps.length - 1).counts.peak;
    const alone = all.length === 1;
    this.trace = trace;
    this.graph = new GraphPanel(trace, all);
    this.heap = new HeapPanel(trace, peakOf(trace));
    this.output = new OutputPanel(trace);
    this.narration = new NarrationPanel();
    const counters = new CountersPanel(trace.hasSeenSet, Math.max(...all.map(peakOf)));
    const CurrentNode = trace.steps[0].stored ? StoredPanel : NodePanel;
    const details = alone ? [new CurrentNode(trace), new CodePanel(trace)] : [];
    this.panels = [this.graph, counters, this.heap, ...details, this.output];
    this.element = el(
      alone ? "div.lane.alone" : "div.lane.beside",
      { role: "group", "aria-label": trace.title },
      alone ? "" : el("h2", {}, trace.title),
      this.narration.element,
      ...this.panels.map((panel) => panel.element),
    );
    this.element.classList.toggle("with-fields", CurrentNode === StoredPanel);
  }

  /**
   * @param {number} index of the step to show
   * @param {{duration?: number, wholeRound?: boolean}} how a duration animates the way there
   */
  render(index, { duration, wholeRound = false }) {
    const steps = this.trace.steps.slice(this.index + 1, index + 1);
    const motion =
      duration && steps.length ? { heap: this.state.heap, steps, duration } : undefined;
    this.index = index;
    this.state = stateAt(this.trace, index);
    this.flyer?.remove();
    this.narration.render(this.state, wholeRound);
    for (const panel of this.panels) panel.render(this.state, motion);
    const extraction = motion?.steps.find((step) => step.report);
    if (extraction) this.fly(extraction.node, duration);
  }

  /** Carry an extracted entry from the heap's top to the output. @param {string} id @param {number} duration */
  fly(id, duration) {
    const flyer = this.heap.entry(id, this.heap.tree.named);
    const [lane, tree, row] = [this.element, this.heap.tree.layer, this.output.lastRow].map(
      (element) => element.getBoundingClientRect(),
    );
    const place = (box, [x, y]) => ({
      left: `${box.left - lane.left + (box.width * x) / 100}px`,
      top: `${box.top - lane.top + (box.height * y) / 100}px`,
    });
    flyer.classList.add("flyer");
    flyer.setAttribute("aria-hidden", "true");
    this.flyer = this.element.appendChild(flyer);
    const path = [place(tree, this.heap.tree.at(0)), place(row, [50, 50])];
    flyer.animate(path, { duration, easing: "ease-in-out" }).onfinish = () => flyer.remove();
  }
}
