// The plot of one component against the samples.

const FONT = "12px system-ui, sans-serif";
const PLOT_HEIGHT = 250;
const LONGEST_TICK_LABEL = 22;

function shorten(label) {
  const letters = [...label];
  const half = LONGEST_TICK_LABEL / 2;
  return letters.length <= LONGEST_TICK_LABEL
    ? label
    : `${letters.slice(0, half - 1).join("")}…${letters.slice(-half).join("")}`;
}

const textWidth = (() => {
  const context = Object.assign(document.createElement("canvas").getContext("2d"), { font: FONT });
  return (texts) => Math.max(0, ...texts.map((text) => context.measureText(text).width));
})();

function axisStyle() {
  return {
    font: FONT,
    labelFont: FONT,
    labelSize: 20,
    stroke: colour("muted"),
    grid: { stroke: colour("grid"), width: 1 },
    ticks: { show: false },
  };
}

/** Ticks at round sample numbers, as far apart as their labels need and clear of the sides. */
function sampleTicks(plot, run, min, max) {
  const width = plot.bbox.width / uPlot.pxRatio;
  const left = plot.bbox.left / uPlot.pxRatio;
  const widthOf = (indices) => textWidth(indices.map((index) => shorten(run.label(index))));
  const isOnCanvas = (index) => {
    const x = left + (width * (index - min)) / (max - min);
    const half = widthOf([index]) / 2;
    return x >= half && x + half <= plot.width;
  };
  let step = Math.max(1, roundStep(((max - min) * 60) / width));
  for (; ; step = roundStep(step * 1.5)) {
    const ticks = multiples(step, min + 1, max + 1).map((number) => number - 1);
    const real = ticks.filter((index) => index >= 0 && index < run.count);
    if (real.length < 2 || widthOf(real) + 20 <= (step * width) / (max - min)) {
      const shown = real.filter(isOnCanvas);
      return shown.length > 0 ? shown : [Math.round((min + max) / 2)];
    }
  }
}

function sampleAxis(run) {
  return {
    ...axisStyle(),
    label: "Sample",
    size: 26,
    splits: (plot, _, min, max) => sampleTicks(plot, run, min, max),
    values: (_, ticks) => ticks.map((index) => shorten(run.label(index))),
  };
}

function valueAxis(name, axis) {
  let ticks = [];
  return {
    ...axisStyle(),
    label: shorten(name) + (axis.log ? " (log scale)" : ""),
    size: (_, labels) => Math.max(60, textWidth(labels ?? []) + 12),
    splits(_plot, _axis, bottom, top) {
      ticks = axis.ticks(bottom, top);
      return ticks.map(axis.height);
    },
    values: () => ticks.map((value) => formatNumber(value, 14)),
  };
}

/** Draws a component; `onZoom` hears of the range of indices that the reader drags across. */
function createPlot(host, run, component, axis, view, onZoom) {
  const limits = [component.lower, component.upper].filter((limit) => limit.some(Number.isFinite));
  const tooltip = Object.assign(element("div", "tooltip"), { hidden: true });
  const ink = colour("statistic");
  const options = {
    width: host.clientWidth,
    height: PLOT_HEIGHT,
    padding: [run.change ? 22 : 8, 12, 0, 0],
    legend: { show: false },
    scales: {
      x: { time: false, range: () => view.range() },
      y: { range: (_, low, high) => paddedRange(low, high) },
    },
    axes: [sampleAxis(run), valueAxis(component.name, axis)],
    series: [
      {},
      { stroke: ink, width: 1.25, points: { size: 4, space: 5, fill: ink } },
      ...limits.map(() => ({
        stroke: colour("limit"),
        width: 1.25,
        dash: [6 * uPlot.pxRatio, 4 * uPlot.pxRatio],
        points: { show: false },
      })),
    ],
    cursor: {
      y: false,
      points: { show: false },
      drag: { setScale: false, dist: 4 },
      bind: { dblclick: () => () => onZoom(0, run.count - 1) },
    },
    hooks: {
      drawAxes: [(plot) => drawLeftOut(plot, run), (plot) => drawChangeSet(plot, run)],
      draw: [(plot) => drawChange(plot, run), (plot) => drawMarks(plot, component, axis)],
      setCursor: [(plot) => moveTooltip(tooltip, plot, run, component)],
      setSelect: [(plot) => zoomToSelection(plot, onZoom)],
    },
  };
  const lines = [component.statistic, ...limits].map((column) => heights(column, axis));
  const plot = new uPlot(options, [run.indices, ...lines], host);
  plot.over.append(tooltip);
  selectByTouch(plot);
  return plot;
}

/** uPlot follows only a mouse. */
function selectByTouch(plot) {
  let start = 0;
  const listen = (type, handle) =>
    plot.over.addEventListener(type, (event) => {
      if (event.pointerType === "touch") handle(event.offsetX);
    });
  const select = (end, done) => {
    const width = Math.abs(end - start);
    const height = plot.over.clientHeight;
    plot.setSelect({ left: Math.min(start, end), width: width > 12 ? width : 0, top: 0, height }, done);
  };
  listen("pointerdown", (x) => (start = x));
  listen("pointermove", (x) => select(x, false));
  listen("pointerup", (x) => select(x, true));
  listen("pointercancel", () => select(start, false));
}

function zoomToSelection(plot, onZoom) {
  const { left, width } = plot.select;
  plot.setSelect({ width: 0, height: 0 }, false);
  if (width > 0) onZoom(plot.posToIdx(left), plot.posToIdx(left + width));
}
