import { el } from "../dom.js";

const EDGE_KEYS = {
  static: "static shift",
  incremental: "incremental shift",
  broken: "lowers the score",
  came: "new at this stage",
  left: "dropped",
  absent: "not an edge",
};
const NODE_KEYS = {
  plain: "unseen",
  heap: "in the heap",
  current: "just extracted",
  reported: "reported",
  pruned: "pruned",
  duplicate: "duplicate",
  fault: "at fault",
};

/**
 * A key to the edges that a graph has, and to the node states named.
 * @param {{edges: import("./brush.js").GraphEdge[]}} graph
 * @param {string[]} states
 * @returns {HTMLElement}
 */
export function legend(graph, states) {
  const used = new Set(graph.edges.flatMap((edge) => [edge.kind, edge.status]));
  const item = (swatch, words) => el("span.key", {}, el(`i.${swatch}`), words);
  const nodes = Object.entries(NODE_KEYS).filter(([state]) => states.includes(state));
  const edges = Object.entries(EDGE_KEYS).filter(([look]) => used.has(look));
  return el(
    "div.legend",
    {},
    ...nodes.map(([state, words]) => item(`node-key.is-${state}`, words)),
    // Beside node states there is room only for the short names of edges.
    ...edges.map(([look, words]) =>
      item(`edge-key.is-${look}`, states.length ? words.replace(" shift", "") : words),
    ),
  );
}
