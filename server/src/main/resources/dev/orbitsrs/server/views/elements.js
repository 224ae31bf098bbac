// The only way in which data enters the page: as text nodes, never as markup.

/** The number of `--series-N` colours in the style sheet. */
const COLOURS = 8;

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {(Node | string)[]} children
 */
function element(tag, className, ...children) {
  const node = document.createElement(tag);
  if (className) node.className = className;
  node.append(...children);
  return node;
}

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {(Node | string)[]} children
 */
function shape(tag, attributes, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  node.append(...children);
  return node;
}

/**
 * Makes a figure one stop of the Tab key, within which the arrow keys, Home and End choose an item.
 * @param {HTMLElement} target
 * @param {string} label
 * @param {{count: () => number, current: () => number, choose: (index: number) => void}} items
 */
function steerByKeys(target, label, items) {
  target.tabIndex = 0;
  target.setAttribute("role", "group");
  target.setAttribute("aria-label", `${label}. Use the arrow keys.`);
  target.addEventListener("keydown", (event) => {
    const [now, last] = [items.current(), items.count() - 1];
    /** @type {Partial<Record<string, number>>} */
    const moves = {
      ArrowLeft: now - 1,
      ArrowUp: now - 1,
      ArrowRight: now + 1,
      ArrowDown: now + 1,
      Home: 0,
      End: last,
    };
    const next = moves[event.key];
    if (next === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    items.choose(Math.max(0, Math.min(last, next)));
  });
}

/** A line that screen readers announce when it changes. */
function readout() {
  const line = element("p", "readout");
  line.setAttribute("aria-live", "polite");
  return line;
}

/**
 * Letters of several characters need a space between them.
 * @param {string[]} letters
 */
function wordClass(letters) {
  return letters.every((letter) => Array.from(letter).length === 1) ? "word" : "word spaced";
}

/** @param {number} value */
function formatNumber(value) {
  if (Number.isSafeInteger(value)) return value.toLocaleString("en");
  const size = Math.abs(value);
  return size < 1e-3 || size >= 1e6
    ? Number(value.toPrecision(3)).toExponential()
    : String(Number(value.toPrecision(4)));
}
