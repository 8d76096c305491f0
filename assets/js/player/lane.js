import { el } from "../dom.js";
import { CodePanel } from "./panels/code-panel.js";
import { CountersPanel } from "./panels/counters-panel.js";
import { GraphPanel } from "./panels/graph-panel.js";
import { HeapPanel } from "./panels/heap-panel.js";
import { NarrationPanel } from "./panels/narration-panel.js";
import { NodePanel } from "./panels/node-panel.js";
import { OutputPanel } from "./panels/output-panel.js";
import { StoredPanel } from "./panels/stored-panel.js";
import { stateAt } from "./state.js";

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
    const { narration, graph, heap, output } = this;
    const details = {};
    if (alone && trace.numbers) details.node = new CurrentNode(trace);
    if (alone) details.code = new CodePanel(trace);
    /** By their names in a link. */
    this.panels = { narration, graph, counters, heap, output, ...details };
    /** @type {HTMLElement[]} the boxes around panels, inner ones first */
    this.groups = [];
    const heapColumn = this.group("heap-column", alone ? [counters, heap] : [heap]);
    const side = this.group("side", [heapColumn, output]);
    const main = this.group("main", [graph, side]);
    const parts = alone
      ? [narration, main, this.group("details", Object.values(details))]
      : [
          this.group("heading", [{ element: el("h2", {}, trace.title) }, counters]),
          narration,
          main,
        ];
    this.element = el(
      alone ? "div.lane.alone" : "div.lane.beside",
      { role: "group", "aria-label": trace.title },
      ...parts.map((part) => part.element),
    );
    this.element.classList.toggle("with-fields", CurrentNode === StoredPanel);
  }

  /** @param {string} kind its class @param {{element: HTMLElement}[]} parts */
  group(kind, parts) {
    const element = el(`div.lane-${kind}`, {}, ...parts.map((part) => part.element));
    this.groups.push(element);
    return { element };
  }

  /** Hide these panels and no others. The rest take their room. @param {string[]} names */
  hide(names) {
    for (const [name, { element }] of Object.entries(this.panels)) {
      element.hidden = names.includes(name);
    }
    for (const group of this.groups) {
      const hidden = group.querySelectorAll(":scope > [hidden]").length;
      group.hidden = hidden === group.children.length;
      group.classList.toggle("partly-hidden", hidden > 0); // `:has` would slow every step
    }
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
    const { narration, ...others } = this.panels;
    narration.render(this.state, wholeRound);
    for (const panel of Object.values(others)) panel.render(this.state, motion);
    const extraction = motion?.steps.find((step) => step.report);
    const inSight = !this.heap.element.hidden && !this.output.element.hidden;
    if (extraction && inSight) this.fly(extraction.node, duration);
  }

  /** Carry an extracted entry from the heap's top to the output. @param {string} id @param {number} duration */
  fly(id, duration) {
    const flyer = this.heap.entry(id, this.heap.tree.named);
    const [lane, tree, row] = [this.element, this.heap.tree.layer, this.output.lastRow].map(
      (element) => element.getBoundingClientRect(),
    );
    const place = (box, /** @type {number[]} */ [x, y]) => ({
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
