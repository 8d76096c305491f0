import { el } from "../../dom.js";

/** Insertions, duplicates, and the heap's size and peak. */
export class CountersPanel {
  /** @param {boolean} countsDuplicates @param {number} fullScale the highest peak of any lane */
  constructor(countsDuplicates, fullScale) {
    const names = ["Insertions", "Duplicates", "In the heap", "Peak"];
    const shown = names.filter((name) => countsDuplicates || name !== "Duplicates");
    this.values = new Map(shown.map((name) => [name, el("dd")]));
    this.fullScale = fullScale;
    const counters = [...this.values].map(([name, dd]) => el("div", {}, el("dt", {}, name), dd));
    this.element = el("dl.panel.counters-panel", {}, ...counters);
  }

  /** @param {import("../state.js").State} state */
  render({ counts, heap, step }) {
    const figures = {
      Insertions: counts.insertions,
      Duplicates: counts.duplicates,
      "In the heap": heap.length,
      Peak: counts.peak,
    };
    for (const [name, value] of this.values) value.textContent = figures[name];
    this.values.get("Duplicates")?.classList.toggle("rising", step.op === "duplicate");
    this.element.style.setProperty("--heap-share", String(heap.length / this.fullScale));
  }
}
