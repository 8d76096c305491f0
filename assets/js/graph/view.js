import { el, iconButton } from "../dom.js";
import { keepingBits } from "./bits.js";
import { Brush, exists } from "./brush.js";
import { fadeFrom } from "./fade.js";

const LARGEST_FIT = 2.2;
const MARGIN = 12;
const PHONE_WIDTH = 480;
const BAND_LABEL = 24; // px
const READABLE_LABEL = 11.5; // px
/** By kind, in the order of painting. More edges than this are drawn paler. */
const MOST_AT_FULL_STRENGTH = { incremental: 80, static: 400, plain: 400, broken: Infinity };

/**
 * A graph on screen, in two layers. vis-network holds the nodes and the camera and draws what
 * never changes; as its edges cannot bend round nodes, ours are painted in its drawing hook.
 * Whatever changes from moment to moment goes on a second canvas, which is far quicker to redraw.
 */
export class GraphView {
  /** @type {(brush: Brush) => void} paints the changing layer */
  decorate = () => {};
  /** @type {(id: string) => string} what the text equivalent adds about a node */
  describe = () => "";
  /** @type {(id: string) => boolean} whether a node can be hovered and is listed */
  isShown = () => true;
  /** @type {((id: string | null) => void) | null} */
  onSelect = null;
  /** How strongly the unchanging layer is drawn; the bands always are. */
  strength = { nodes: 1, edges: 1 };
  hovered = null;
  zoomed = false;
  /** Device pixels per CSS pixel, when the canvases were last sized. */
  density = 1;

  constructor() {
    this.surface = el("div.graph-surface", { role: "img" });
    this.overlay = /** @type {HTMLCanvasElement} */ (
      el("canvas.graph-overlay", { "aria-hidden": "true" })
    );
    this.listing = el("ul.graph-text", { hidden: "", tabindex: 0, "aria-label": "Graph as text" });
    this.tools = el(
      "div.graph-tools",
      {},
      iconButton("Zoom in", "M5 12h14M12 5v14", () => this.zoom(1.6)),
      iconButton("Zoom out", "M5 12h14", () => this.zoom(1 / 1.6)),
      iconButton("Fit the graph", "M5 7h14v10H5z", () => this.fit()),
      iconButton("Show the graph as text", "M5 7h14M5 12h14M5 17h9", () => {
        this.listing.hidden = !this.listing.hidden;
        this.repaint();
      }),
    );
    this.element = el("div.graph", {}, this.surface, this.overlay, this.listing);
    // A plain wheel should scroll the page; Ctrl and pinching zoom.
    this.element.addEventListener("wheel", (e) => e.ctrlKey || e.stopPropagation(), true);
    this.surface.addEventListener("pointermove", (event) => this.hover(this.nodeAt(event)));
    this.surface.addEventListener("pointerleave", () => this.hover(null));
    this.resizing = new ResizeObserver(() => {
      if (this.source && this.suited() !== this.graph) this.show(this.source, this.colours);
      this.fit();
    });
    this.resizing.observe(this.element);
    this.watchDensity();
    document.fonts.load('500 14px "Source Code Pro"').then(() => this.network?.redraw());
  }

  /** Moving the window to another screen can change the density and leave the size as it is. */
  watchDensity() {
    this.densityQuery = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    this.densityQuery.onchange = () => {
      this.densityQuery.onchange = null;
      this.watchDensity();
      this.fit();
    };
  }

  /**
   * Draw a graph. If only its edges differ from those on screen, they fade out and in.
   * @param {import("./brush.js").Graph} source
   * @param {import("../theme.js").Colours} colours
   */
  show(source, colours) {
    this.source = source;
    const graph = this.suited();
    const sameNodes = same(graph.nodes, this.graph?.nodes);
    if (sameNodes && !same(graph.edges, this.graph.edges)) {
      fadeFrom([this.surface.querySelector("canvas"), this.overlay], colours.paper);
    }
    this.graph = graph;
    this.colours = colours;
    this.hovered = null;
    this.nodes = new Map(graph.nodes.map((node) => [node.id, node]));
    this.edges = new Map(graph.edges.map((edge) => [`${edge.from}>${edge.to}`, edge]));
    const summary = `${graph.nodes.length} nodes, ${graph.edges.filter(exists).length} edges`;
    this.surface.setAttribute("aria-label", `${graph.title}: ${summary}`);
    if (sameNodes) this.network.redraw();
    else this.build();
  }

