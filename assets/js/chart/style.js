/**
 * The look of every chart, as a plotly template.
 * @param {import("../theme.js").Colours} colours @returns {object}
 */
export function chartTemplate({ paper, ink, muted, rule }) {
  const font = { family: '"Source Sans", system-ui, sans-serif', size: 13, color: muted };
  const axis = {
    automargin: true,
    gridcolor: rule,
    zerolinecolor: rule,
    spikecolor: muted,
    spikethickness: 1,
    title: { font: { size: 14 }, standoff: 10 },
  };
  const layout = {
    font,
    paper_bgcolor: "transparent",
    plot_bgcolor: "transparent",
    margin: { l: 10, r: 16, t: 12, b: 10, pad: 4 },
    xaxis: { ...axis, showgrid: false, zeroline: false },
    yaxis: axis,
    legend: { orientation: "h", x: 0, y: 1, yanchor: "bottom", font: { color: ink } },
    hoverlabel: { bgcolor: paper, bordercolor: rule, font: { ...font, color: ink } },
  };
  return { layout, data: { bar: [{ outsidetextfont: { color: ink } }] } };
}
