/**
 * The question and its answer.
 * @param {View} view
 */
function drawAnswer({ question, headline, certainty, expectation, details }) {
  const verdict = element("p", "headline", headline);
  if (certainty !== "pending")
    verdict.append(" ", element("span", `badge ${certainty}`, certainty));
  if (expectation)
    verdict.append(" ", element("span", `badge ${expectation}`, `expectation ${expectation}`));
  const lines = details.map((detail) => element("p", "detail", detail));
  return element("header", "", element("h2", "question", question), verdict, ...lines);
}

/** @param {Figure} figure */
function drawFigure(figure) {
  switch (figure.kind) {
    case "derivation":
      return captioned(figure, drawDerivation(figure));
    case "graph":
      return captioned(figure, drawGraph(figure));
    case "words":
      return captioned(figure, drawWords(figure));
    case "plot":
      return captioned(figure, drawPlot(figure).figure);
    case "matrix":
      return captioned(figure, drawMatrix(figure));
    case "table":
      return captioned(figure, drawTable(figure));
    case "note":
      return captioned(figure);
  }
}

/**
 * @param {Captioned} figure
 * @param {HTMLElement[]} body
 */
function captioned({ title, caption }, ...body) {
  return element(
    "figure",
    "",
    element("figcaption", "", element("h3", "", title), element("p", "", caption)),
    ...body,
  );
}

/**
 * Words in rows, each letter in the colour that it has in the profile.
 * @param {Words} figure
 */
function drawWords({ title, letters, words }) {
  const rows = words.map((word) => {
    const spelt = word.map((letter) =>
      element("span", `letter-${letter % COLOURS}`, letters[letter] ?? "…"),
    );
    return element("li", wordClass(letters), ...(spelt.length > 0 ? spelt : ["ε"]));
  });
  return scrollable(title, element("ul", "words", ...rows));
}

/**
 * A table of values from 0 to 1, shaded by size.
 * @param {Matrix} figure
 */
function drawMatrix({ title, labels, values }) {
  const heads = labels.map((label, k) =>
    Object.assign(element("th", "", String(k + 1)), { scope: "col", title: label }),
  );
  const rows = values.map((row, k) => {
    const head = element("th", "", element("code", "", labels[k] ?? ""), ` ${k + 1}`);
    const cells = row.map((value) => {
      const cell = element("td", "", value === null ? "?" : String(Number(value.toFixed(2))));
      cell.title = value === null ? "unknown" : formatNumber(value);
      cell.style.setProperty("--shade", `${55 * Math.min(1, Math.max(0, value ?? 0))}%`);
      return cell;
    });
    return element("tr", "", Object.assign(head, { scope: "row" }), ...cells);
  });
  return scrollable(
    title,
    element("table", "matrix", element("tr", "", element("th", ""), ...heads), ...rows),
  );
}

/** @param {Table} figure */
function drawTable({ title, columns, rows }) {
  const head = element("tr", "", ...columns.map((column) => element("th", "", column)));
  const body = rows.map((row) => element("tr", "", ...row.map((cell) => element("td", "", cell))));
  return scrollable(title, element("table", "table", head, ...body));
}

/**
 * @param {string} label
 * @param {HTMLElement} content
 */
function scrollable(label, content) {
  return Object.assign(element("div", "scrollable", content), {
    tabIndex: 0,
    role: "group",
    ariaLabel: label,
  });
}
