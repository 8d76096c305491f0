import { el, prefersStillness } from "../dom.js";
import { applyTheme } from "../theme.js";
import { listenToKeys } from "./keys.js";
import { Lane } from "./lane.js";
import { Link } from "./link.js";
import { USUAL } from "./settings.js";
import { Transport } from "./transport.js";

const STEP_TIME = { operation: 1400, extraction: 2000 }; // ms, at normal speed
const MOVING_SHARE = 0.6; // of a step's time, during which things move

/** @typedef {{step: number} & Partial<typeof USUAL>} Start a step, and settings */

/** Steps through a recorded show. It knows nothing of subsets or of how a heap is ordered. */
export class Player {
  frame = 0;
  playing = false;

  /**
   * @param {Element | ShadowRoot} parent
   * @param {import("./state.js").Show} show
   * @param {Start} start
   * @param {{saved?: Start, download?: () => void, isLinked?: boolean}} [host] where a file opens if
   *   its address says nothing, how a page makes such a file, and whether an address can show it
   */
  constructor(parent, show, { step, ...settings }, { saved, download, isLinked = true } = {}) {
    this.isLinked = isLinked && location.protocol !== "about:"; // a notebook's frame has no address
    this.show = show;
    this.last = show.frames.length - 1;
    this.settings = { ...USUAL, ...settings };
    this.listening = new AbortController();
    this.lanes = show.lanes.map((trace) => new Lane(trace, show.lanes));
    this.link = new Link(this, saved ?? { step: 0, ...USUAL });
    this.element = el("div.topk.player", { tabindex: -1, role: "region", "aria-label": "Player" });
    this.transport = new Transport(this, download);
    const lanes = el("div.lanes", {}, ...this.lanes.map((lane) => lane.element));
    this.element.append(this.transport.element, lanes);
    for (const lane of this.lanes) lane.hide(this.hiddenPanels);
    parent.append(this.element);
    listenToKeys(this, this.listening.signal);
    this.applyTheme();
    this.jump(step);
  }

  /** Take on the page's theme and the current settings. */
  applyTheme() {
    const colours = applyTheme(this.element);
    const { rest, extent } = this.settings;
    for (const lane of this.lanes) {
      lane.graph.applyTheme(colours, rest === "hidden", extent === "reached");
    }
  }

  /** @param {string} setting @param {string} value */
  change(setting, value) {
    this.settings[setting] = value;
    if (setting === "rest" || setting === "extent") this.applyTheme();
    if (setting === "hide") for (const lane of this.lanes) lane.hide(this.hiddenPanels);
    this.link.update();
  }

  /** @param {number} frame */
  jump(frame) {
    this.pause();
    this.go(frame, false);
  }

  forward() {
    this.pause();
    this.advance();
  }

  back() {
    const stop = this.show.stops.findLast((frame) => frame < this.frame) ?? 0;
    this.jump(this.byExtraction ? stop : this.frame - 1);
  }

  toggle() {
    if (this.playing) {
      this.pause();
    } else {
      this.playing = true;
      this.tick();
    }
    this.transport.render();
  }

  destroy() {
    this.pause();
    this.link.cancel();
    this.listening.abort();
    for (const lane of this.lanes) lane.graph.view.destroy();
    this.element.remove();
  }

  /** @returns {Start} what a link or a file needs to open as the player is now */
  get position() {
    return { ...this.settings, step: this.frame };
  }

  /** @returns {string[]} */
  get hiddenPanels() {
    const { hide } = this.settings;
    if (hide === "none") return [];
    return hide ? hide.split(",") : this.show.hiddenPanels;
  }

  /** @returns {boolean} */
  get byExtraction() {
    return this.settings.stride === "extraction";
  }

  /** @returns {number} ms */
  get stepTime() {
    return STEP_TIME[this.settings.stride] / Number(this.settings.speed);
  }

  tick() {
    if (this.frame === this.last) this.go(0, false);
    else this.advance();
    if (this.playing) this.timer = setTimeout(() => this.tick(), this.stepTime);
  }

  pause() {
    this.playing = false;
    clearTimeout(this.timer);
  }

  advance() {
    this.go(this.nextFrame(), !prefersStillness());
  }

  /** @returns {number} */
  nextFrame() {
    if (this.byExtraction) return this.show.stops.find((stop) => stop > this.frame) ?? this.last;
    let frame = this.frame + 1;
    while (this.playing && frame < this.last && this.onlySkips(frame)) frame += 1;
    return frame;
  }

  /** @param {number} frame @returns {boolean} whether all it adds is that a child does not exist */
  onlySkips(frame) {
    const { frames, lanes } = this.show;
    const waits = (lane) => frames[frame][lane] === frames[frame - 1][lane];
    return lanes.every(
      ({ steps }, lane) => waits(lane) || steps[frames[frame][lane]].op === "skip",
    );
  }

  /** @param {number} frame @param {boolean} animated */
  go(frame, animated) {
    this.frame = Math.min(Math.max(frame, 0), this.last);
    if (this.frame === this.last) this.pause();
    const duration = animated ? this.stepTime * MOVING_SHARE : 0;
    const wholeRound = this.byExtraction && this.show.stops.includes(this.frame);
    this.lanes.forEach((lane, index) => {
      lane.render(this.show.frames[this.frame][index], { duration, wholeRound });
    });
    this.transport.render();
    this.link.update();
  }
}
