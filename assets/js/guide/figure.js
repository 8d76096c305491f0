import { el } from "../dom.js";
import { makeControl } from "./controls.js";
import { drawBars } from "./parts/bars.js";
import { drawChart } from "./parts/chart.js";
import { drawColumns } from "./parts/columns.js";
import { GraphPart } from "./parts/graph.js";
import { HeapPart } from "./parts/heap.js";
import { drawMemory } from "./parts/memory.js";
import { RedrawnPart } from "./parts/redrawn.js";
import { drawShelf } from "./parts/shelf.js";
import { drawStrips } from "./parts/strips.js";
import { drawTable } from "./parts/table.js";

/**
 * @typedef {{label: string, control: string, value: string | null}} Action
 * @typedef {{parts: number[], say: string, actions: Action[]}} Frame
 * @typedef {object} FigureData made by topk/learn/figures/frames.py
 * @property {string} layout
 * @property {import("./controls.js").ControlData[]} controls
 * @property {Record<string, Frame>} frames
 * @property {{type: string}[]} parts
 * @property {Record<string, object>} shared
 */

/** Parts that keep their elements from frame to frame. */
const KEPT = { graph: GraphPart, heap: HeapPart };
const REDRAWN = {
  bars: drawBars,
  chart: drawChart,
  columns: drawColumns,
  memory: drawMemory,
  shelf: drawShelf,
  strips: drawStrips,
  table: drawTable,
};

/** Shows the frame that the reader has chosen. Every frame was computed in Python. */
export class Figure {
  /**
   * @param {HTMLElement} element a <figure>, which may already hold its caption
   * @param {FigureData} data
   * @param {import("../theme.js").Colours} colours
   */
  constructor(element, data, colours) {
    Object.assign(this, { data, colours });
    this.values = Object.fromEntries(data.controls.map(({ name, start }) => [name, start]));
    this.controls = data.controls
      .filter(({ widget }) => widget !== "none")
      .map((control) => makeControl(control, (value) => this.set(control.name, value)));
    this.actions = this.frame.actions.map(({ label }, index) =>
      el("button", { type: "button", onclick: () => this.act(index) }, label),
    );
    this.parts = this.frame.parts.map((index) => this.makePart(data.parts[index].type));
    this.say = el("p.say", { role: "status" });
    const inputs = [...this.controls.map((control) => control.element), ...this.actions];
    element.classList.add(data.layout);
    element.prepend(
      el("div.parts", {}, ...this.parts.map((part) => part.element)),
      el("div.controls", {}, ...inputs),
      this.say,
    );
    this.render();
  }

  /** @returns {Frame} */
  get frame() {
    return this.data.frames[Object.values(this.values).join("|")];
  }

  /** @param {string} type */
  makePart(type) {
    if (type in KEPT) return new KEPT[type](this);
    return new RedrawnPart(REDRAWN[type], (node) => this.set("node", node));
  }

  /** @param {string} control @param {string} value */
  set(control, value) {
    if (this.values[control] === value) return;
    this.values[control] = value;
    this.render();
  }

  /** @param {number} index */
  act(index) {
    const { control, value } = this.frame.actions[index];
    if (value !== null) this.set(control, value);
  }

  render() {
    const { parts, say, actions } = this.frame;
    for (const [slot, part] of this.parts.entries()) part.render(this.data.parts[parts[slot]]);
    for (const control of this.controls) control.show(this.values[control.name]);
    for (const [index, button] of this.actions.entries()) {
      // Not `disabled`, which would take the keyboard's focus away.
      button.setAttribute("aria-disabled", actions[index].value === null);
    }
    this.say.innerHTML = say;
  }

  /** @param {import("../theme.js").Colours} colours */
  recolour(colours) {
    this.colours = colours;
    this.render();
  }

  /** @param {import("../theme.js").Colours} colours */
  drawForPaper(colours) {
    for (const part of this.parts) part.drawForPaper?.(colours);
  }

  destroy() {
    for (const part of this.parts) part.destroy?.();
  }
}
