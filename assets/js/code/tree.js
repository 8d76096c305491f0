import { el } from "../dom.js";
import { legend } from "../graph/legend.js";
import { routeBetween } from "./route.js";

/**
 * @typedef {import("../graph/brush.js").Graph} Graph
 * @typedef {{kind: "tree", n: number, edges: number[][][], faulty: number[][]}} TreePicture
 */

/** @param {number[]} subset @param {number} n @returns {string} */
export function bitsOf(subset, n) {
  return Array.from({ length: n }, (_, index) => (subset.includes(index + 1) ? 1 : 0)).join("");
}

/**
 * The student's own tree, with its wrong and missing edges marked.
 * @param {TreePicture} picture @param {Graph} finalTree
 * @param {import("../graph/view.js").GraphView} view
 * @param {import("../theme.js").Colours} colours @returns {HTMLElement}
 */
export function drawTree({ n, edges, faulty }, finalTree, view, colours) {
  const given = edges.map((edge) => edge.map((subset) => bitsOf(subset, n)));
  const marked = faulty.map((subset) => bitsOf(subset, n));
  view.describe = (id) => (marked.includes(id) ? " [wrong answer]" : "");
  view.decorate = (brush) => {
    const wrong = view.graph.edges.filter((edge) => edge.kind === "wrong");
    const solid = wrong.map((edge) => ({ ...edge, kind: "static" }));
    brush.edges(solid, { weight: 1.8, colour: "alert" });
    const missing = view.graph.edges.filter((edge) => edge.status === "absent");
    brush.edges(missing, { weight: 1.5 });
    for (const id of marked) brush.tag(view.nodes.get(id), "✗", "alert");
  };
  view.show(studentsGraph(finalTree, given), colours);
  const key = legend(finalTree, []);
  key.append(
    el("span.key", {}, el("i.edge-key.is-wrong"), "wrong"),
    el("span.key", {}, el("i.edge-key.is-absent"), "missing"),
    el("span.key", {}, el("b.bad", {}, "✗"), "wrong answer"),
  );
  const drawing = el("div.still", {}, view.element, el("div.graph-footer", {}, key, view.tools));
  return el("figure", {}, el("figcaption", {}, finalTree.title), drawing);
}

/** @param {Graph} tree @param {string[][]} given edges @returns {Graph} */
function studentsGraph(tree, given) {
  const isSame = (edge, pair) => edge.from === pair[0] && edge.to === pair[1];
  const right = tree.edges.map((edge) => {
    return given.some((pair) => isSame(edge, pair)) ? edge : { ...edge, status: "absent" };
  });
  const wrong = given
    .filter((pair) => pair[0] !== pair[1] && !tree.edges.some((edge) => isSame(edge, pair)))
    .map(([from, to], lane) => {
      return { from, to, kind: "wrong", status: "kept", route: routeBetween(tree, from, to, lane) };
    });
  const narrow = tree.narrow && studentsGraph(tree.narrow, given);
  return { ...tree, edges: [...right, ...wrong], narrow };
}
