import { el } from "../dom.js";
import { applyTheme } from "../theme.js";
import { legend } from "./legend.js";
import { GraphView } from "./view.js";

/**
 * The Streamlit component for a still graph. Streamlit calls this again on each change of data
 * or theme, so the view is kept on the parent. The data is described in topk/ui/graph.py.
 * @param {{parentElement: ShadowRoot, data: object, setTriggerValue: Function}} component
 * @returns {() => void} clean-up
 */
export function mount({ parentElement, data, setTriggerValue }) {
  parentElement.view ??= new GraphView();
  const { view } = parentElement;
  const root =
    parentElement.querySelector(".topk") ?? parentElement.appendChild(el("div.topk.still"));
  root.style.setProperty("--height", data.height);
  if (!root.firstChild) root.append(view.element, el("div.graph-footer"));
  const states = Object.values(data.states);
  const key = legend(data.graph, data.stateKey ? ["plain", ...states] : []);
  root.lastChild.replaceChildren(key, view.tools);

  view.onSelect = data.selectable ? (id) => setTriggerValue("selected", id ?? "") : null;
  view.describe = (id) => (data.tags[id] ? ` [${data.tags[id]}]` : "");
  view.decorate = (brush) => {
    const edges = data.litEdges.map((pair) => view.edges.get(pair.join(">"))).filter(Boolean);
    if (data.litNodes.length || edges.length) view.lift(brush, data.litNodes, edges, null);
    for (const [id, state] of Object.entries(data.states)) {
      brush.node(view.nodes.get(id), state, { labelled: state === "current" });
    }
    for (const [id, words] of Object.entries(data.tags)) {
      if (!brush.dots) brush.tag(view.nodes.get(id), words, words === "✗" ? "alert" : "reported");
    }
  };
  view.show(data.graph, applyTheme(root));
  return () => {
    view.destroy();
    root.remove();
    parentElement.view = null;
  };
}
