import { el } from "../../dom.js";

/**
 * A column for each rank, as high as its sum.
 * @param {{values: number[], looks: Record<number, string>, budget: number | null}} part
 * @returns {HTMLElement}
 */
export function drawColumns({ values, looks, budget }) {
  const percent = (/** @type {number} */ value) => `${(100 * value) / values.at(-1)}%`;
  const columns = values.map((value, index) =>
    el(
      `div.${looks[index + 1] ?? "ordinary"}`,
      { style: `height: ${percent(value)}` },
      el("b", {}, `${value}`),
      el("small", {}, `${index + 1}`),
    ),
  );
  const within = values.filter((value) => value <= budget).length / values.length;
  const rule = budget
    ? el("span.budget", { style: `--within: ${within}` }, el("i", {}, `budget ${budget}`))
    : "";
  const description = { role: "img", "aria-label": `The sums in order: ${values.join(", ")}` };
  return el(
    "div.ranking",
    description,
    el("div.columns", {}, ...columns, rule),
    el("p", {}, "place in the list"),
  );
}
