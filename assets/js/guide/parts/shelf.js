import { el } from "../../dom.js";
import { nodeButton } from "./redrawn.js";

/**
 * Priced items, each in the basket or not.
 * @param {{items: {name: string, price: number, chosen: boolean, click: string | null}[]}} part
 * @param {import("./redrawn.js").Choose} choose
 * @returns {HTMLElement}
 */
export function drawShelf({ items }, choose) {
  const buttons = items.map(({ name, price, chosen, click }) => {
    const contents = [el("b", {}, `${price}`), chosen ? `✓ ${name}` : name];
    return nodeButton("button", click, choose, { "aria-pressed": chosen }, ...contents);
  });
  return el("div.shelf", { role: "group", "aria-label": "Items" }, ...buttons);
}
