import { el } from "../dom.js";
import { mount as mountGraph } from "../graph/component.js";
import { Player } from "../player/player.js";

/**
 * @typedef {object} LinkedData made by topk/lesson/guide/linked_slide.py
 * @property {import("../player/component.js").PlayerData} [player]
 * @property {object} [graph]
 * @property {string} still SVG, for paper
 */

/** Another page's picture or player on a slide. It answers the same calls as a `Figure`. */
export class LinkedFigure {
  /** @param {HTMLElement} element @param {LinkedData} data */
  constructor(element, { player, graph, still }) {
    this.screen = /** @type {any} */ (el("div.on-screen"));
    const src = `data:image/svg+xml,${encodeURIComponent(still)}`;
    element.classList.add("linked");
    element.append(this.screen, el("img", { src, alt: "The picture, for printing" }));
    this.graph = graph && { ...graph, height: "100%", selects: null };
    this.start = player?.start.step;
    if (player) {
      const start = { ...player.start, stride: "extraction" };
      this.player = new Player(this.screen, JSON.parse(player.show), start, { isLinked: false });
    }
    this.recolour();
  }

  /** @param {number} by 1 or −1 @returns {boolean} whether there was such a step */
  step(by) {
    const { player } = this;
    if (!player || player.frame === (by > 0 ? player.last : 0)) return false;
    if (by > 0) player.forward();
    else player.back();
    return true;
  }

  /** @param {boolean} last whether to go to the last step, or else to the link's own */
  enter(last) {
    this.player?.jump(last ? this.player.last : this.start);
  }

  recolour() {
    this.player?.applyTheme();
    if (!this.graph) return;
    this.close = mountGraph({ parentElement: this.screen, data: this.graph, setTriggerValue() {} });
  }

  drawForPaper() {} // paper shows the still picture

  destroy() {
    this.player?.destroy();
    this.close?.();
  }
}
