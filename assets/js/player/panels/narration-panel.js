import { el } from "../../dom.js";
import { keepingBits } from "../../graph/bits.js";

/** One sentence on what just happened. */
export class NarrationPanel {
  element = el("p.narration", { role: "status" });

  /** @param {import("../state.js").State} state @param {boolean} wholeRound */
  render({ step, round }, wholeRound) {
    const summarised = wholeRound && round.length > 0;
    const told = summarised ? round[0] : step;
    this.element.replaceChildren(
      el("span", {}, ...keepingBits(summarised ? told.summary : told.say)),
    );
    const hasFault = (summarised ? round : [step]).some((each) => each.fault);
    this.element.classList.toggle("alarm", hasFault || told.op === "duplicate");
  }
}
