import { el } from "../dom.js";
import { makeControl } from "./controls.js";
import { drawBars } from "./parts/bars.js";
import { drawChart } from "./parts/chart.js";
import { drawColumns } from "./parts/columns.js";
import { GraphPart } from "./parts/graph.js";
import { HeapPart } from "./parts/heap.js";
import { drawKey } from "./parts/key.js";
import { drawMemory } from "./parts/memory.js";
import { RedrawnPart } from "./parts/redrawn.js";
import { drawShelf } from "./parts/shelf.js";
import { drawStrips } from "./parts/strips.js";
import { drawSweep } from "./parts/sweep.js";
import { drawTable } from "./parts/table.js";

/**
 * @typedef {{label: string, control: string, value: string | null}} Action
 * @typedef {{parts: number[], say: string, actions: Action[]}} Frame
 * @typedef {object} FigureData made by topk/pagekit/interactive/frames.py
 * @property {string} layout
 * @property {import("./controls.js").ControlData[]} controls
 * @property {Record<string, Frame>} frames
 * @property {{type: string}[]} parts
 * @property {Record<string, object>} shared
 */

/**
 * @typedef {object} Part
 * @property {HTMLElement} element
 * @property {(part: object) => void} render
 * @property {(colours: import("../theme.js").Colours) => void} [drawForPaper]
 * @property {() => void} [destroy]
 */

/** Parts that keep their elements from frame to frame. */
const KEPT = { graph: GraphPart, heap: HeapPart };
const REDRAWN = {
  bars: drawBars,
  chart: drawChart,
  columns: drawColumns,
  key: drawKey,
  memory: drawMemory,
  shelf: drawShelf,
  strips: drawStrips,
  sweep: drawSweep,
  table: drawTable,
};

/** Shows the frame that the reader has chosen. Every frame was computed in Python. */
export class Figure {
  /**
   * @param {HTMLElement} element a <figure>, which may already hold its caption
   * @param {FigureData} data
   * @param {import("../theme.js").Colours} colours
   * @param {import("./choices.js").Choices} choices
   */
  constructor(element, data, colours, choices) {
    this.data = data;
    this.colours = colours;
    this.keep = () => choices.set("figures", element.dataset.figure, this.values);
    this.values = firstValues(data, choices.get("figures", element.dataset.figure));
    this.controls = data.controls
      .filter(({ widget }) => widget !== "none")
      .map((control) => makeControl(control, (value) => this.set(control.name, value)));
    this.actions = this.frame.actions.map(({ label }, index) =>
      el("button", { type: "button", onclick: () => this.act(index) }, label),
    );
    this.parts = this.frame.parts.map((index) => this.makePart(data.parts[index].type));
    this.say = el("p.say", { role: "status" });
    this.settings = el("p.settings");
    const inputs = [...this.controls.map((control) => control.element), ...this.actions];
    element.classList.add(data.layout);
    element.prepend(
      el("div.controls", {}, ...inputs),
      this.settings,
      el("div.parts", {}, ...this.parts.map((part) => part.element)),
      this.say,
    );
    this.render();
  }

  /** @returns {Frame} */
  get frame() {
    return this.data.frames[Object.values(this.values).join("|")];
  }

  /** @param {string} type @returns {Part} */
  makePart(type) {
    if (type in KEPT) return new KEPT[type](this);
    return new RedrawnPart(REDRAWN[type], (node) => this.set("node", node));
  }

  /** @param {string} control @param {string} value */
  set(control, value) {
    if (this.values[control] === value) return;
    this.values[control] = value;
    this.keep();
    this.render();
  }

  /** @param {number} index */
  act(index) {
    const { control, value } = this.frame.actions[index];
    if (value !== null) this.set(control, value);
  }

  /**
   * Go to the next of a slide's steps, or the previous one.
   * @param {number} by 1 or −1 @returns {boolean} whether there was one
   */
  step(by) {
    const control = this.data.controls.find(({ steps }) => steps.length);
    const at = control?.steps.indexOf(this.values[control.name]) ?? -1;
    const value = at < 0 ? undefined : control.steps[at + by];
    if (value) this.set(control.name, value);
    return Boolean(value);
  }

  /** @param {boolean} last whether to go to the last step, or else the first */
  enter(last) {
    const control = this.data.controls.find(({ steps }) => steps.length);
    if (control) this.set(control.name, control.steps.at(last ? -1 : 0));
  }

  render() {
    const { parts, say, actions } = this.frame;
    for (const [slot, part] of this.parts.entries()) part.render(this.data.parts[parts[slot]]);
    for (const control of this.controls) control.show(this.values[control.name]);
    for (const [index, button] of this.actions.entries()) {
      // Not `disabled`, which would take the keyboard's focus away.
      button.setAttribute("aria-disabled", String(actions[index].value === null));
    }
    this.say.innerHTML = say;
  }

  /** @param {import("../theme.js").Colours} colours */
  recolour(colours) {
    this.colours = colours;
    this.render();
  }

  /** Paper has no controls, so it states their values. @param {import("../theme.js").Colours} colours */
  drawForPaper(colours) {
    const chosen = this.data.controls
      .filter(({ widget }) => widget !== "none")
      .map(({ name, label, options }) => {
        const [, words] = options.find(([value]) => value === this.values[name]);
        return `${label}: ${words}`;
      });
    this.settings.textContent = chosen.join(" · ");
    for (const part of this.parts) part.drawForPaper?.(colours);
  }

  destroy() {
    for (const part of this.parts) part.destroy?.();
  }
}

/**
 * @param {FigureData} data @param {Record<string, string>} [kept]
 * @returns {Record<string, string>} the kept values, if the figure still has a frame for them
 */
function firstValues({ controls, frames }, kept) {
  const fits = controls.map(({ name }) => kept?.[name]).join("|") in frames;
  return Object.fromEntries(controls.map(({ name, start }) => [name, fits ? kept[name] : start]));
}
