// The label and values of the sample under the pointer.

function element(name, className, text = "") {
  return Object.assign(document.createElement(name), { className, textContent: text });
}

function describeSample(run, component, index) {
  const [value, lower, upper] = ["statistic", "lower", "upper"].map((key) => component[key][index]);
  // Limits that are close together, far from 0, need more digits to tell a value from them.
  const lost = Math.log10(Math.abs(upper / (upper - lower)));
  const digits = Math.min(component.digits, lost > 1 ? Math.ceil(lost) + 5 : 6);
  const row = (name, text) => [element("dt", "", name), element("dd", "", text)];
  const limit = (name, at) => (Number.isFinite(at) ? row(name, formatNumber(at, digits)) : []);
  const facts = element("dl", "");
  facts.append(
    ...(index in run.leftOut
      ? row("Left out", run.leftOut[index])
      : row(component.name, Number.isNaN(value) ? "no value" : formatNumber(value, digits))),
    ...limit("Upper limit", upper),
    ...limit("Lower limit", lower),
    ...(run.labelled ? row("Sample", run.number(index)) : []),
    ...(index === run.change?.best ? row("Change", "began here") : []),
    ...(run.sizes[index] === 1 ? [] : row("Rows", run.sizes[index])),
  );
  return [
    element("strong", "", run.labelled ? run.label(index) : `Sample ${run.number(index)}`),
    component.signals(index) ? element("span", "tally signalled", "signal") : "",
    facts,
  ];
}

/** Where many samples share a pixel, a signal near the pointer wins, or it could not be hit. */
function sampleNear(plot, component, nearest) {
  const reach = Math.floor((4 * (plot.scales.x.max - plot.scales.x.min)) / plot.over.clientWidth);
  for (let distance = 0; distance <= reach; distance++) {
    for (const index of [nearest - distance, nearest + distance]) {
      if (index >= 0 && component.signals(index)) return index;
    }
  }
  return nearest;
}

function moveTooltip(tooltip, plot, run, component) {
  const { idx, left } = plot.cursor;
  tooltip.hidden = idx == null || left < 0;
  if (tooltip.hidden) return;
  tooltip.replaceChildren(...describeSample(run, component, sampleNear(plot, component, idx)));
  const fitsRight = left + 14 + tooltip.offsetWidth <= plot.over.clientWidth;
  const x = fitsRight ? left + 14 : left - 14 - tooltip.offsetWidth;
  tooltip.style.left = `${Math.max(x, -plot.over.offsetLeft)}px`;
}
