import { el } from "../dom.js";
import { mount as mountGraph } from "../graph/component.js";
import { applyTheme } from "../theme.js";
import { Marks } from "./marks.js";
import { Screenshot } from "./screenshot.js";

/**
 * @typedef {{id: string, children: string[], whyNot: Record<string, string>}} FigureNode
 * @typedef {{figure: number, nodes: FigureNode[], ours: object}} Data from lesson/figures/panels.py
 */

/**
 * The component that sets the reader's copy of a figure beside ours.
 * @param {{parentElement: ComponentRoot, data: Data}} component
 * @returns {() => void} clean-up
 */
export function mount({ parentElement, data }) {
  const close = () => {
    parentElement.comparison?.close();
    parentElement.comparison = null;
  };
  if (parentElement.comparison?.data.figure !== data.figure) close();
  parentElement.comparison ??= new Comparison(parentElement, data);
  parentElement.comparison.draw();
  return close;
}

/** The reader goes through the nodes, and marks the arrows out of each that differ. */
class Comparison {
  /** @param {ComponentRoot} parent @param {Data} data */
  constructor(parent, data) {
    this.data = data;
    this.marks = new Marks(data.figure);
    this.screenshot = new Screenshot(data.figure);
    this.ours = /** @type {any} */ (el("div"));
    this.question = el("span.question", { role: "status" });
    this.arrows = el("span.arrows");
    this.summary = el("div.summary");
    this.another = document.createElement("select");
    this.another.setAttribute("aria-label", "Add an arrow that only your copy has");
    this.another.onchange = () => this.mark(this.another.value, true);
    const previous = el("button", { type: "button", onclick: () => this.step(-1) }, "Previous");
    this.next = el("button.primary", { type: "button", onclick: () => this.step(1) });
    const buttons = el("span.steps", {}, previous, this.next);
    const bar = el("div.bar", {}, this.question, this.arrows, this.another, buttons);
    const pictures = el("div.pictures", {}, this.screenshot.element, this.ours);
    this.root = parent.appendChild(el("div.topk.compare", {}, bar, pictures, this.summary));
  }

  /** @param {() => void} edit */
  change(edit) {
    this.marks.change(edit);
    this.draw();
  }

  /** Going forward counts the node as checked. @param {1 | -1} direction */
  step(direction) {
    const { node, marks } = this;
    const { nodes } = this.data;
    this.change(() => {
      if (direction > 0) marks.checked.add(node.id);
      marks.current = nodes.at((nodes.indexOf(node) + direction) % nodes.length).id;
    });
  }

  /** @param {string} child @param {boolean} differs */
  mark(child, differs) {
    this.change(() => {
      this.marks.current = this.node.id;
      this.marks.set(this.node.id, child, differs);
    });
    const box = this.arrows.querySelector(`[value="${child}"]`);
    /** @type {HTMLElement} */ (box ?? this.another).focus();
  }

  draw() {
    const { nodes } = this.data;
    applyTheme(this.root);
    this.node = nodes.find(({ id }) => id === this.marks.current) ?? nodes[0];
    this.drawBar();
    this.drawOurs();
    this.summary.replaceChildren(...this.summarise());
  }

  /** @param {FigureNode} node @returns {string[]} the ends of its arrows that differ */
  differences({ id, children, whyNot }) {
    return [...children, ...Object.keys(whyNot)].filter((end) => this.marks.differs(id, end));
  }

  drawBar() {
    const { id, children, whyNot } = this.node;
    const { nodes } = this.data;
    const differing = this.differences(this.node);
    const ends = [...new Set([...children, ...differing])];
    const count = `Node ${nodes.indexOf(this.node) + 1} of ${nodes.length}. `;
    const leads = ends.length ? " leads to" : " leads nowhere.";
    this.question.replaceChildren(count, "In your copy, ", bits(id), leads);
    const box = (end) => {
      const differs = differing.includes(end);
      const onchange = () => this.mark(end, !differs);
      const input = el("input", { type: "checkbox", value: end, onchange });
      input.toggleAttribute("checked", children.includes(end) !== differs);
      return el(differs ? "label.differs" : "label", {}, input, bits(end));
    };
    this.arrows.replaceChildren(...ends.map(box));
    const others = nodes.filter((other) => other.id in whyNot && !ends.includes(other.id));
    const options = others.map((other) => el("option", { translate: "no" }, other.id));
    this.another.replaceChildren(el("option", { hidden: "" }, "Add an arrow to…"), ...options);
    this.another.selectedIndex = 0;
    this.next.textContent = differing.length ? "Next node" : "Same, next node";
  }

  drawOurs() {
    const { id, children } = this.node;
    const checked = this.data.nodes.filter((node) => this.marks.checked.has(node.id));
    const tags = checked.map((node) => [node.id, this.differences(node).length ? "✗" : "✓"]);
    const data = {
      ...this.data.ours,
      litNodes: [id, ...children],
      litEdges: children.map((child) => [id, child]),
      states: { [id]: "current" },
      tags: Object.fromEntries(tags),
    };
    const goTo = (_trigger, clicked) =>
      this.change(() => {
        this.marks.current = clicked.id === "none" ? id : clicked.id;
      });
    this.closeOurs = mountGraph({ parentElement: this.ours, data, setTriggerValue: goTo });
  }

  /** @returns {(HTMLElement | string)[]} */
  summarise() {
    const { figure, nodes } = this.data;
    const checked = nodes.filter(({ id }) => this.marks.checked.has(id)).length;
    if (!checked) return ["Untick each arrow that your copy lacks, and add any that only it has."];
    const lines = nodes.flatMap((node) =>
      this.differences(node).map((end) => {
        const why = node.whyNot[end];
        const words = why ? ` is only in your copy. ${why}` : " is missing from your copy.";
        return el("li", {}, bits(`${node.id} → ${end}`), words);
      }),
    );
    const agrees = checked === nodes.length && !lines.length;
    const edges = nodes.flatMap((node) => node.children).length;
    const found = lines.length === 1 ? "1 difference" : `${lines.length || "no"} differences`;
    const verdict = agrees
      ? `✓ Your copy agrees with Figure ${figure}: all ${nodes.length} nodes and ${edges} edges.`
      : `You have checked ${checked} of ${nodes.length} nodes, and marked ${found}.`;
    const onclick = () => this.change(() => this.marks.clear());
    return [
      el(agrees ? "b.agrees" : "b", {}, verdict),
      el("button", { type: "button", onclick }, "Clear the marks"),
      this.marks.unsaved ? "This browser cannot keep them once you leave the page." : "",
      el("ul", {}, ...lines),
    ];
  }

  close() {
    this.closeOurs();
    this.screenshot.listening.abort();
    this.root.remove();
  }
}

/** @param {string} text @returns {HTMLElement} */
function bits(text) {
  return el("code", { translate: "no" }, text);
}
