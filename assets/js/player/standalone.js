import { Player } from "./player.js";

/** Play the show that a downloaded file carries. Its address may name a step, as the app's can. */
export function start() {
  const asked = new URLSearchParams(location.search);
  const show = JSON.parse(document.getElementById("show").textContent);
  const player = new Player(document.querySelector("main"), show, {
    step: Number.parseInt(asked.get("step"), 10) || 0,
    rest: asked.get("rest") === "hidden" ? "hidden" : "ghosted",
    stride: asked.get("stride") === "extraction" ? "extraction" : "operation",
  });
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => player.applyTheme());
}
