import { el, prefersStillness } from "../dom.js";
import { applyTheme } from "../theme.js";
import { listenToKeys } from "./keys.js";
import { Lane } from "./lane.js";
import { Link } from "./link.js";
import { Transport } from "./transport.js";

const BEAT = { operation: 1400, extraction: 2000 }; // ms per step at normal speed
const MOVING_SHARE = 0.6; // of a beat

/** A cursor over a recorded show. It knows nothing of subsets or of how a heap is ordered. */
export class Player {
  frame = 0;
  playing = false;

  /**
   * @param {Element | ShadowRoot} parent
   * @param {import("./state.js").Show} show
   * @param {{step: number, rest: string, stride: string, speed?: string}} start
   */
  constructor(parent, show, { step, ...settings }) {
    this.show = show;
    this.last = show.frames.length - 1;
    this.settings = { speed: "1", ...settings };
    this.lanes = show.lanes.map((trace) => new Lane(trace, show.lanes));
    this.link = new Link(this);
    this.transport = new Transport(this);
    const lanes = el("div.lanes", {}, ...this.lanes.map((lane) => lane.element));
    const attributes = { tabindex: -1, role: "region", "aria-label": "Player" };
    this.element = el("div.topk.player", attributes, this.transport.element, lanes);
    parent.append(this.element);
    this.listening = new AbortController();
    listenToKeys(this, this.listening.signal);
    this.applyTheme();
    this.jump(step);
  }

  /** Take on the page's theme and the current settings. */
  applyTheme() {
    const colours = applyTheme(this.element);
    for (const lane of this.lanes) lane.graph.applyTheme(colours, this.settings.rest === "hidden");
  }

  /** @param {string} setting @param {string} value */
  change(setting, value) {
    this.settings[setting] = value;
    if (setting === "rest") this.applyTheme();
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

  /** @returns {boolean} */
  get byExtraction() {
    return this.settings.stride === "extraction";
  }

  /** @returns {number} ms */
  get beat() {
    return BEAT[this.settings.stride] / this.settings.speed;
  }

  tick() {
    if (this.frame === this.last) this.go(0, false);
    else this.advance();
    if (this.playing) this.timer = setTimeout(() => this.tick(), this.beat);
  }

  pause() {
    this.playing = false;
    clearTimeout(this.timer);
  }

  advance() {
    const stop = this.show.stops.find((frame) => frame > this.frame) ?? this.last;
    this.go(this.byExtraction ? stop : this.frame + 1, !prefersStillness());
  }

  /** @param {number} frame @param {boolean} animated */
  go(frame, animated) {
    this.frame = Math.min(Math.max(frame, 0), this.last);
    if (this.frame === this.last) this.pause();
    const duration = animated ? this.beat * MOVING_SHARE : 0;
    const wholeRound = this.byExtraction && this.show.stops.includes(this.frame);
    this.lanes.forEach((lane, index) => {
      lane.render(this.show.frames[this.frame][index], { duration, wholeRound });
    });
    this.transport.render();
    this.link.update();
  }
}
