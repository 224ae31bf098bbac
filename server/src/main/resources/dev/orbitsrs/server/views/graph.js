/** Graphs of at most this many words, none longer than this, spell each word in its node. */
const LABELLED = { words: 30, characters: 16 };

/** @typedef {{x: number, y: number}} Point */

/**
 * The words of a class, joined where one step leads from one to another.
 * @param {Graph} graph
 */
function drawGraph(graph) {
  const longest = Math.max(1, ...graph.words.map((word) => word.length));
  const labelled = graph.words.length <= LABELLED.words && longest <= LABELLED.characters;
  const box = labelled ? { x: 7.4 * longest + 14, y: 22 } : { x: 12, y: 12 };
  // Labels are wider than high, so their graph stands upright and is stretched sideways.
  const points = layOut(graph).map(({ x, y }) =>
    labelled ? { x: y * (box.x + 24), y: x * 52 } : { x: x * 48, y: y * 48 },
  );

  const lines = graph.edges.map(({ from, to, rule }) => {
    const [a, b] = [points[from] ?? box, points[to] ?? box];
    return shape("line", { x1: a.x, y1: a.y, x2: b.x, y2: b.y }, shape("title", {}, rule));
  });
  const nodes = points.map(({ x, y }, index) => {
    const outline = shape("rect", {
      x: x - box.x / 2,
      y: y - box.y / 2,
      width: box.x,
      height: box.y,
      rx: 6,
    });
    const node = shape("g", { class: index === graph.start ? "node start" : "node" }, outline);
    if (labelled) node.append(shape("text", { x, y }, graph.words[index] ?? ""));
    node.addEventListener("pointerenter", () => choose(index));
    return node;
  });

  const status = readout();
  let current = 0;
  /** @param {number} index */
  function choose(index) {
    current = index;
    const touching = graph.edges.map(({ from, to }) => from === index || to === index);
    nodes.forEach((node, k) => node.classList.toggle("chosen", k === index));
    lines.forEach((line, k) => line.classList.toggle("chosen", touching[k]));
    const degree = touching.filter(Boolean).length;
    const neighbours = ` has ${degree} ${degree === 1 ? "neighbour" : "neighbours"}`;
    status.replaceChildren(element("code", "", graph.words[index] ?? ""), neighbours);
  }

  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const [left, top] = [Math.min(...xs) - box.x / 2 - 4, Math.min(...ys) - box.y / 2 - 4];
  const [width, height] = [
    Math.max(...xs) + box.x / 2 + 4 - left,
    Math.max(...ys) + box.y / 2 + 4 - top,
  ];
  const picture = shape(
    "svg",
    { viewBox: [left, top, width, height].join(" "), width, height },
    ...lines,
    ...nodes,
  );
  const figure = element("div", labelled ? "graph labelled" : "graph", picture, status);
  steerByKeys(figure, graph.title, { count: () => nodes.length, current: () => current, choose });
  choose(Math.max(graph.start, 0));
  return figure;
}

/**
 * Places the words about one unit apart for each step between them, with the longest axis along x.
 * A spring for every pair, and not only for neighbours, keeps the lattices of commuting rules flat.
 * @param {Graph} graph
 * @returns {Point[]}
 */
function layOut({ words, edges }) {
  const neighbours = words.map(() => /** @type {number[]} */ ([]));
  for (const { from, to } of edges) {
    neighbours[from]?.push(to);
    neighbours[to]?.push(from);
  }
  const distances = words.map((_, source) => distancesFrom(source, neighbours));
  const diameter = Math.max(0, ...distances.flatMap((row) => [...row.values()]));
  const points = firstGuess(distances, diameter);
  const springs = distances.flatMap((row, source) =>
    words
      .slice(0, source)
      .map((_, target) => ({ source, target, length: row.get(target) ?? diameter + 1 })),
  );
  const pull = d3
    .forceLink(springs)
    .distance(({ length }) => length)
    .strength(({ length }) => 0.5 / length ** 2);
  d3.forceSimulation(points)
    .force("springs", pull)
    .force("room", d3.forceCollide(0.5).iterations(2))
    .stop()
    .tick(300);
  return alongLongestAxis(points);
}

/**
 * Springs cannot undo a twist, so the start has none: x is the distance from one end of the graph,
 * and y that from one flank.
 * @param {Map<number, number>[]} distances
 * @param {number} diameter
 */
function firstGuess(distances, diameter) {
  const between = (/** @type {number} */ a, /** @type {number} */ b) =>
    distances[a]?.get(b) ?? diameter + 1;
  const end = distances.findIndex((row) => [...row.values()].includes(diameter));
  const flank = distances.findIndex((_, node) => between(end, node) === diameter >> 1);
  return distances.map((_, node) => {
    const x = between(end, node);
    return { x, y: between(flank, node) - Math.abs(x - (diameter >> 1)) + 0.1 * Math.sin(node) };
  });
}

/**
 * @param {number} source
 * @param {number[][]} neighbours
 */
function distancesFrom(source, neighbours) {
  const distances = new Map([[source, 0]]);
  // A map's iterator also visits what is added on the way, so it is the queue.
  for (const [node, distance] of distances) {
    for (const next of neighbours[node] ?? [])
      if (!distances.has(next)) distances.set(next, distance + 1);
  }
  return distances;
}

/** @param {Point[]} points */
function alongLongestAxis(points) {
  const mean = (/** @type {(point: Point) => number} */ of) =>
    points.reduce((sum, p) => sum + of(p), 0) / points.length;
  const [cx, cy] = [mean((p) => p.x), mean((p) => p.y)];
  const angle =
    Math.atan2(
      2 * mean((p) => (p.x - cx) * (p.y - cy)),
      mean((p) => (p.x - cx) ** 2 - (p.y - cy) ** 2),
    ) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return points.map(({ x, y }) => ({ x: x * cos + y * sin, y: y * cos - x * sin }));
}
