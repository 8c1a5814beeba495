// What is drawn over uPlot's lines: signals, values off the scale, points with no neighbour, and
// samples that were left out, and the change point.

const SHAPES = {
  diamond: [[0, -5.5], [5.5, 0], [0, 5.5], [-5.5, 0]],
  up: [[0, -1], [6, 9], [-6, 9]],
  down: [[0, 1], [6, -9], [-6, -9]],
  dot: [[-1.5, -1.5], [1.5, -1.5], [1.5, 1.5], [-1.5, 1.5]],
  cross: [
    [-5, 2], [-4, 1], [0, 5], [4, 1], [5, 2], [1, 6], [5, 10], [4, 11], [0, 7], [-4, 11], [-5, 10], [-1, 6],
  ],
  dash: [[-8, -0.7], [8, -0.7], [8, 0.7], [-8, 0.7]],
};

function colour(name) {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
}

/**
 * Returns a function that draws a shape at a sample and a height. It skips a mark that would lie on
 * one already drawn, which keeps a million signals quick and leaves none of them uncovered.
 */
function stamp(plot, shape, fill) {
  const { ctx, bbox, scales } = plot;
  const ratio = uPlot.pxRatio;
  const crowded = scales.x.max - scales.x.min > bbox.width / ratio / 3;
  const size = shape === "diamond" && crowded ? 0.6 * ratio : ratio;
  const taken = new Set();
  return (index, height) => {
    const x = bbox.left + (bbox.width * (index - scales.x.min)) / (scales.x.max - scales.x.min);
    const part = (scales.y.max - height) / (scales.y.max - scales.y.min);
    const y = bbox.top + bbox.height * Math.max(0, Math.min(1, part));
    const cell = Math.round(x / ratio / 3) * 4096 + Math.round(y / ratio / 3);
    if (taken.has(cell)) return;
    taken.add(cell);
    ctx.beginPath();
    for (const [dx, dy] of SHAPES[shape]) ctx.lineTo(x + dx * size, y + dy * size);
    ctx.fillStyle = fill;
    ctx.fill();
  };
}

function drawLonePoints(plot, series, draw, first, last) {
  const line = plot.data[series];
  for (let i = first; i <= last; i++) {
    if (line[i] != null && line[i - 1] == null && line[i + 1] == null) draw(i, line[i]);
  }
}

/** Shades the place of each sample that was left out, and puts a cross at its head. */
function drawLeftOut(plot, run) {
  const { ctx, bbox, scales } = plot;
  const cross = stamp(plot, "cross", colour("muted"));
  const step = bbox.width / (scales.x.max - scales.x.min);
  const width = Math.max(uPlot.pxRatio, Math.min(step, 18 * uPlot.pxRatio));
  const shown = Object.keys(run.leftOut).map(Number).filter((i) => i >= scales.x.min && i <= scales.x.max);
  ctx.save();
  ctx.fillStyle = colour("left-out");
  for (const index of shown) {
    ctx.fillRect(bbox.left + (index - scales.x.min) * step - width / 2, bbox.top, width, bbox.height);
  }
  for (const index of shown) cross(index, Infinity);
  ctx.restore();
}

/** Shades the samples at which the change may have begun, between two dotted edges. */
function drawChangeSet(plot, { change }) {
  if (!change || change.earliest === change.latest) return;
  const { ctx, bbox } = plot;
  const ratio = uPlot.pxRatio;
  const [from, to] = [change.earliest - 0.5, change.latest + 0.5].map((i) => plot.valToPos(i, "x", true));
  ctx.save();
  ctx.beginPath();
  ctx.rect(bbox.left, bbox.top, bbox.width, bbox.height);
  ctx.clip();
  ctx.beginPath();
  ctx.rect(from, bbox.top - 2 * ratio, to - from, bbox.height + 4 * ratio);
  Object.assign(ctx, { fillStyle: colour("change-set"), strokeStyle: colour("caution"), lineWidth: ratio });
  ctx.setLineDash([2 * ratio, 3 * ratio]);
  ctx.fill();
  ctx.stroke();
  ctx.restore();
}

/** Draws a line at the first changed sample, with its label above the plot. */
function drawChange(plot, run) {
  const { ctx, bbox, scales } = plot;
  if (!(run.change?.best >= scales.x.min && run.change.best <= scales.x.max)) return;
  const ratio = uPlot.pxRatio;
  const x = Math.round(plot.valToPos(run.change.best, "x", true));
  const text = `Change at ${shorten(run.label(run.change.best))}`;
  const onTheRight = x + (textWidth([text]) + 6) * ratio < bbox.left + bbox.width;
  ctx.save();
  ctx.fillStyle = colour("change");
  ctx.fillRect(x - ratio, bbox.top - 16 * ratio, 2 * ratio, bbox.height + 16 * ratio);
  ctx.font = FONT.replace(/\d+/, (size) => size * ratio);
  Object.assign(ctx, { textAlign: onTheRight ? "left" : "right", textBaseline: "alphabetic" });
  ctx.fillText(text, x + (onTheRight ? 6 : -6) * ratio, bbox.top - 6 * ratio);
  ctx.restore();
}

function drawMarks(plot, component, axis) {
  const first = Math.max(0, Math.ceil(plot.scales.x.min));
  const last = Math.min(component.statistic.length - 1, Math.floor(plot.scales.x.max));
  const edges = (fill) => ({ up: stamp(plot, "up", fill), down: stamp(plot, "down", fill) });
  const quiet = edges(colour("statistic"));
  const loud = edges(colour("signal"));
  const diamond = stamp(plot, "diamond", colour("signal"));
  plot.ctx.save();
  drawLonePoints(plot, 1, stamp(plot, "dot", colour("statistic")), first, last);
  for (let limit = 2; limit < plot.data.length; limit++) {
    drawLonePoints(plot, limit, stamp(plot, "dash", colour("limit")), first, last);
  }
  // Signals go last, so that no other mark covers one.
  for (const signal of [false, true]) {
    const edge = signal ? loud : quiet;
    for (let i = first; i <= last; i++) {
      if (component.signals(i) !== signal) continue;
      const height = plot.data[1][i];
      if (height !== null) {
        if (signal) diamond(i, height);
      } else if (axis.height(component.statistic[i]) === -Infinity || component.statistic[i] < 0) {
        edge.down(i, -Infinity);
      } else if (signal || component.statistic[i] === Infinity) {
        edge.up(i, Infinity);
      }
    }
  }
  plot.ctx.restore();
}
