import { el, prefersStillness } from "../dom.js";

const DURATION = 700; // ms

/**
 * Cover the canvases with a copy of what they show now, and fade the copy out. Whatever is
 * redrawn the same seems to stay, and the rest fades out or in, at any number of edges.
 * @param {HTMLCanvasElement[]} canvases of one size, the lowest first
 * @param {string} background
 */
export function fadeFrom(canvases, background) {
  const top = canvases.at(-1);
  if (prefersStillness() || canvases.some(({ width, height }) => !width || !height)) return;
  const { width, height } = top;
  const copy = /** @type {HTMLCanvasElement} */ (
    el("canvas.graph-fade", { width, height, "aria-hidden": "true" })
  );
  Object.assign(copy.style, { width: top.style.width, height: top.style.height });
  const ctx = copy.getContext("2d");
  ctx.fillStyle = background;
  ctx.fillRect(0, 0, width, height);
  for (const canvas of canvases) ctx.drawImage(canvas, 0, 0, width, height);
  top.after(copy); // below any earlier copy, which goes on fading
  const fading = copy.animate({ opacity: [1, 0] }, { duration: DURATION, easing: "ease-in-out" });
  fading.onfinish = () => copy.remove();
}
