/**
 * A canvas cannot follow the style sheet, so each chart is kept with a function that recolours it.
 * @type {Map<XyChart, () => void>}
 */
const charts = new Map();

/**
 * Returns a plot, and a function that gives it new data.
 * @param {Plot} plot
 */
function drawPlot(plot) {
  const canvas = element("canvas", "");
  const status = readout();
  status.classList.add("spoken");
  const figure = element("div", "plot", canvas, status);
  const bars = plot.style === "SHARES";
  /** @type {XyChart} */
  const chart = new Chart(canvas, { type: bars ? "bar" : "line", data: { datasets: [] } });
  let current = -1;

  function update(next = plot) {
    plot = next;
    const style = getComputedStyle(document.body);
    const themed = (/** @type {string} */ name) => style.getPropertyValue(name).trim();
    Chart.defaults.font.family = style.fontFamily;
    chart.options = plotOptions(plot, themed("--muted"), themed("--grid"));
    chart.data.datasets = plot.series.map(({ name, colour, x, y }) => ({
      label: name,
      data: x.map((at, k) => ({ x: at, y: y[k] ?? NaN })),
      borderColor: themed(`--series-${colour % COLOURS}`),
      backgroundColor: themed(`--series-${colour % COLOURS}`),
      borderWidth: bars ? 0 : 2,
      clip: false,
      pointRadius: x.length > 40 ? 0 : 2,
      categoryPercentage: 1,
      barPercentage: x.length > 60 ? 1 : 0.88,
      maxBarThickness: 48,
    }));
    chart.update();
  }

  /** @param {number} index */
  function choose(index) {
    current = index;
    const present = plot.series.flatMap(({ y }, datasetIndex) =>
      index < y.length ? [{ datasetIndex, index }] : [],
    );
    chart.tooltip?.setActiveElements(present, { x: 0, y: 0 });
    chart.update();
    const values = plot.series.map(({ name, y }) => `${name} ${formatNumber(y[index] ?? NaN)}`);
    status.textContent = `${plot.xLabel} ${formatNumber(plot.series[0]?.x[index] ?? NaN)}: ${values.join(", ")}`;
  }

  steerByKeys(figure, plot.title, {
    count: () => plot.series[0]?.x.length ?? 0,
    current: () => current,
    choose,
  });
  charts.set(chart, update);
  update();
  return { figure, update };
}

/**
 * @param {Plot} plot
 * @param {string} text
 * @param {string} grid
 * @returns {XyChart["options"]}
 */
function plotOptions({ style, xLabel, yLabel, series }, text, grid) {
  const stacked = style === "SHARES";
  const xs = series[0]?.x ?? [];
  const whole = xs.every(Number.isInteger);
  const margin = stacked || xs.length === 1 ? ((xs[1] ?? 2) - 1) / 2 : 0;
  const axis = (/** @type {string} */ label) => ({
    title: { display: true, text: label, color: text },
    border: { color: grid },
    stacked,
  });
  const ticks = {
    color: text,
    maxRotation: 0,
    callback: (/** @type {string | number} */ at) => formatNumber(Number(at)),
  };
  return {
    animation: false,
    responsive: true,
    maintainAspectRatio: false,
    interaction: { mode: "index", intersect: false },
    scales: {
      x: {
        ...axis(xLabel),
        type: "linear",
        min: Math.min(...xs) - margin,
        max: Math.max(...xs) + margin,
        offset: false,
        grid: { display: false },
        ticks: {
          ...ticks,
          maxTicksLimit: 11,
          includeBounds: false,
          precision: whole ? 0 : undefined,
        },
      },
      y: {
        ...axis(yLabel),
        grid: { color: grid },
        ...(style === "LOGARITHMIC"
          ? {
              type: "logarithmic",
              ticks,
              afterBuildTicks: (scale) => (scale.ticks = decades(scale.min, scale.max)),
            }
          : {
              type: "linear",
              ticks: { ...ticks, maxTicksLimit: 6 },
              beginAtZero: true,
              max: stacked ? 1 : undefined,
            }),
      },
    },
    plugins: {
      legend: {
        display: stacked,
        align: "end",
        labels: { color: text, boxWidth: 10, boxHeight: 10 },
      },
      tooltip: {
        callbacks: {
          title: ([item]) => `${xLabel} ${formatNumber(item?.parsed.x ?? NaN)}`,
          label: (item) => `${item.dataset.label ?? ""}: ${formatNumber(item.parsed.y ?? NaN)}`,
        },
      },
    },
  };
}

/**
 * Ticks at powers of ten, or at the ends of a range that holds fewer than two.
 * @param {number} min
 * @param {number} max
 */
function decades(min, max) {
  const [first, last] = [Math.ceil(Math.log10(min)), Math.floor(Math.log10(max))];
  if (!(last > first)) return [{ value: min }, { value: max }];
  return Array.from({ length: last - first + 1 }, (_, k) => ({ value: Number(`1e${first + k}`) }));
}

/**
 * The energies of the latest anneal among some readings; a fall in their time starts a new one.
 * @param {Measures[]} readings
 * @returns {Plot}
 */
function energyPlot(readings) {
  const restarts = readings.flatMap(({ time }, k) =>
    (time ?? 0) < (readings[k - 1]?.time ?? 0) ? [k] : [],
  );
  const run = readings.slice(restarts.at(-1) ?? 0);
  const x = run.map(({ time }, k) => time ?? k);
  const y = run.map(({ energy }) => energy ?? NaN);
  const fallsFar = Math.min(...y) > 0 && Math.max(...y) > 100 * Math.min(...y);
  return {
    kind: "plot",
    title: "Energy while annealing",
    caption: "It reaches 0 when the state is uniform over each class that it touches.",
    style: fallsFar ? "LOGARITHMIC" : "LINE",
    xLabel: "imaginary time",
    yLabel: "Dirichlet energy",
    series: [{ name: "energy", colour: 0, x, y }],
  };
}

function recolourCharts() {
  for (const update of charts.values()) update();
}

function discardCharts() {
  for (const chart of charts.keys()) chart.destroy();
  charts.clear();
}
