/**
 * The types are those of docs/trace-format.md.
 * @typedef {["add"] | ["drop"] | ["swap", number, number]} Move
 * @typedef {object} Stored
 * @property {Record<string, number>} fields
 * @property {{first: number[], length: number, sharedFrom: number | null}} [tail]
 *
 * @typedef {object} Step
 * @property {"insert" | "extract" | "duplicate" | "skip" | "prune" | "done"} op
 * @property {string} line
 * @property {string} say
 * @property {string} [summary]
 * @property {string} [node]
 * @property {Move[]} [moves]
 * @property {{members: string, sum: string}} [report]
 * @property {Record<string, number>} [pointers]
 * @property {Stored} [stored]
 * @property {string} [rule]
 * @property {string} [detail]
 * @property {string} [fault]
 * @property {string[]} [marked]
 *
 * @typedef {object} Trace
 * @property {string} title
 * @property {import("../graph/brush.js").Graph} graph
 * @property {import("../graph/brush.js").Graph | null} closeUp
 * @property {boolean} implicit
 * @property {boolean} whole
 * @property {boolean} hasSeenSet
 * @property {{tag: string, depth: number, text: string}[]} pseudocode
 * @property {Record<string, string>} [pointers] the meaning of each
 * @property {number} [n] this and the next two are only in a walk over subsets
 * @property {string[]} [numbers]
 * @property {string[] | null} [names]
 * @property {Record<string, {sum: string, positions?: number[], name?: string}>} nodes
 * @property {Step[]} steps
 *
 * @typedef {{lanes: Trace[], frames: number[][], stops: number[], hiddenPanels: string[]}} Show
 *
 * @typedef {object} State what the panels draw
 * @property {Step} step
 * @property {Step[]} round the latest extraction and the steps since
 * @property {Step[]} children the round's steps about children, and any skips that come next
 * @property {string[]} heap
 * @property {Step[]} output
 * @property {Map<string, import("../graph/brush.js").Look>} looks of the nodes created so far
 * @property {string[]} followed edges, as "parent>child"
 * @property {{insertions: number, duplicates: number, peak: number}} counts
 *
 * @typedef {{heap: string[], steps: Step[], duration: number}} Motion how a state was reached
 */

const LOOK_AFTER = { insert: "heap", extract: "reported", prune: "pruned" };

/**
 * Replay the recording from its start. That takes about a millisecond, and with no undo to get
 * wrong, going back restores everything exactly.
 * @param {Trace} trace @param {number} index @returns {State}
 */
export function stateAt(trace, index) {
  const counts = { insertions: 0, duplicates: 0, peak: 0 };
  const state = { round: [], heap: [], output: [], looks: new Map(), followed: [], counts };
  for (const step of trace.steps.slice(0, index + 1)) {
    if (step.op === "extract" || step.op === "done") state.round = [];
    if (step.op === "extract" || state.round.length) state.round.push(step);
    for (const move of step.moves ?? []) applyMove(state.heap, move, step.node);
    if (step.op in LOOK_AFTER) state.looks.set(step.node, LOOK_AFTER[step.op]);
    // The repair's empty subset is extracted, but not reported.
    if (step.op === "extract" && !step.report) state.looks.set(step.node, "pruned");
    if (step.report) state.output.push(step);
    if (step.op === "insert") counts.insertions += 1;
    if (step.op === "insert" && step.rule) {
      state.followed.push(`${state.round[0].node}>${step.node}`);
    }
    if (step.op === "duplicate") counts.duplicates += 1;
    counts.peak = Math.max(counts.peak, state.heap.length);
  }
  // Playing passes over skips, so they are listed as soon as they are next.
  const children = [...state.round.filter((step) => step.rule), ...skipsAfter(trace, index)];
  return { ...state, children, step: trace.steps[index] };
}

/** @param {Trace} trace @param {number} index @returns {Step[]} */
function skipsAfter({ steps }, index) {
  let end = index + 1;
  while (steps[end]?.op === "skip") end += 1;
  return steps.slice(index + 1, end);
}

/** @param {string[]} heap @param {Move} move @param {string} node */
export function applyMove(heap, [action, i, j], node) {
  if (action === "add") heap.push(node);
  else if (action === "drop") heap.pop();
  else [heap[i], heap[j]] = [heap[j], heap[i]];
}
