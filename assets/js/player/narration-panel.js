import { el } from "../dom.js";

/** One sentence on what just happened. */
export class NarrationPanel {
  element = el("p.narration", { role: "status" });

  /** @param {import("./state.js").State} state @param {boolean} wholeRound */
  render({ step, round }, wholeRound) {
    const told = (wholeRound && round[0]) || step;
    this.element.textContent = wholeRound && told.summary ? told.summary : told.say;
    this.element.classList.toggle("alarm", Boolean(told.fault) || told.op === "duplicate");
  }
}
