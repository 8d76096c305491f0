import { el } from "../dom.js";
import { GraphView } from "../graph/view.js";
import { drawChildren, drawLists } from "./pictures.js";
import { drawTree } from "./tree.js";

const STATUS = { passed: "✓ Passed", failed: "✗ Not right yet", "not started": "Not started" };

/**
 * @typedef {object} Report a verdict, with what was checked
 * @property {import("./checking.js").Verdict} verdict
 * @property {string} file
 * @property {{task: string, line: number}[]} origins of the file's lines
 */

/** The verdict on a task, with its facts and its picture. */
export class Feedback {
  summary = el("div", { role: "status" });
  details = el("div.details");
  view = new GraphView();
  /** @type {import("./component.js").CodeData} */
  data;

  /** @param {import("./component.js").CodeData} data @param {import("../theme.js").Colours} colours */
  update(data, colours) {
    this.data = data;
    this.colours = colours;
    if (this.view.element.isConnected) this.view.show(this.view.source, colours);
  }

  /** @param {string} status @param {string} message @param {...(Node | string)} details */
  say(status, message, ...details) {
    const heading = status ? el("h2", {}, STATUS[status]) : "";
    this.summary.replaceChildren(el("div.verdict", { "data-status": status }, heading, message));
    this.details.replaceChildren(...details);
  }

  /** @param {Report} report */
  show({ verdict, origins }) {
    const { status, message, line, code, call, expected, got, printed, skipped, picture } = verdict;
    const { task, titles, next } = this.data;
    /** The checker counts the lines of the whole file, and the editor those of one draft. */
    const place = (number) => {
      const origin = origins[number - 1] ?? { task, line: number };
      return `${origin.line}${origin.task === task ? "" : ` of “${titles[origin.task]}”`}`;
    };
    const named = (number) => {
      const origin = origins[number - 1] ?? { task, line: number };
      return `line ${origin.line} of “${titles[origin.task]}”`;
    };
    const withPlaces = (text) =>
      text
        .replace(/^Line (\d+)/gm, (_, at) => `Line ${place(at)}`)
        .replace(/on lines (\d+) and (\d+)/g, (_, a, b) => `on ${named(a)} and ${named(b)}`);
    const showsAnswers = ["lists", "nodes"].includes(picture?.kind);
    const facts = showsAnswers ? { Call: call } : { Call: call, Expected: expected, Got: got };
    if (line) facts[`Line ${place(line)}`] = code;
    const notRun = withPlaces(skipped?.join("\n") ?? "");
    const rows = Object.entries({ ...facts, Printed: printed, Skipped: notRun })
      .filter(([, text]) => text)
      .flatMap(([name, text]) => [
        el("dt", {}, name),
        el("dd", { translate: "no", tabindex: 0 }, text),
      ]);
    const onward =
      status === "passed" && next
        ? el("a", { "data-view": "", href: next[1] }, `Go on to ${next[0]}`)
        : "";
    const list = rows.length ? el("dl", {}, ...rows) : "";
    this.say(status, withPlaces(message), list, this.draw(picture), onward);
  }

  /** @param {import("./pictures.js").FailurePicture} [picture] @returns {Node | string} */
  draw(picture) {
    if (picture?.kind === "lists") return drawLists(picture, this.data.hasWalk);
    if (picture?.kind === "nodes") return drawChildren(picture);
    if (picture?.kind !== "tree") return ""; // design.js draws the others
    return drawTree(picture, this.data.trees[picture.n - 1], this.view, this.colours);
  }
}
