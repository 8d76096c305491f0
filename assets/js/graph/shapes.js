/**
 * The outlines of edges, the same as topk/draw/export/ writes.
 * @typedef {{x: number, y: number}} Point
 */

/**
 * @param {Path2D} path @param {Point[]} corners @param {number} radius by which bends are rounded
 * @param {number} shortBy how far before the last corner the line stops
 */
export function addLine(path, corners, radius, shortBy) {
  path.moveTo(corners[0].x, corners[0].y);
  for (let i = 1; i < corners.length - 1; i++) {
    const from = towards(corners[i], corners[i - 1], radius);
    const to = towards(corners[i], corners[i + 1], radius);
    path.lineTo(from.x, from.y);
    path.quadraticCurveTo(corners[i].x, corners[i].y, to.x, to.y);
  }
  const stop = towards(corners.at(-1), corners.at(-2), shortBy);
  path.lineTo(stop.x, stop.y);
}

/** @param {Path2D} path @param {Point[]} corners @param {number} length @param {number} width */
export function addArrowhead(path, corners, length, width) {
  const [before, tip] = corners.slice(-2);
  const angle = Math.atan2(tip.y - before.y, tip.x - before.x);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  path.moveTo(tip.x, tip.y);
  for (const aside of [width / 2, -width / 2]) {
    path.lineTo(tip.x - length * cos - aside * sin, tip.y - length * sin + aside * cos);
  }
}

/** @param {Path2D} path @param {number[]} centre @param {number} arm */
export function addCross(path, [x, y], arm) {
  for (const rise of [arm, -arm]) {
    path.moveTo(x - arm, y - rise);
    path.lineTo(x + arm, y + rise);
  }
}

/**
 * The point at a distance from one point on the way to another, but never past halfway.
 * @param {Point} from @param {Point} to @param {number} distance @returns {Point}
 */
function towards(from, to, distance) {
  const part = Math.min(0.5, distance / Math.hypot(to.x - from.x, to.y - from.y));
  return { x: from.x + part * (to.x - from.x), y: from.y + part * (to.y - from.y) };
}
