import { addArrowhead, addCross, addLine } from "./shapes.js";

/**
 * @typedef {{id: string, label: string, x: number, y: number}} GraphNode
 * @typedef {object} GraphEdge
 * @property {string} from
 * @property {string} to
 * @property {string} kind
 * @property {string} status
 * @property {number[]} route the x and y of each corner
 * @property {number[]} [cross] where an edge that is gone is crossed out
 * @typedef {object} Graph made by topk/draw/graph_data.py
 * @property {string} title
 * @property {GraphNode[]} nodes
 * @property {GraphEdge[]} edges
 * @property {object} options
 * @property {Graph | null} narrow the same for a phone
 * @property {Graph[]} [layouts] the same for panels of other shapes, in the player
 * @property {boolean} [sumsOnly] whether its labels leave out the bits
 * @property {{size: number, left: number, right: number}[]} bands
 * @property {Record<string, number>} metrics
 * @typedef {keyof LOOKS} Look
 */

const MONO = '"Source Code Pro", ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace';
const SANS = '"Source Sans", system-ui, sans-serif';
const SMALLEST_LABEL = 7.5; // px; below this, nodes are dots
const DASHES = {
  static: [],
  incremental: [6, 3.5],
  plain: [],
  broken: [3, 2],
  dropped: [1.5, 3.5],
};
const EDGE_COLOURS = {
  static: "static",
  incremental: "incremental",
  plain: "muted",
  broken: "alert",
};
const MOST_DASHED = 1500; // edges; dashing is slow, and cannot be seen among more

/** Each state differs in shape, border or mark as well as in colour. */
const LOOKS = {
  plain: { fill: "paper", line: "outline", text: "ink", border: 1, dot: 2.4 },
  lit: { fill: "accent-tint", line: "accent", text: "ink", border: 2, dot: 4 },
  heap: { fill: "heap-tint", line: "heap", text: "ink", border: 2.5, dot: 3.6, square: true },
  current: { fill: "accent", line: "accent", text: "paper", border: 3, dot: 6 },
  reported: { fill: "reported-tint", line: "reported", text: "ink", border: 1.2, dot: 3.3 },
  pruned: { fill: "band", line: "outline", text: "muted", border: 1, dot: 3.4, struck: true },
  duplicate: { fill: "alert", line: "alert", text: "paper", border: 3, dot: 6, square: true },
  fault: { fill: "alert-tint", line: "alert", text: "ink", border: 3.5, dot: 6 },
};

/** Paints the parts of a graph on a canvas, in the layout's units. */
export class Brush {
  /**
   * @param {CanvasRenderingContext2D} ctx
   * @param {Graph} graph
   * @param {Map<string, GraphNode>} nodes
   * @param {import("../theme.js").Colours} colours
   * @param {number} scale screen pixels per unit
   */
  constructor(ctx, graph, nodes, colours, scale) {
    this.ctx = ctx;
    this.graph = graph;
    this.metrics = graph.metrics;
    this.nodes = nodes;
    this.colours = colours;
    this.scale = scale;
    this.dots = scale * this.metrics.fontSize < SMALLEST_LABEL;
    this.unit = this.dots ? 1 / scale : 1; // dots and their lines keep their size on screen
  }

  bands() {
    const { ctx } = this;
    const size = Math.max(15, 13 / this.scale);
    const top = Math.min(0, this.metrics.header - 1.8 * size);
    const font = `600 ${size}px ${SANS}`;
    ctx.font = font;
    ctx.fillStyle = this.colours.band;
    ctx.beginPath();
    for (const { left, right } of this.graph.bands) {
      ctx.roundRect(left, top, right - left, this.metrics.height - top, 8);
    }
    ctx.fill();
    let taken = -Infinity; // the last bands can be narrower than their names
    for (const band of this.graph.bands) {
      const name = `G${String(band.size).replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[digit])}`;
      const half = ctx.measureText(name).width / 2;
      const x = Math.max((band.left + band.right) / 2, taken + half);
      this.text(name, x, top + size, font, "muted");
      taken = x + half + size / 5;
    }
  }

  /**
   * Edges of one look share a path: thousands of separate strokes would be slow.
   * @param {GraphEdge[]} edges
   * @param {{alpha?: number, weight?: number, colour?: string}} [emphasis]
   */
  edges(edges, { alpha = 1, weight = 1, colour } = {}) {
    const groups = new Map();
    for (const edge of edges) {
      const look = `${edge.kind} ${edge.status}`;
      if (!groups.has(look)) groups.set(look, []);
      groups.get(look).push(edge);
    }
    for (const group of groups.values()) {
      if (exists(group[0]))
        this.arrows(group, alpha, weight, colour ?? EDGE_COLOURS[group[0].kind]);
      else this.droppedEdges(group, alpha, weight, colour ?? "alert");
    }
    this.ctx.globalAlpha = 1;
  }

