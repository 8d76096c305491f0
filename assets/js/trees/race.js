import { el, markup } from "../dom.js";
import { drawChart } from "../guide/parts/chart.js";

/**
 * @typedef {object} RaceData
 * @property {Record<string, string>} kinds of numbers, with their titles
 * @property {string} kind
 * @property {number | null} nextSeed
 * @property {Parameters<typeof drawChart>[0] | null} chart
 * @property {string} verdict HTML
 * @property {string} note
 */

/** The chart of the heaps, and the buttons that choose its numbers. */
export class RacePanel {
  /** @param {RaceData} data @param {import("./component.js").SetParameters} set */
  constructor(data, set) {
    this.data = data;
    this.kinds = Object.entries(data.kinds).map(([race, title]) =>
      el("button", { type: "button", value: race, onclick: () => set({ race }) }, title),
    );
    const onclick = () => this.data.nextSeed && set({ seed: this.data.nextSeed });
    this.another = el("button.another", { type: "button", onclick }, "Another list");
    this.result = el("div.result");
    this.element = el(
      "section.race",
      { "aria-label": "Race of the heaps" },
      el("div.kinds", {}, ...this.kinds, this.another),
      this.result,
    );
  }

  /** @param {RaceData} data */
  show(data) {
    this.data = data;
    for (const button of this.kinds) {
      button.setAttribute("aria-pressed", String(button.getAttribute("value") === data.kind));
    }
    this.another.setAttribute("aria-disabled", String(!data.nextSeed));
    this.result.replaceChildren(
      el("p.note", {}, data.note),
      data.chart ? drawChart(data.chart) : "",
      markup("p.verdict", data.verdict),
    );
  }
}
