// The page is a report if it holds one, and otherwise the editor's panel.

/**
 * @param {OrbitReport} report
 * @param {HTMLElement} main
 */
function showReport({ file, source, problems, views }, main) {
  document.title = `${file} · Orbit`;
  main.append(element("h1", "", file));
  const listing = element(
    "details",
    "",
    element("summary", "", "Source"),
    element("pre", "", source),
  );
  listing.open = source.split("\n").length <= 20;
  main.append(listing);
  for (const problem of problems) main.append(element("pre", "problem", problem));

  // A file may hold thousands of questions, so their figures are drawn as they come into sight.
  /** @type {Map<Element, View>} */
  const undrawn = new Map();
  const draw = (/** @type {Element} */ section) => {
    const view = undrawn.get(section);
    undrawn.delete(section);
    if (view?.readings?.length) section.append(drawFigure(energyPlot(view.readings)));
    if (view) section.append(...view.figures.map(drawFigure));
  };
  const watcher = new IntersectionObserver(
    (entries) =>
      entries.filter((entry) => entry.isIntersecting).forEach((entry) => draw(entry.target)),
    { rootMargin: "1500px" },
  );
  for (const view of views) {
    const section = element(
      "section",
      "",
      element("p", "line", `Line ${view.line}`),
      drawAnswer(view),
    );
    main.append(section);
    undrawn.set(section, view);
    watcher.observe(section);
  }
  addEventListener("beforeprint", () => [...undrawn.keys()].forEach(draw));
}

/** @param {HTMLElement} main */
function followEditor(main) {
  let shown = "";
  /** @type {ReturnType<typeof drawPlot> | undefined} */
  let energy;

  /**
   * What has not changed is not drawn again, so a derivation stays at its step.
   * @param {string} key
   * @param {() => HTMLElement[]} draw
   */
  function show(key, draw) {
    main.ariaBusy = "false";
    if (key === shown) return;
    shown = key;
    energy = undefined;
    discardCharts();
    main.replaceChildren(...draw());
  }

  /** @param {string} text */
  function notice(text) {
    show(text, () => [element("p", "notice", text)]);
  }

  /** @param {Measures[]} readings */
  function plotEnergy(readings) {
    const plot = energyPlot(readings);
    if (energy) energy.update(plot);
    else main.querySelector("header")?.after(captioned(plot, (energy = drawPlot(plot)).figure));
  }

  addEventListener("message", (/** @type {MessageEvent<PanelMessage>} */ { data }) => {
    if (data.kind === "waiting") main.ariaBusy = "true";
    if (data.kind === "notice") notice(data.text);
    if (data.kind === "readings" && data.readings.length > 0) plotEnergy(data.readings);
    if (data.kind !== "view") return;
    const { view } = data;
    if (view)
      show(JSON.stringify({ ...view, line: 0 }), () => [
        drawAnswer(view),
        ...view.figures.map(drawFigure),
      ]);
    else notice("Put the cursor on a word or a question to see its pictures.");
  });
  acquireVsCodeApi().postMessage("loaded");
}

function start() {
  const main = document.body.appendChild(element("main", ""));
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", recolourCharts);
  new MutationObserver(recolourCharts).observe(document.body, { attributes: true });
  const embedded = document.getElementById("report");
  if (!embedded) {
    followEditor(main);
    return;
  }
  /** @type {unknown} */
  const report = JSON.parse(embedded.textContent);
  showReport(/** @type {OrbitReport} */ (report), main);
}

start();
