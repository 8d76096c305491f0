import { el } from "../../dom.js";

/**
 * A column for each rank, as high as its sum.
 * @param {{values: number[], looks: Record<number, string>, line: number | null}} part
 * @returns {HTMLElement}
 */
export function drawColumns({ values, looks, line }) {
  const percent = (value) => `${(100 * value) / values.at(-1)}%`;
  const columns = values.map((value, index) =>
    el(
      `div.${looks[index + 1] ?? "ordinary"}`,
      { style: `height: ${percent(value)}` },
      el("b", {}, `${value}`),
      el("small", {}, `${index + 1}`),
    ),
  );
  const rule = line ? el("span.budget", { style: `bottom: ${percent(line)}` }, "budget") : "";
  const description = { role: "img", "aria-label": `The sums in order: ${values.join(", ")}` };
  return el(
    "div.ranking",
    description,
    el("div.columns", {}, ...columns, rule),
    el("p", {}, "place in the list"),
  );
}
