/**
 * The nodes in their states. Most steps change none of them, and copying the last drawing is
 * quicker than writing every label again.
 */
export class SettledNodes {
  canvas = document.createElement("canvas");
  drawnFrom = [];

  /**
   * @param {import("../../graph/view.js").GraphView} view
   * @param {CanvasRenderingContext2D} target
   * @param {Map<string, import("../../graph/brush.js").Look>} looks by node
   */
  paint(view, target, looks) {
    const { width, height } = target.canvas;
    if (!width || !height) return;
    const transform = target.getTransform();
    const details = [width, height, transform, document.fonts.status, ...looks].join();
    const inputs = [view.graph, view.colours, details];
    if (inputs.some((input, index) => input !== this.drawnFrom[index])) {
      this.drawnFrom = inputs;
      Object.assign(this.canvas, { width, height }); // which also clears it
      const ctx = this.canvas.getContext("2d");
      ctx.setTransform(transform);
      const brush = view.brush(ctx);
      for (const [id, look] of looks) brush.node(view.nodes.get(id), look);
    }
    target.save();
    target.resetTransform();
    target.drawImage(this.canvas, 0, 0);
    target.restore();
  }
}
