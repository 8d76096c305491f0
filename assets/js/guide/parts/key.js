import { el } from "../../dom.js";

/** @param {{meanings: Record<string, string>}} part @returns {HTMLElement} */
export function drawKey({ meanings }) {
  const keys = Object.entries(meanings).map(([look, words]) =>
    el("span.key", {}, el(`i.node-key.${look}`), words),
  );
  return el("div.legend.colour-key", {}, ...keys);
}
