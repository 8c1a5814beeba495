// Reads what PlotData.java wrote.

function decodeBytes(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** A column of doubles, whose last value stands for all the samples after it. */
function decodeColumn(base64, count) {
  const view = new DataView(decodeBytes(base64).buffer);
  const stored = view.byteLength / 8;
  const values = new Float64Array(count);
  for (let i = 0; i < stored; i++) values[i] = view.getFloat64(8 * i);
  return values.fill(values[stored - 1], stored);
}

function decodeComponent(json, count) {
  const bits = decodeBytes(json.signals);
  return {
    name: json.name,
    statistic: decodeColumn(json.statistic, count),
    lower: decodeColumn(json.lower, count),
    upper: decodeColumn(json.upper, count),
    signals: (index) => index >> 3 < bits.length && ((bits[index >> 3] >> (index & 7)) & 1) === 1,
  };
}

function decodeRun(json) {
  const offsets = decodeColumn(json.offsets, json.count);
  const number = (index) => index + offsets[index];
  return {
    count: json.count,
    indices: offsets.map((_, index) => index),
    sizes: decodeColumn(json.sizes, json.count),
    labelled: "labels" in json,
    leftOut: json.leftOut,
    number,
    label: (index) => json.labels?.[index] ?? String(number(index)),
    components: json.components.map((component) => decodeComponent(component, json.count)),
  };
}
