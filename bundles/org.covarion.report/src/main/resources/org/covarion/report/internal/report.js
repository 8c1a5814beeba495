// Puts a plot and its controls in each figure. All the plots zoom together.

const MOST_PRINTED_CHANGES = 50;

function button(text, onClick) {
  const control = element("button", "", text);
  control.addEventListener("click", onClick);
  return control;
}

/** Fills a figure, and returns the function that shows it a changed view. */
function mountFigure(figure, run, component, view, onZoom) {
  const host = figure.querySelector(".plot");
  const axes = axesFor(component);
  const draw = () => createPlot(host, run, component, axes[0], view, onZoom);
  let plot = draw();

  const reset = button("Reset zoom", () => onZoom(0, run.count - 1));
  const showReset = () => (reset.hidden = view.first === 0 && view.last === run.count - 1);
  showReset();
  const scale = button("Log scale", () => {
    axes.reverse();
    scale.setAttribute("aria-pressed", axes[0].log);
    plot.destroy();
    plot = draw();
  });
  scale.setAttribute("aria-pressed", axes[0].log);
  const controls = element("div", "controls");
  controls.append(reset, axes.length > 1 ? scale : "");
  host.before(controls);

  new ResizeObserver(() => {
    const width = host.clientWidth;
    if (width > 0 && width !== plot.width) plot.setSize({ width, height: PLOT_HEIGHT });
  }).observe(host);

  return () => {
    showReset();
    const [min, max] = view.range();
    plot.setScale("x", { min, max });
  };
}

function mountFigures(run) {
  const view = {
    first: 0,
    last: run.count - 1,
    range() {
      const margin = Math.max(0.5, (this.last - this.first) / 150);
      return [this.first - margin, this.last + margin];
    },
  };
  const refreshers = [];
  for (const figure of document.querySelectorAll("figure.component")) {
    const component = run.components[figure.dataset.component];
    const mount = () => refreshers.push(mountFigure(figure, run, component, view, zoom));
    // A folded figure is drawn only when it is asked for.
    const fold = figure.closest("details");
    if (fold && !fold.open) fold.addEventListener("toggle", mount, { once: true });
    else mount();
  }

  function zoom(first, last) {
    Object.assign(view, { first, last });
    refreshers.forEach((refresh) => refresh());
  }
}

document.documentElement.classList.add("scripted");
const plotData = document.getElementById("plot-data");
if (plotData) mountFigures(await decodeRun(JSON.parse(plotData.textContent)));

// Paper cannot be unfolded. Several folds would be hundreds of pages, so only a lone one opens.
addEventListener("beforeprint", () => {
  document.querySelector("#signals details:only-of-type")?.setAttribute("open", "");
  const lesser = document.querySelector("#changes details");
  if (lesser?.querySelectorAll("tr").length <= MOST_PRINTED_CHANGES) lesser.open = true;
});
