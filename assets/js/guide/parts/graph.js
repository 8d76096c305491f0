import { el } from "../../dom.js";
import { Brush } from "../../graph/brush.js";
import { GraphView } from "../../graph/view.js";

const EDGE_LOOKS = ["static", "incremental", "broken"];
const PRINT_DENSITY = 3; // pixels for each unit of the layout
const PRINT_MARGIN = 6;

/** Here a label's second line need not be a sum, and a plain tree's edges have no kinds. */
class FigureView extends GraphView {
  list() {
    const { nodes, edges } = this.graph;
    const plainEdges = "plainEdges" in this.graph;
    const name = (id) => this.nodes.get(id).label.replace("\n= ", " = ").replace("\n", ": ");
    const target = (edge) => (plainEdges ? name(edge.to) : `${name(edge.to)} (${edge.kind})`);
    const lines = nodes.map(({ id }) => {
      const targets = edges.filter((edge) => edge.from === id).map(target);
      const leads = targets.length ? ` leads to ${targets.join("; ")}` : "";
      return el("li", {}, `${name(id)}${this.describe(id)}${leads}`);
    });
    this.listing.replaceChildren(...lines);
  }
}

/** One of the figure's shared graphs, with the frame's states, tags and edges on top. */
export class GraphPart {
  /**
   * @param {object} figure
   * @param {{shared: Record<string, object>}} figure.data
   * @param {import("../../theme.js").Colours} figure.colours
   * @param {(control: string, value: string) => void} figure.set
   */
  constructor(figure) {
    this.figure = figure;
    this.view = new FigureView();
    this.view.decorate = (brush) => this.paint(brush, this.view.edges);
    this.view.describe = (id) => this.describe(id);
    this.title = el("h3");
    this.key = el("div.legend");
    this.printed = /** @type {HTMLCanvasElement} */ (
      el("canvas.printed", { width: 0, height: 0, "aria-hidden": "true" })
    );
    const footer = el("div.graph-footer", {}, this.key, this.view.tools);
    this.element = el(
      "div.part.graph-part",
      {},
      this.title,
      this.view.element,
      this.printed,
      footer,
    );
  }

  /** @param {object} part made by `graph` in topk/pagekit/interactive/parts.py */
  render(part) {
    const { view, figure } = this;
    const network = figure.data.shared[part.network];
    this.part = part;
    this.title.textContent = part.title;
    this.key.replaceChildren(...Object.entries(part.key).map(keyItem));
    view.onSelect = part.clickable ? (id) => id && figure.set("node", id) : null;
    if (network === this.network && figure.colours === this.colours) {
      view.repaint();
      return;
    }
    this.network = network;
    this.colours = figure.colours;
    this.reserveRoom(network);
    view.strength = { nodes: 1, edges: network.plainEdges ? 0 : 0.75 };
    view.show(network, figure.colours);
  }

  /** @param {import("../../graph/brush.js").Graph} network */
  reserveRoom({ metrics, narrow }) {
    const { style } = this.view.element;
    style.setProperty("--wide", `${metrics.width / metrics.height}`);
    style.setProperty("--narrow", `${narrow.metrics.width / narrow.metrics.height}`);
    style.setProperty("--natural", `${metrics.height}px`);
  }

  /**
   * The graph on screen is redrawn too late when a page is laid out for paper, and too coarsely.
   * So paper gets a finer drawing of its own.
   * @param {import("../../theme.js").Colours} colours
   */
  drawForPaper(colours) {
    const { network, printed } = this;
    printed.width = (network.metrics.width + 2 * PRINT_MARGIN) * PRINT_DENSITY;
    printed.height = (network.metrics.height + 2 * PRINT_MARGIN) * PRINT_DENSITY;
    const ctx = printed.getContext("2d");
    ctx.scale(PRINT_DENSITY, PRINT_DENSITY);
    ctx.translate(PRINT_MARGIN, PRINT_MARGIN);
    const nodes = new Map(network.nodes.map((node) => [node.id, node]));
    const brush = new Brush(ctx, network, nodes, colours, 1);
    brush.bands();
    if (!network.plainEdges) brush.edges(network.edges);
    for (const node of network.nodes) brush.node(node, "plain");
    this.paint(brush, new Map(network.edges.map((edge) => [`${edge.from}>${edge.to}`, edge])));
  }

  /** @param {Brush} brush @param {Map<string, import("../../graph/brush.js").GraphEdge>} edges */
  paint(brush, edges) {
    const { nodes } = brush;
    const { states, tags, leaves, lit, broken } = this.part;
    const named = (names) => names.map((name) => edges.get(name));
    const { plainEdges } = this.network;
    if (plainEdges) brush.edges([...edges.values()], { colour: "outline" });
    brush.edges(named(lit), { weight: 2.2, colour: plainEdges ? "accent" : undefined });
    brush.edges(named(broken), { weight: 2.6, colour: "alert" });
    for (const [id, state] of Object.entries(states)) brush.node(nodes.get(id), state);
    for (const [id, words] of Object.entries(tags)) brush.tag(nodes.get(id), words, "reported");
    for (const id of leaves) underline(brush, nodes.get(id));
  }

  /** @param {string} id @returns {string} */
  describe(id) {
    const { key, states, tags, leaves } = this.part;
    const words = [key[states[id]], tags[id], leaves.includes(id) && "leaf"].filter(Boolean);
    return words.length ? ` [${words.join(", ")}]` : "";
  }

  destroy() {
    this.view.destroy();
  }
}

/**
 * @param {Brush} brush
 * @param {import("../../graph/brush.js").GraphNode} node
 */
function underline({ ctx, colours, metrics, dots, unit }, { x, y }) {
  const { boxWidth, boxHeight } = metrics;
  ctx.fillStyle = colours.ink;
  if (dots) ctx.fillRect(x - 4 * unit, y + 2.5 * unit, 8 * unit, 2.5 * unit);
  else ctx.fillRect(x - boxWidth / 2, y + boxHeight / 2 - 2.5, boxWidth, 4.5);
}

/** @param {[string, string]} entry a look and its meaning @returns {HTMLElement} */
function keyItem([look, words]) {
  const shape = EDGE_LOOKS.includes(look) ? "edge-key" : "node-key";
  return el("span.key", {}, el(`i.${shape}.is-${look}`), words);
}
