import { el } from "../dom.js";

/**
 * A part of the page that is rebuilt only when what it shows has changed. A mark can arrive at any
 * moment, and must not take an element from under a finger, or the keyboard's focus from a button.
 */
export class Slot {
  /** @param {string} tag as for `el` @param {Record<string, string>} [attributes] */
  constructor(tag, attributes) {
    this.element = el(tag, attributes);
  }

  /** @param {unknown} content anything that is JSON @param {() => (Node | string)[]} build */
  show(content, build) {
    const text = JSON.stringify([content]);
    if (text === this.shown) return;
    this.shown = text;
    const buttons = () => [...this.element.querySelectorAll("button")];
    const focused = buttons().findIndex((button) => button.matches(":focus"));
    this.element.replaceChildren(...build());
    buttons()[focused]?.focus({ preventScroll: true });
  }
}