  /** @returns {import("./brush.js").Graph} the layout that suits the room */
  suited() {
    const { source, element } = this;
    if (!element.clientWidth) return source;
    if (!source.layouts) return (element.clientWidth < PHONE_WIDTH && source.narrow) || source;
    // The one with the largest labels, but labels with bits come first if they can be read.
    const pixels = (graph) => graph.metrics.fontSize * this.framing(graph.metrics).scale;
    const all = [source, ...source.layouts].sort((a, b) => pixels(b) - pixels(a));
    return all.find((graph) => !graph.sumsOnly && pixels(graph) >= READABLE_LABEL) ?? all[0];
  }

  /**
   * @param {Record<string, number>} layout a graph's metrics
   * @returns {{scale: number, position: {x: number, y: number}}} the camera that shows all of it
   */
  framing(layout) {
    const { clientWidth: width, clientHeight: height } = this.element;
    const across = width - (width < PHONE_WIDTH ? MARGIN : 2 * MARGIN);
    const scaleFor = (down) => Math.min(across / layout.width, down / layout.height);
    // Band labels keep their size on screen, so a shrunken graph needs room above it.
    const above = Math.max(0, BAND_LABEL - layout.header * scaleFor(height));
    const scale = Math.min(scaleFor(height - MARGIN - above), LARGEST_FIT);
    return { scale, position: { x: layout.width / 2, y: (layout.height - above / scale) / 2 } };
  }

  build() {
    this.network?.destroy();
    const { boxWidth: width, boxHeight: height } = this.graph.metrics;
    const ctxRenderer = ({ id }) => ({
      drawNode: () => this.base.node(this.nodes.get(id), "plain", { alpha: this.strength.nodes }),
      nodeDimensions: { width, height },
    });
    const options = { ...this.graph.options, nodes: { ctxRenderer } };
    this.network = new vis.Network(this.surface, { nodes: this.graph.nodes }, options);
    this.surface.firstElementChild.removeAttribute("tabindex");
    this.network.on("beforeDrawing", (ctx) => this.paintEdges(ctx));
    this.network.on("afterDrawing", () => this.repaint());
    this.network.on("zoom", () => this.setZoomed(true));
    this.network.on("click", ({ event }) => this.onSelect?.(this.nodeAt(event.srcEvent)));
    this.base = this.brush(this.overlay.getContext("2d")); // vis may draw before its hook runs
    this.fit();
  }

  /** @param {CanvasRenderingContext2D} ctx */
  paintEdges(ctx) {
    this.base = this.brush(ctx);
    this.base.bands();
    for (const kind of Object.keys(MOST_AT_FULL_STRENGTH)) {
      const edges = this.graph.edges.filter((edge) => edge.kind === kind);
      for (const group of [edges.filter((edge) => !exists(edge)), edges.filter(exists)]) {
        const thinning = Math.min(1, (MOST_AT_FULL_STRENGTH[kind] / group.length) ** 0.65);
        const alpha = thinning * this.strength.edges;
        if (alpha) this.base.edges(group, { alpha });
      }
    }
  }

  /** Redraw the changing layer alone. */
  repaint() {
    // In case the browser has not told `watchDensity`.
    if (this.density !== devicePixelRatio) requestAnimationFrame(() => this.fit());
    const ctx = this.overlay.getContext("2d");
    ctx.clearRect(0, 0, this.overlay.width, this.overlay.height);
    const origin = this.network.canvasToDOM({ x: 0, y: 0 });
    const scale = this.network.getScale();
    ctx.save();
    ctx.scale(this.density, this.density);
    ctx.transform(scale, 0, 0, scale, origin.x, origin.y);
    const brush = this.brush(ctx);
    this.decorate(brush);
    if (this.hovered) this.lift(brush, [this.hovered], this.edgesAt(this.hovered), this.hovered);
    ctx.restore();
    if (!this.listing.hidden) this.list();
  }

  /**
   * Fade the graph and bring some of it forward.
   * @param {Brush} brush @param {string[]} ids
   * @param {import("./brush.js").GraphEdge[]} edges @param {string | null} focus
   */
  lift(brush, ids, edges, focus) {
    brush.veil();
    brush.edges(edges, { weight: edges.length > 40 ? 1.1 : 1.6 });
    const ends = new Set(edges.flatMap((edge) => [edge.from, edge.to]));
    for (const id of ends) brush.node(this.nodes.get(id), "plain");
    for (const id of ids) brush.node(this.nodes.get(id), "lit");
    if (focus) brush.node(this.nodes.get(focus), "current", { labelled: true });
  }

