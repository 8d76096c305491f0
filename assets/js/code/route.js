/** @typedef {import("../graph/shapes.js").Point} Point */

const CLEARANCE = 4;

/**
 * The shortest way from one node to any other that passes through no third. Python routes only
 * shifts, and a student's wrong edge can join any two nodes.
 * @param {import("../graph/brush.js").Graph} graph @param {string} from @param {string} to
 * @param {number} lane edges with different lanes go round a node at different distances
 * @returns {number[]} the x and y of each corner
 */
export function routeBetween({ nodes, metrics }, from, to, lane) {
  /** @param {number} margin @returns {Point} from a box's centre to its corner */
  const half = (margin) => ({
    x: metrics.boxWidth / 2 + margin,
    y: metrics.boxHeight / 2 + margin,
  });
  const [source, target] = [from, to].map((id) => nodes.find((node) => node.id === id));
  // Off centre, so as not to lie on an edge that runs the other way.
  const aside = from < to ? 7 : -7;
  const [start, end] = [source, target].map(({ x, y }) => ({ x: x + aside, y: y - aside }));
  const corner = half(CLEARANCE + 1 + 3 * (lane % 4));
  const corners = nodes.flatMap(({ x, y }) =>
    [-1, 1].flatMap((i) => [-1, 1].map((j) => ({ x: x + i * corner.x, y: y + j * corner.y }))),
  );
  const reach = half(CLEARANCE);
  /** @param {Point} a @param {Point} b */
  const isClear = (a, b) =>
    nodes.every((node) => {
      if ((a === start && node === source) || (b === end && node === target)) return true;
      const [enters, leaves] = partInside(a, b, node, reach);
      return enters >= leaves;
    });

  // Dijkstra's algorithm.
  const open = [end, ...corners].map((point) => ({ point, length: Infinity, way: [start] }));
  let best = { point: start, length: 0, way: [] };
  while (best.point !== end) {
    for (const next of open) {
      const step = Math.hypot(next.point.x - best.point.x, next.point.y - best.point.y);
      if (best.length + step < next.length && isClear(best.point, next.point)) {
        Object.assign(next, { length: best.length + step, way: [...best.way, best.point] });
      }
    }
    best = open.sort((a, b) => b.length - a.length).pop();
  }
  /** @param {Point} a @param {Point} b @param {Point} node @returns {Point} */
  const onBorder = (a, b, node) => {
    const [, part] = partInside(a, b, node, half(0));
    return { x: a.x + part * (b.x - a.x), y: a.y + part * (b.y - a.y) };
  };
  const first = onBorder(start, best.way[1] ?? end, source);
  const last = onBorder(end, best.way.at(-1), target);
  return [first, ...best.way.slice(1), last].flatMap(({ x, y }) => [x, y]);
}

/**
 * @param {Point} a @param {Point} b @param {Point} centre @param {Point} half of a box
 * @returns {number[]} the fractions of the way from a to b at which it enters and leaves the box
 */
function partInside(a, b, centre, half) {
  let [enters, leaves] = [0, 1];
  for (const axis of ["x", "y"]) {
    const at = (side) => (centre[axis] + side * half[axis] - a[axis]) / (b[axis] - a[axis]);
    enters = Math.max(enters, Math.min(at(-1), at(1)));
    leaves = Math.min(leaves, Math.max(at(-1), at(1)));
  }
  return [enters, leaves];
}
