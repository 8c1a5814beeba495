// Vertical axes. uPlot's own scales give out long before 1e-80, so it is handed heights of
// ordinary size, and an axis turns values into heights and chooses the ticks.

function formatNumber(value, digits) {
  if (!Number.isFinite(value)) return value > 0 ? "∞" : "−∞";
  const rounded = Number(value.toPrecision(digits));
  const plain = String(rounded);
  const scientific = rounded.toExponential().replace("e+", "e");
  const text = plain.length <= scientific.length + 3 ? plain.replace("e+", "e") : scientific;
  return text.replaceAll("-", "−");
}

/** The least of 1, 2, 5, 10, 20 and so on, upwards or downwards, that is at least `least`. */
function roundStep(least) {
  const power = Math.max(Number.MIN_VALUE, 10 ** Math.floor(Math.log10(least)));
  return power * [1, 2, 5, 10].find((factor) => factor * power >= least * (1 - 1e-9));
}

function multiples(step, low, high) {
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, k) => (first + k) * step);
}

function roundValues(low, high) {
  return multiples(roundStep((high - low) / 6), low, high);
}

/** The range of the finite values in some columns; `low` is above `high` if there are none. */
function extent(...columns) {
  let low = Infinity;
  let high = -Infinity;
  for (const column of columns) {
    for (let i = 0; i < column.length; i++) {
      const value = column[i];
      if (value < low && value > -Infinity) low = value;
      if (value > high && value < Infinity) high = value;
    }
  }
  return { low, high };
}

function linearAxis({ low, high }) {
  const unit = (high > low ? high - low : Math.abs(low < Infinity ? low : 1)) || 1;
  return {
    log: false,
    height: (value) => value / unit,
    ticks: (bottom, top) => roundValues(bottom * unit, top * unit),
  };
}

const LOG_AXIS = {
  log: true,
  height: Math.log10,
  ticks(bottom, top) {
    const decades = top - bottom;
    if (decades < 1) return roundValues(10 ** bottom, 10 ** top).filter((value) => value > 0);
    const factors = decades < 2.5 ? [1, 2, 5] : [1];
    return multiples(Math.max(1, roundStep(decades / 7)), Math.floor(bottom), top)
      .flatMap((exponent) => factors.map((factor) => Number(`${factor}e${exponent}`)))
      .filter((value) => Math.log10(value) >= bottom && Math.log10(value) <= top);
  },
};

/** The axes that can show a component, the better one first. */
function axesFor({ statistic, lower, upper }) {
  const all = extent(statistic, lower, upper);
  const linear = linearAxis(all);
  if (all.low < 0 || !(all.high > 10 * all.low)) return [linear];
  // A limit this close to 0, as a part of the highest value, cannot be told from the floor.
  const squashed = (limit) => limit.high > 0 && limit.high < all.high / 40;
  return [lower, upper].some((limit) => squashed(extent(limit)))
    ? [LOG_AXIS, linear]
    : [linear, LOG_AXIS];
}

/** The heights of a column for uPlot, which takes null as a gap. */
function heights(column, axis) {
  const result = new Array(column.length);
  for (let i = 0; i < column.length; i++) {
    const height = axis.height(column[i]);
    result[i] = Number.isFinite(height) ? height : null;
  }
  return result;
}

/** Leaves room above and below the data, so that a mark on the edge is clear of them. */
function paddedRange(low, high) {
  if (low === null || !Number.isFinite(low)) return [0, 1];
  const margin = high - low > Math.abs(high) * 1e-12 ? (high - low) * 0.09 : 0.5;
  return [low - margin, high + margin];
}
