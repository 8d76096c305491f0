import { el } from "../dom.js";
import { applyTheme } from "../theme.js";
import { paintCallouts } from "./callouts.js";
import { legend } from "./legend.js";
import { GraphView } from "./view.js";

/**
 * The component for a still graph. This is called again on each change of data
 * or theme, so the view is kept on the parent. The data is described in topk/pagekit/graph.py.
 * @param {{parentElement: ComponentRoot, data: object, setTriggerValue: Function}} component
 * @returns {() => void} clean-up
 */
export function mount({ parentElement, data, setTriggerValue }) {
  parentElement.view ??= new GraphView();
  const { view } = parentElement;
  /** @type {HTMLElement} */
  const root =
    parentElement.querySelector(".topk") ?? parentElement.appendChild(el("div.topk.still"));
  root.style.setProperty("--height", data.height);
  if (!root.firstChild) root.append(view.element, el("div.graph-footer"));
  const states = Object.values(data.states);
  const key = legend(data.graph, data.stateKey ? ["plain", ...states] : []);
  if (data.path.length > 1)
    key.append(el("span.key", {}, el("i.path-key"), "a path from the root"));
  root.lastElementChild.replaceChildren(key, view.tools);

  view.onSelect =
    data.selects && ((id) => setTriggerValue("set", { [data.selects]: id ?? "none" }));
  view.describe = (id) => (data.tags[id] ? ` [${data.tags[id]}]` : "");
  view.decorate = (brush) => paintHighlights(view, brush, data);
  view.show(data.graph, applyTheme(root));
  return () => {
    view.destroy();
    root.remove();
    parentElement.view = null;
  };
}

/** @param {GraphView} view @param {import("./brush.js").Brush} brush @param {object} data */
function paintHighlights(view, brush, { litNodes, litEdges, path, named, states, tags }) {
  const edgeOf = (pair) => view.edges.get(pair.join(">"));
  const steps = path.slice(1).map((id, index) => edgeOf([path[index], id]));
  const edges = [...new Set([...litEdges.map(edgeOf).filter(Boolean), ...steps])];
  if (litNodes.length || edges.length) view.lift(brush, litNodes, edges, null);
  brush.stripe(steps);
  for (const id of path) brush.node(view.nodes.get(id), "lit");
  for (const [id, state] of Object.entries(states)) {
    brush.node(view.nodes.get(id), state, { labelled: state === "current" });
  }
  if (brush.dots) {
    const current = Object.keys(states).filter((id) => states[id] === "current");
    paintCallouts(brush, named, current);
    return;
  }
  for (const [id, words] of Object.entries(tags)) {
    brush.tag(view.nodes.get(id), words, words === "✗" ? "alert" : "reported");
  }
}
