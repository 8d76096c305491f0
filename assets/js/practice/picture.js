import { el } from "../dom.js";
import { legend } from "../graph/legend.js";
import { GraphView } from "../graph/view.js";
import { draftBits, withNode } from "./forms.js";
import { drawPanel } from "./panels.js";
import { Slot } from "./slot.js";

/**
 * @typedef {object} Scene
 * @property {import("./types.js").Question} question
 * @property {import("./types.js").Answer | undefined} draft
 * @property {import("./types.js").Mark | undefined} mark if the question is finished
 * @property {(draft: import("./types.js").Answer | undefined) => void} setDraft
 */

/** A question's graph or panels, with the answer in progress or the solution. */
export class QuestionPicture {
  view = new GraphView();
  legend = new Slot("div");
  panels = new Slot("div.panels");
  footer = el("div.graph-footer", {}, this.legend.element, this.view.tools);
  graph = el("div.still", {}, this.view.element, this.footer);
  element = el("div.picture", {}, this.graph, this.panels.element);

  /**
   * @param {Scene} scene @param {import("../graph/brush.js").Graph[]} networks
   * @param {import("../theme.js").Colours} colours
   */
  render(scene, networks, colours) {
    const { graph } = scene.question;
    this.graph.hidden = !graph;
    this.panels.element.hidden = Boolean(graph);
    if (graph) this.showGraph(scene, networks[graph.network], colours);
    else this.showPanels(scene);
  }

  /**
   * @param {Scene} scene @param {import("../graph/brush.js").Graph} network
   * @param {import("../theme.js").Colours} colours
   */
  showGraph({ question: { graph, form }, draft, mark, setDraft }, network, colours) {
    const { view } = this;
    const picks = form.choices ?? [];
    const lit = mark ? Object.keys(mark.tags ?? {}) : picks.filter((id) => draft?.includes(id));
    const ranks = graph.reported.map((id, index) => [id, `${index + 1}`]);
    const tags = { ...Object.fromEntries(ranks), ...mark?.tags };
    const pick = (id) => picks.includes(id) && setDraft(withNode(form, draft, id));
    view.onSelect = picks.length && !mark ? pick : null;
    view.describe = (id) => (tags[id] ? ` [${tags[id]}]` : "");
    view.decorate = (brush) => {
      for (const id of graph.reported) brush.node(view.nodes.get(id), "reported");
      for (const id of lit) brush.node(view.nodes.get(id), "lit");
      if (graph.subject) brush.node(view.nodes.get(graph.subject), "current", { labelled: true });
      for (const [id, words] of Object.entries(tags)) {
        brush.tag(view.nodes.get(id), words, words === "✗" ? "alert" : "reported");
      }
    };
    this.legend.show(network.edges, () => [legend(network, [])]);
    view.show(network, colours);
  }

  /** @param {Scene} scene */
  showPanels({ question: { panels, form }, draft, mark, setDraft }) {
    const shown = structuredClone(mark?.panels ?? panels);
    if (form.marksStrip && !mark) {
      const given = form.blanks.map(({ name }, index) => [name, Number(draft?.[index])]);
      shown[0].strip.pointers = Object.fromEntries(given);
    }
    const bits = form.type === "bits" && !mark ? draftBits(form, draft) : null;
    const click = (position) => () => {
      const switched = bits[position - 1] === "1" ? "0" : "1";
      setDraft([bits.slice(0, position - 1) + switched + bits.slice(position)]);
    };
    this.panels.show([shown, bits], () => [
      ...shown.map((panel) => drawPanel(panel)),
      bits ? drawPanel({ caption: "Your answer", strip: { bits } }, click) : "",
    ]);
  }
}