  /**
   * @param {GraphEdge[]} edges of one kind and status
   * @param {number} alpha @param {number} weight @param {string} colour
   */
  arrows(edges, alpha, weight, colour) {
    const { kind, status } = edges[0];
    const size = (this.unit * (3 + weight)) / 4;
    const withHeads = !this.dots || weight > 1;
    const [lines, heads] = [new Path2D(), new Path2D()];
    for (const corners of edges.map((edge) => this.corners(edge))) {
      // A line stops halfway into its arrowhead, so that the tip stays sharp.
      addLine(
        lines,
        corners,
        this.metrics.cornerRadius,
        withHeads ? (this.metrics.headLength * size) / 2 : 0,
      );
      if (withHeads)
        addArrowhead(heads, corners, this.metrics.headLength * size, this.metrics.headWidth * size);
    }
    const width = this.lineWidth(kind === "broken" ? Math.max(weight, 1.8) : weight);
    this.ctx.strokeStyle = this.colours[colour];
    this.ctx.fillStyle = this.colours[colour];
    if (status === "came" && !this.dots) this.stroke(lines, width + 2, [], alpha * 0.18);
    this.stroke(lines, width, edges.length > MOST_DASHED ? [] : DASHES[kind], alpha);
    this.ctx.fill(heads);
  }

  /**
   * @param {GraphEdge[]} edges
   * @param {number} alpha @param {number} weight @param {string} colour
   */
  droppedEdges(edges, alpha, weight, colour) {
    const [lines, crosses] = [new Path2D(), new Path2D()];
    for (const edge of edges) {
      addLine(lines, this.corners(edge), this.metrics.cornerRadius, 0);
      if (edge.cross && !this.dots) addCross(crosses, edge.cross, this.metrics.crossArm);
    }
    const width = this.lineWidth(weight);
    const dashes = edges.length > MOST_DASHED ? [] : DASHES.dropped;
    this.ctx.strokeStyle = this.colours[colour];
    this.stroke(lines, width, dashes, weight === 1 ? alpha / 2 : alpha);
    this.stroke(crosses, this.lineWidth(1), [], alpha);
  }

  /** A wide, pale stripe along edges that are painted as usual. @param {GraphEdge[]} edges */
  stripe(edges) {
    const lines = new Path2D();
    for (const edge of edges) addLine(lines, this.corners(edge), this.metrics.cornerRadius, 0);
    this.ctx.strokeStyle = this.colours.accent;
    this.stroke(lines, 9 * this.unit, [], 0.3);
    this.ctx.globalAlpha = 1;
  }

  /**
   * @param {GraphNode} node
   * @param {Look} state
   * @param {{labelled?: boolean, alpha?: number}} [how] `labelled` stays readable at any zoom
   */
  node(node, state, { labelled = false, alpha = 1 } = {}) {
    const { ctx, colours } = this;
    const look = LOOKS[state];
    if (!alpha) return;
    const asDot = this.dots && !labelled;
    const zoom = asDot ? this.unit : this.zoomFor(labelled);
    const [width, height] = asDot
      ? [2 * look.dot, 2 * look.dot]
      : [this.metrics.boxWidth, this.metrics.boxHeight];
    const [w, h] = [width * zoom, height * zoom];
    const rounding = asDot ? w / 2 : 7 * zoom;
    ctx.globalAlpha = alpha;
    ctx.beginPath();
    ctx.roundRect(node.x - w / 2, node.y - h / 2, w, h, look.square ? 0 : rounding);
    const solid = asDot && state === "reported"; // most dots are these, and need no outline
    ctx.fillStyle = colours[solid ? look.line : look.fill];
    ctx.fill();
    if (look.struck) {
      ctx.moveTo(node.x - w / 2, node.y + h / 2);
      ctx.lineTo(node.x + w / 2, node.y - h / 2);
    }
    ctx.strokeStyle = colours[look.line];
    ctx.lineWidth = (asDot ? 1.2 : look.border) * zoom;
    if (!solid) ctx.stroke();
    if (!asDot) this.label(node, look.text, zoom);
    ctx.globalAlpha = 1;
  }

