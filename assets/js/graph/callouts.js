/**
 * Labels for a few nodes of a graph that is drawn as dots. Neighbouring dots are closer together
 * than a label is wide, so each label stands in the nearest free place, with a line to its dot.
 * @typedef {{x: number, y: number, width: number, height: number}} Area around its centre
 */

const GAP = 4; // px
const MOST_ROWS_AWAY = 12;

/**
 * @param {import("./brush.js").Brush} brush
 * @param {string[]} ids the nodes to label
 * @param {string[]} labelled nodes that already have a label where they stand
 */
export function paintCallouts(brush, ids, labelled) {
  const zoom = brush.zoomFor(true);
  const gap = GAP * brush.unit;
  const { boxWidth, boxHeight, width, height } = brush.metrics;
  const size = { width: boxWidth * zoom + gap, height: boxHeight * zoom + gap };
  const nodes = ids.map((id) => brush.nodes.get(id));
  /** @type {Area[]} */
  const taken = [
    ...labelled.map((id) => ({ ...brush.nodes.get(id), ...size })),
    ...nodes.map((node) => ({ ...node, width: 3 * gap, height: 3 * gap })),
  ];
  const lines = new Path2D();
  const labels = nodes.map((node) => {
    const places = placesAround(node, size, 2 * gap, { width, height });
    const place = places.find((area) => !taken.some((other) => overlap(area, other))) ?? places[0];
    taken.push(place);
    lines.moveTo(node.x, node.y);
    lines.lineTo(place.x, place.y);
    return { ...node, x: place.x, y: place.y };
  });
  brush.ctx.strokeStyle = brush.colours.ink;
  brush.stroke(lines, brush.unit, [], 1);
  for (const node of nodes) brush.node(node, "lit");
  for (const label of labels) brush.node(label, "plain", { labelled: true });
}

/**
 * Places to the left and right of a node, nearest first, each moved inside the graph.
 * @param {{x: number, y: number}} node @param {{width: number, height: number}} size
 * @param {number} aside @param {{width: number, height: number}} graph @returns {Area[]}
 */
function placesAround(node, size, aside, graph) {
  const within = (value, extent, most) => Math.max(Math.min(value, most - extent / 2), extent / 2);
  const places = [];
  for (const columns of [0.5, -0.5, 1.5, -1.5]) {
    const x = node.x + columns * size.width + Math.sign(columns) * aside;
    for (let rows = -MOST_ROWS_AWAY; rows <= MOST_ROWS_AWAY; rows += 0.5) {
      const y = node.y + rows * size.height;
      const place = {
        x: within(x, size.width, graph.width),
        y: within(y, size.height, graph.height),
      };
      places.push({ ...place, ...size });
    }
  }
  const distance = ({ x, y }) => Math.hypot(x - node.x, y - node.y);
  return places.sort((a, b) => distance(a) - distance(b));
}

/** @param {Area} a @param {Area} b @returns {boolean} */
function overlap(a, b) {
  const across = Math.abs(a.x - b.x) < (a.width + b.width) / 2;
  return across && Math.abs(a.y - b.y) < (a.height + b.height) / 2;
}
