import { applyTheme } from "../theme.js";
import { Player } from "./player.js";
import { isAllowed, USUAL } from "./settings.js";

/** Play the show that a file carries, from where it was saved or from where its address says. */
export function start() {
  const read = (id) => JSON.parse(document.getElementById(id).textContent);
  const saved = { step: 0, ...USUAL, ...read("start") };
  const asked = new URLSearchParams(location.search);
  const step = Number.parseInt(asked.get("step") ?? saved.step, 10) || 0;
  const settings = [...asked].filter(([name, value]) => isAllowed(name, value));
  const opening = { ...saved, ...Object.fromEntries(settings), step };
  const player = new Player(document.querySelector("main"), read("show"), opening, { saved });
  applyTheme(document.body);
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => {
    applyTheme(document.body);
    player.applyTheme();
  });
}
