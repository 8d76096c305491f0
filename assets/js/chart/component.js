import { el, saveFile } from "../dom.js";
import { applyTheme } from "../theme.js";
import { chartTemplate } from "./style.js";

const CONFIG = { displayModeBar: false, showTips: false };
const NOT_LOADED = "The chart could not load. Check your connection, and reload the page.";

/** @typedef {{name: string, csv: string, data: object[], layout: Record<string, any>}} Chart */

/**
 * The component for the charts of topk/pagekit/chart.py.
 * @param {object} component
 * @param {ComponentRoot} component.parentElement
 * @param {{charts: Chart[], across: number}} component.data
 * @param {Record<string, string>} component.siteFiles addresses by name
 * @returns {() => void} clean-up
 */
export function mount({ parentElement, data, siteFiles }) {
  /** @type {HTMLElement} */
  const root =
    parentElement.querySelector(".charts") ?? parentElement.appendChild(el("div.topk.charts"));
  root.style.setProperty("--across", String(data.across));
  const template = chartTemplate(applyTheme(root));
  parentElement.views ??= [];
  /** @type {ChartView[]} */
  const views = parentElement.views;
  for (const view of views.splice(data.charts.length)) view.remove();
  data.charts.forEach((chart, index) => {
    views[index] ??= new ChartView(root, siteFiles["plotly.js"]);
    views[index].show(chart, template);
  });
  return () => {
    for (const view of views.splice(0)) view.remove();
  };
}

/** One chart, with its title and its download. The title is HTML, since plotly never wraps one. */
class ChartView {
  /** @param {HTMLElement} parent @param {string} plotlyAddress */
  constructor(parent, plotlyAddress) {
    this.plotlyAddress = plotlyAddress;
    this.title = el("figcaption");
    this.plot = el("div.plot", { translate: "no" });
    this.download = el("button", { type: "button" }, "Chart data (CSV)");
    this.element = parent.appendChild(el("figure.chart", {}, this.title, this.plot, this.download));
    this.resizes = new ResizeObserver(() => this.draw());
    this.resizes.observe(this.plot);
  }

  /** @param {Chart} chart @param {object} template */
  show({ name, csv, data, layout: { title, ...layout } }, template) {
    this.title.textContent = title.text;
    this.plot.style.height = `${layout.height}px`;
    this.download.hidden = !data.length;
    this.download.onclick = () => saveFile(`${name}.csv`, csv, "text/csv");
    this.figure = { data, layout: { ...layout, template } };
    this.draw();
  }

  async draw() {
    const plotly = await loadPlotly(this.plotlyAddress);
    if (!plotly) this.plot.textContent = NOT_LOADED;
    const width = this.plot.clientWidth;
    if (!plotly || !width) return;
    // An unchanged chart is left alone, and so keeps its zoom.
    const wanted = JSON.stringify({ ...this.figure, layout: { ...this.figure.layout, width } });
    if (wanted === this.drawn) return;
    if (!this.drawn) this.plot.replaceChildren();
    this.drawn = wanted;
    plotly.react(this.plot, { ...JSON.parse(wanted), config: CONFIG });
  }

  remove() {
    this.resizes.disconnect();
    if (this.drawn) globalThis.Plotly.purge(this.plot);
    this.element.remove();
  }
}

/** @type {Promise<any> | null} */
let loading = null;

/**
 * plotly.js is megabytes long, so only a chart loads it.
 * @param {string} src @returns {Promise<any>} undefined on failure
 */
function loadPlotly(src) {
  loading ??= new Promise((resolve) => {
    const done = () => {
      if (!globalThis.Plotly) loading = null; // the next change tries again
      resolve(globalThis.Plotly);
    };
    document.head.append(el("script", { src, onload: done, onerror: done }));
  });
  return loading;
}
