// Reads what PlotData.java wrote.

function decodeBytes(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

async function inflate(base64) {
  const stream = new Response(decodeBytes(base64)).body.pipeThrough(new DecompressionStream("deflate"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

/** A column of doubles, stored byte by byte, whose last value stands for all the samples after it. */
function decodeColumn(bytes, count) {
  const stored = bytes.length / 8;
  const one = new DataView(new ArrayBuffer(8));
  const values = new Float64Array(count);
  for (let i = 0; i < stored; i++) {
    for (let place = 0; place < 8; place++) one.setUint8(place, bytes[place * stored + i]);
    values[i] = one.getFloat64(0);
  }
  return values.fill(values[stored - 1], stored);
}

async function decodeRun(json) {
  const read = json.packed ? inflate : decodeBytes;
  const column = async (text) => decodeColumn(await read(text), json.count);
  const component = async ({ name, digits, statistic, lower, upper, signals }) => {
    const bits = await read(signals);
    return {
      name,
      digits,
      statistic: await column(statistic),
      lower: await column(lower),
      upper: await column(upper),
      signals: (index) => index >> 3 < bits.length && ((bits[index >> 3] >> (index & 7)) & 1) === 1,
    };
  };
  const offsets = await column(json.offsets);
  const labels = json.labels && JSON.parse(new TextDecoder().decode(await read(json.labels)));
  const number = (index) => index + offsets[index];
  return {
    count: json.count,
    indices: offsets.map((_, index) => index),
    sizes: await column(json.sizes),
    labelled: "labels" in json,
    leftOut: json.leftOut,
    change: json.change,
    number,
    label: (index) => labels?.[index] ?? String(number(index)),
    components: await Promise.all(json.components.map(component)),
  };
}