  /** @param {string} id @returns {import("./brush.js").GraphEdge[]} */
  edgesAt(id) {
    const touching = this.graph.edges.filter((edge) => edge.from === id || edge.to === id);
    return touching.filter((edge) => this.isShown(edge.from) && this.isShown(edge.to));
  }

  list() {
    const value = this.graph.bands.length ? ", sum " : ", score ";
    const name = (id) => this.nodes.get(id).label.replace(/\n= |[\n\t]/, value);
    const children = new Map([...this.nodes.keys()].filter(this.isShown).map((id) => [id, []]));
    for (const edge of this.graph.edges.filter((edge) => exists(edge) && this.isShown(edge.to))) {
      const kind = edge.kind === "plain" ? "" : ` (${edge.kind})`;
      children.get(edge.from)?.push(name(edge.to) + kind);
    }
    const lines = [...children].map(([id, targets]) => {
      const leads = targets.length ? ` leads to ${targets.join("; ")}` : "";
      return el("li", {}, ...keepingBits(`${name(id)}${this.describe(id)}${leads}`));
    });
    this.listing.replaceChildren(...lines);
  }

  fit() {
    const { clientWidth: width, clientHeight: height } = this.element;
    if (!this.network || Math.min(width, height) <= MARGIN + BAND_LABEL) return; // no room yet
    this.density = devicePixelRatio;
    this.overlay.width = width * this.density;
    this.overlay.height = height * this.density;
    Object.assign(this.overlay.style, { width: `${width}px`, height: `${height}px` });
    this.network.setSize(`${width}px`, `${height}px`);
    const camera = this.framing(this.graph.metrics);
    this.fitted = camera.scale;
    this.network.moveTo(camera);
    this.setZoomed(false);
    this.network.redraw();
  }

  /** @param {number} factor */
  zoom(factor) {
    const scale = this.network.getScale() * factor;
    if (scale <= this.fitted * 1.01) return this.fit();
    this.network.moveTo({ scale: Math.min(scale, 2 * LARGEST_FIT) });
    this.setZoomed(true);
  }

  /** Only a zoomed graph can be dragged; otherwise a swipe scrolls the page. @param {boolean} on */
  setZoomed(on) {
    this.element.classList.toggle("zoomed", on);
    if (on !== this.zoomed || !on) this.network.setOptions({ interaction: { dragView: on } });
    this.zoomed = on;
  }

  /** @param {string | null} id */
  hover(id) {
    if (id === this.hovered) return;
    this.hovered = id;
    this.surface.style.cursor = id && this.onSelect ? "pointer" : "";
    this.repaint();
  }

  /** The node under the pointer, or a dot near it. @param {PointerEvent} event */
  nodeAt(event) {
    const frame = this.surface.getBoundingClientRect();
    const onSurface = { x: event.clientX - frame.left, y: event.clientY - frame.top };
    const { x, y } = this.network.DOMtoCanvas(onSurface);
    const slack = 8 / this.network.getScale();
    const { boxWidth, boxHeight } = this.graph.metrics;
    const [reachX, reachY] = [Math.max(boxWidth / 2, slack), Math.max(boxHeight / 2, slack)];
    const distance = (node) =>
      Math.max(Math.abs(node.x - x) / reachX, Math.abs(node.y - y) / reachY);
    const nearest = this.graph.nodes.reduce((a, b) => (distance(b) < distance(a) ? b : a));
    return distance(nearest) <= 1 && this.isShown(nearest.id) ? nearest.id : null;
  }

  /** @param {CanvasRenderingContext2D} ctx @returns {Brush} */
  brush(ctx) {
    return new Brush(ctx, this.graph, this.nodes, this.colours, this.network.getScale());
  }

  destroy() {
    this.resizing.disconnect();
    this.densityQuery.onchange = null;
    this.network?.destroy();
    this.network = null;
  }
}

/** @param {object} a @param {object | undefined} b @returns {boolean} */
function same(a, b) {
  return a === b || JSON.stringify(a) === JSON.stringify(b);
}
