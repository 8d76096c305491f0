import { el, panel } from "../../dom.js";
import { applyMove } from "../state.js";

const ARRAY_WIDTH = 23; // em

/** The heap as a tree and as its array. A large heap shows its top. */
export class HeapPanel {
  /** @param {import("../state.js").Trace} trace @param {number} peak */
  constructor(trace, peak) {
    this.nodes = trace.nodes;
    const longest = (texts) => Math.max(...texts.map((text) => text.length));
    const sumLength = longest(Object.values(trace.nodes).map((node) => node.sum));
    const levels = Math.min(Math.max(levelOf(peak - 1) + 1, 3), sumLength > 4 ? 3 : 4);
    const names = Object.entries(trace.nodes).map(([id, node]) => node.name ?? id);
    const named = longest(names) <= (levels === 4 ? 5 : 10);
    const fitting = Math.max(Math.floor(ARRAY_WIDTH / (0.55 * sumLength + 0.9)), 4);
    const cells = Math.min(Math.max(peak, 7), fitting);
    const columns = cells + (peak > cells ? 1 : 0);

    this.branches = el("path");
    const frame = el("path.vacant");
    const lines = el(
      "svg",
      { viewBox: "0 0 100 100", preserveAspectRatio: "none" },
      frame,
      this.branches,
    );
    this.more = el("span.more");
    const slots = Array.from({ length: cells }, (_, slot) =>
      el("span.slot", { style: `width: ${100 / columns}%` }, `${slot}`),
    );
    this.tree = {
      layer: el("div.entries", { "aria-hidden": "true" }),
      slots: 2 ** levels - 1,
      named,
      size: { maxWidth: `${200 / 2 ** levels - 0.5}%` },
      at(slot) {
        const width = 2 ** levelOf(slot);
        return [(100 * (slot + 1.5 - width)) / width, (100 * (levelOf(slot) + 0.5)) / levels];
      },
    };
    this.array = {
      layer: el("div.entries", { role: "group", "aria-label": "Heap array" }),
      slots: cells,
      size: { width: `${100 / columns}%` },
      at: (slot) => [(100 * (Math.min(slot, cells) + 0.5)) / columns, 50],
    };
    frame.setAttribute("d", this.branchesTo(this.tree.slots));
    this.element = panel(
      "heap-panel",
      "Heap, as a tree and as its array",
      el(`div.tree.levels-${levels}`, {}, lines, this.tree.layer),
      el("div.array", {}, ...slots, this.more, this.array.layer),
    );
  }

  /** @param {import("../state.js").State} state @param {import("../state.js").Motion} [motion] */
  render({ heap, step }, motion) {
    // One level more than is shown, so that a branch runs off the edge where the heap goes on.
    const drawn = Math.min(heap.length, 2 * this.tree.slots + 1);
    this.branches.setAttribute("d", this.branchesTo(drawn));
    const hidden = heap.length - this.array.slots;
    this.more.textContent = hidden > 0 ? `+${hidden}` : "";
    const history = motion ? snapshots(motion) : [heap];
    for (const form of [this.tree, this.array]) this.fill(form, history, step, motion?.duration);
  }

  /** @param {number} count of slots @returns {string} an SVG path that joins each to its parent */
  branchesTo(count) {
    const { at } = this.tree;
    const children = [...Array(count).keys()].slice(1);
    return children.map((slot) => `M${at((slot - 1) >> 1)}L${at(slot)}`).join("");
  }

  /**
   * Place the entries where they end up, then animate them through where they have been.
   * @param {object} form @param {string[][]} history
   * @param {import("../state.js").Step} step @param {number} [duration]
   */
  fill(form, history, step, duration) {
    const ids = new Set(history.toReversed().flatMap((heap) => heap.slice(0, form.slots)));
    // Entries are kept from step to step: laying out new text is the costly part of a step.
    const kept = new Map([...form.layer.children].map((entry) => [entry.dataset.node, entry]));
    for (const [id, entry] of kept) if (!ids.has(id)) entry.remove();
    for (const [order, id] of [...ids].entries()) {
      const slots = history.map((heap) => heap.indexOf(id));
      const frames = slots.map((slot) => {
        const [x, y] = form.at(slot < 0 ? slots.find((other) => other >= 0) : slot);
        const opacity = slot >= 0 && slot < form.slots ? 1 : 0;
        return { left: `${x}%`, top: `${y}%`, opacity, easing: "ease-in-out" };
      });
      const entry = kept.get(id) ?? this.entry(id, form.named);
      const occupant = form.layer.children[order] ?? null;
      if (occupant !== entry) form.layer.insertBefore(entry, occupant);
      const { left, top, opacity } = frames.at(-1);
      Object.assign(entry.style, form.size, { left, top });
      entry.className = id === step.node ? `entry just-${step.op}` : "entry";
      if (!opacity) entry.classList.add("leaving");
      entry.motion?.cancel();
      if (new Set(slots).size > 1) {
        entry.motion = entry.animate(frames, duration);
        entry.motion.onfinish = () => entry.matches(".leaving") && entry.remove();
      }
    }
  }

  /** @param {string} id @param {boolean} named @returns {HTMLElement} */
  entry(id, named) {
    const { sum, name = id } = this.nodes[id];
    const above = named ? el("small", {}, name) : "";
    const attributes = { title: `${name}: ${sum}`, "data-node": id, translate: "no" };
    return el("span.entry", attributes, above, el("b", {}, sum));
  }
}

/**
 * The heap before a motion and after each move in it. An entry that is on its way out is left
 * out at once: it should be seen to leave from where it was, not from the last slot.
 * @param {import("../state.js").Motion} motion @returns {string[][]}
 */
function snapshots(motion) {
  const heap = [...motion.heap];
  const history = [[...heap]];
  for (const { moves = [], node } of motion.steps) {
    moves.forEach((move, index) => {
      applyMove(heap, move, node);
      if (moves[index + 1]?.[0] !== "drop") history.push([...heap]);
    });
  }
  return history;
}

/** @param {number} slot @returns {number} */
function levelOf(slot) {
  return Math.floor(Math.log2(slot + 1));
}
