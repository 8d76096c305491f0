import { el } from "../dom.js";
import { coloured, FIELD_LOOKS } from "./looks.js";

/**
 * @typedef {object} Strip a subset as bits. Its records are by position, counted from 1.
 * @property {string | string[]} bits a box shows anything else as it is, such as a number
 * @property {Record<string, number>} [pointers] by name; they colour and mark their bits
 * @property {Record<number, string>} [looks] colours for 1s, as in looks.js
 * @property {Record<number, string>} [marks] short words under the boxes
 * @property {number[]} [ringed] positions to draw attention to
 * @property {number[]} [positions] those to show, if not all. A 0 stands for a gap.
 * @property {string[]} [numbers] the numbers that the bits choose from
 *
 * @typedef {(position: number) => (() => void) | null} Clicks what a click on each bit does
 */

/**
 * Bits under their positions, and above their numbers if there are any.
 * @param {Strip} strip @param {Clicks} [clicks] @returns {HTMLElement}
 */
export function drawStrip(strip, clicks) {
  const { bits, numbers, positions } = strip;
  return el(
    "div",
    {},
    drawScale(positionsOf(bits).map(String), positions),
    drawBits(strip, clicks),
    numbers ? drawScale(numbers, positions) : "",
  );
}

/**
 * The boxes alone, for strips that stand one above another under a single scale.
 * @param {Strip} strip @param {Clicks} [clicks] @returns {HTMLElement}
 */
export function drawBits({ bits, pointers, looks, marks, ringed, positions }, clicks) {
  const hasMarks = pointers || Object.keys(marks ?? {}).length;
  return row("bit-strip", positions ?? positionsOf(bits), (position) => {
    const bit = bits[position - 1];
    const names = Object.keys(pointers ?? {}).filter((name) => pointers[name] === position);
    const pointed = position <= pointers?.p2 ? "p2" : names.find((name) => name in FIELD_LOOKS);
    const box = el(
      clicks ? "button.digit" : "span.digit",
      coloured(looks?.[position] ?? FIELD_LOOKS[pointed]),
      bit,
    );
    // A list holds numbers, of which 1 is nothing special.
    if (typeof bits === "string") box.classList.add(bit === "1" ? "is-1" : "is-0");
    box.classList.toggle("ringed", ringed?.includes(position) ?? false);
    if (clicks) {
      box.onclick = clicks(position);
      box.setAttribute("aria-label", `Position ${position}: ${bit}`);
      // Not `disabled`, which would take the keyboard's focus away.
      box.setAttribute("aria-disabled", String(!box.onclick));
    }
    const mark = hasMarks ? el("small", {}, marks?.[position] ?? names.join(" ")) : "";
    return el("span.place", {}, box, mark);
  });
}

/**
 * A line of small text, in the columns of a strip.
 * @param {string[]} values @param {number[]} [positions] @returns {HTMLElement}
 */
export function drawScale(values, positions = positionsOf(values)) {
  const cell = (position) => el("span", { title: values[position - 1] }, values[position - 1]);
  return row("bit-scale", positions, cell);
}

/**
 * @param {string} kind its class @param {number[]} positions
 * @param {(position: number) => HTMLElement} draw @returns {HTMLElement}
 */
function row(kind, positions, draw) {
  const cells = positions.map((position) => (position ? draw(position) : el("span.gap", {}, "…")));
  return el(`div.${kind}`, { translate: "no" }, ...cells);
}

/** @param {string | string[]} values @returns {number[]} */
function positionsOf(values) {
  return Array.from(values, (_, index) => index + 1);
}