  /**
   * What follows a line break or a tab in a label is the node's sum, and is bold.
   * @param {GraphNode} node @param {string} colour @param {number} zoom
   */
  label({ label, x, y }, colour, zoom) {
    const [name, sum = ""] = label.split(/[\n\t]/);
    const font = (weight) => `${weight} ${this.metrics.fontSize * zoom}px ${MONO}`;
    const widest = (this.metrics.boxWidth - 4) * zoom;
    const down = label.includes("\n") ? (this.metrics.lineHeight * zoom) / 2 : 0;
    const across = label.includes("\t") ? 0.3 * this.metrics.fontSize * zoom : 0;
    const nameX = x - across * (sum.length + 1);
    const sumX = x + across * (name.length + 1);
    this.text(name, nameX, y + zoom - down, font(500), colour, widest);
    if (sum) this.text(sum, sumX, y + zoom + down, font(800), colour, widest);
  }

  /**
   * A small tag on a node's top right corner.
   * @param {GraphNode} node @param {string} words @param {string} colour
   */
  tag(node, words, colour) {
    const zoom = this.zoomFor(true);
    this.pill(words, colour, 11.5 * zoom, 15 * zoom, () => [
      node.x + (this.metrics.boxWidth * zoom) / 2,
      node.y - (this.metrics.boxHeight / 2 + 1) * zoom,
    ]);
  }

  /**
   * Words above a node. If `arriving` ends on its top, they go below or beside it.
   * @param {GraphNode} node @param {string} words @param {string} colour
   * @param {GraphEdge} [arriving]
   */
  banner(node, words, colour, arriving) {
    const zoom = this.zoomFor(true);
    const away = (this.metrics.boxHeight / 2 + 15) * zoom;
    const topIsTaken = arriving && arriving.route.at(-1) < node.y - this.metrics.boxHeight / 2 + 1;
    this.pill(words, colour, 14 * zoom, 20 * zoom, (width) => {
      const centred = Math.min(Math.max(node.x, width / 2), this.metrics.width - width / 2);
      if (!topIsTaken) return [centred, node.y - away];
      if (node.y + away + 10 * zoom <= this.metrics.height) return [centred, node.y + away];
      return [node.x + width / 2 + (this.metrics.boxWidth / 2 + 5) * zoom, node.y];
    });
  }

  /**
   * @param {string} words @param {string} colour @param {number} fontSize @param {number} height
   * @param {(width: number) => number[]} place gives its centre
   */
  pill(words, colour, fontSize, height, place) {
    const { ctx } = this;
    const font = `700 ${fontSize}px ${SANS}`;
    ctx.font = font;
    const width = Math.max(height, ctx.measureText(words).width + height / 2);
    const [x, y] = place(width);
    ctx.fillStyle = this.colours[colour];
    ctx.beginPath();
    ctx.roundRect(x - width / 2, y - height / 2, width, height, height / 2);
    ctx.fill();
    this.text(words, x, y + fontSize / 25, font, "paper");
  }

  /** Fade everything painted so far. */
  veil() {
    this.ctx.globalAlpha = 0.72;
    this.ctx.fillStyle = this.colours.paper;
    this.ctx.fillRect(-1e6, -1e6, 2e6, 2e6);
    this.ctx.globalAlpha = 1;
  }

  /** @param {boolean} readable @returns {number} */
  zoomFor(readable) {
    return readable && this.dots ? 12 / (this.metrics.fontSize * this.scale) : 1;
  }

  /** @param {number} weight @returns {number} */
  lineWidth(weight) {
    return (this.dots ? 1 : 1.5) * this.unit * weight;
  }

  /** @param {GraphEdge} edge @returns {import("./shapes.js").Point[]} */
  corners(edge) {
    const points = [];
    for (let i = 0; i < edge.route.length; i += 2) {
      points.push({ x: edge.route[i], y: edge.route[i + 1] });
    }
    if (!this.dots) return points;
    return [this.nodes.get(edge.from), ...points.slice(1, -1), this.nodes.get(edge.to)];
  }

  /** @param {Path2D} path @param {number} width @param {number[]} dashes @param {number} alpha */
  stroke(path, width, dashes, alpha) {
    Object.assign(this.ctx, { lineWidth: width, globalAlpha: alpha });
    this.ctx.setLineDash(dashes.map((length) => length * this.unit));
    this.ctx.stroke(path);
    this.ctx.setLineDash([]);
  }

  /**
   * @param {string} words @param {number} x @param {number} y
   * @param {string} font @param {string} colour @param {number} [widest]
   */
  text(words, x, y, font, colour, widest) {
    const fillStyle = this.colours[colour];
    Object.assign(this.ctx, { font, fillStyle, textAlign: "center", textBaseline: "middle" });
    this.ctx.fillText(words, x, y, widest);
  }
}

/** False for an edge that is drawn only to show that it is gone. @param {GraphEdge} edge */
export function exists(edge) {
  return edge.status === "kept" || edge.status === "came";
}
