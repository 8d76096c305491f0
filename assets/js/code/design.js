import { el } from "../dom.js";
import { mount as mountGraph } from "../graph/component.js";
import { Player } from "../player/player.js";

/**
 * @typedef {{kind: "design"} | {kind: "walk"}} DesignPicture the student's tree, as the checker found it
 * @typedef {object} Drawing of such a picture, from topk/lesson/code/design.py
 * @property {DesignPicture} of
 * @property {object} [graph] the tree with its fault
 * @property {string} [show] the walk of a right tree
 * @property {string} [words]
 */

/** The student's own tree for a design task. The page's Python lays it out and records its walk. */
export class DesignView {
  /** Beside the verdict. */
  figure = el("figure");
  /** Across the page. */
  walk = el("div.design-walk");
  /** The picture that is wanted, as JSON. */
  wanted = "";
  isDrawn = false;
  /** Asks the page's Python for a drawing. @type {(picture: DesignPicture) => void} */
  request;

  /** @param {DesignPicture} [picture] none clears the view */
  want(picture) {
    const wanted = picture ? JSON.stringify(picture) : "";
    if (wanted === this.wanted) return;
    this.wanted = wanted;
    this.clear();
    if (picture) this.request(picture);
  }

  /** Call this on each change of data or theme. @param {Drawing} [drawing] */
  update(drawing) {
    this.player?.applyTheme();
    this.drawGraph?.();
    if (this.isDrawn || JSON.stringify(drawing?.of) !== this.wanted) return;
    this.isDrawn = true;
    if (drawing.show) {
      const onclick = () => {
        this.walk.scrollIntoView({ block: "end" });
        if (!this.player.playing) this.player.toggle();
      };
      const watch = el("button", { type: "button", onclick }, "Watch the walk");
      this.figure.append(el("p", {}, drawing.words), watch);
      const start = { step: 0, stride: "extraction" };
      this.player = new Player(this.walk, JSON.parse(drawing.show), start, { isLinked: false });
    } else if (drawing.graph) {
      const parentElement = /** @type {any} */ (el("div"));
      this.figure.append(el("figcaption", {}, "Your tree, with the fault in red"), parentElement);
      this.drawGraph = () => {
        this.closeGraph = mountGraph({ parentElement, data: drawing.graph, setTriggerValue() {} });
      };
      this.drawGraph();
    }
  }

  clear() {
    this.player?.destroy();
    this.closeGraph?.();
    this.player = this.drawGraph = this.closeGraph = null;
    this.figure.replaceChildren();
    this.isDrawn = false;
  }
}
