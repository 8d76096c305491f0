import { el } from "../../dom.js";
import { legend } from "../../graph/legend.js";
import { GraphView } from "../../graph/view.js";
import { SettledNodes } from "./settled-nodes.js";

const STRENGTH = {
  built: { nodes: 1, edges: 0.6 },
  ghosted: { nodes: 0.3, edges: 0.2 },
  hidden: { nodes: 0, edges: 0 },
};
const BANNERS = { duplicate: ["duplicate: already in T", "alert"], prune: ["pruned", "muted"] };
const WORDS = { heap: " [in the heap]", reported: " [reported]", pruned: " [pruned]" };

/** The graph, with each node in its state and the edge being followed. */
export class GraphPanel {
  /**
   * @param {import("../state.js").Trace} trace
   * @param {import("../state.js").Trace[]} [all] those compared, which get equal legends so that
   *   their graphs get equal room
   */
  constructor(trace, all = [trace]) {
    this.trace = trace;
    this.view = new GraphView();
    this.settled = new SettledNodes();
    this.view.decorate = (brush) => this.state && this.paint(brush);
    this.view.describe = (id) => {
      const name = this.view.graph.sumsOnly ? ` (${id})` : "";
      return name + (WORDS[this.state.looks.get(id)] ?? "");
    };
    // A node that has room only for its sum gives its name on hover.
    this.view.surface.addEventListener("pointermove", () => {
      this.view.surface.title = this.view.graph.sumsOnly ? (this.view.hovered ?? "") : "";
    });
    this.view.isShown = (id) => this.view.strength.nodes > 0 || this.state?.looks.has(id);
    const states = ["heap", "current", "reported"];
    if (trace.whole) states.push("plain");
    if (all.some((each) => each.hasSeenSet)) states.push("duplicate");
    const prunes = ({ steps }) => steps.some((step) => step.op === "prune");
    if (all.some(prunes)) states.push("pruned");
    if (trace.steps.some((step) => step.marked)) states.push("fault");
    const key = legend({ edges: all.flatMap((each) => each.graph.edges) }, states);
    const footer = el("div.graph-footer", {}, key, this.view.tools);
    this.element = el("section.panel.graph-panel", {}, this.view.element, footer);
  }

  /**
   * @param {import("../../theme.js").Colours} colours @param {boolean} hideRest
   * @param {boolean} [preferCloseUp] show only the nodes that the walk reaches, if that helps
   */
  applyTheme(colours, hideRest, preferCloseUp = false) {
    const { implicit, whole, graph, closeUp } = this.trace;
    const rest = hideRest || !whole ? "hidden" : "ghosted";
    this.view.strength = STRENGTH[implicit ? rest : "built"];
    this.view.show(preferCloseUp && closeUp ? closeUp : graph, colours);
  }

  /** @param {import("../state.js").State} state */
  render(state) {
    this.state = state;
    this.view.repaint();
  }

  /** @param {import("../../graph/brush.js").Brush} brush */
  paint(brush) {
    const { nodes, edges } = this.view;
    const { step, round, looks, followed, output } = this.state;
    const current = round[0]?.node;
    const edgeTo = (child) => edges.get(`${current}>${child.node}`);
    if (this.trace.implicit) brush.edges(followed.map((key) => edges.get(key)));
    brush.edges(round.filter((child) => child.op === "insert").map(edgeTo), { weight: 1.5 });
    if (step.rule && step.node) {
      const colour = step.op === "duplicate" ? "alert" : undefined;
      brush.edges([edgeTo(step)], { weight: 2.6, colour });
    }

    this.settled.paint(this.view, brush.ctx, looks);
    if (step.node && step.node !== current) {
      const look = step.op === "duplicate" ? "duplicate" : looks.get(step.node);
      brush.node(nodes.get(step.node), look, { labelled: true });
    }
    if (current) brush.node(nodes.get(current), "current", { labelled: true });
    for (const id of [...round, step].flatMap((each) => each.marked ?? [])) {
      brush.node(nodes.get(id), "fault", { labelled: true });
    }
    const crowded = brush.dots || this.view.graph.sumsOnly;
    output.forEach(({ op, node, fault }, index) => {
      if (op !== "extract" || (crowded && node !== current)) return;
      brush.tag(nodes.get(node), `${index + 1}`, fault ? "alert" : "reported");
    });
    const [words, colour] = step.fault ? [step.fault, "alert"] : (BANNERS[step.op] ?? []);
    if (words && step.node) brush.banner(nodes.get(step.node), words, colour, edgeTo(step));
  }
}
