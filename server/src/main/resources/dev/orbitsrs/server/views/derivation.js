/** A longer word is shown only around its step. */
const WHOLE_WORD_LETTERS = 120;
/** How many letters of a long word are shown on each side of a step. */
const CONTEXT_LETTERS = 16;
/** How many words of the derivation are listed around the current step. */
const LISTED_WORDS = 9;

/**
 * A stepper: the word before and after one step, and the neighbouring words in a list.
 * @param {Derivation} derivation
 */
function drawDerivation(derivation) {
  const { steps } = derivation;
  const wordAfter = replay(derivation);
  const status = readout();
  const stage = element("div", "stage");
  const list = element("ol", "steps");
  const slider = element("input", "");
  Object.assign(slider, {
    type: "range",
    min: "0",
    max: String(steps.length - 1),
    tabIndex: -1,
    ariaLabel: "Step",
  });
  const previous = element("button", "", "Previous");
  const next = element("button", "", "Next");
  let current = 0;

  /** @param {number} index */
  function choose(index) {
    const step = steps[index];
    if (!step) return;
    current = index;
    slider.valueAsNumber = index;
    // A disabled button would drop the keyboard's focus.
    previous.ariaDisabled = String(index === 0);
    next.ariaDisabled = String(index === steps.length - 1);
    status.textContent = `Step ${formatNumber(index + 1)} of ${formatNumber(steps.length)}`;
    stage.replaceChildren(
      markedWord(derivation.letters, wordAfter(index), step.position, step.from.length, "from"),
      element(
        "p",
        "rule",
        "↓ ",
        element("code", "", step.rule),
        ` at position ${formatNumber(step.position + 1)}`,
      ),
      markedWord(derivation.letters, wordAfter(index + 1), step.position, step.to.length, "to"),
    );
    const count = Math.min(LISTED_WORDS, steps.length + 1);
    const first = Math.max(0, Math.min(index + 1 - (count >> 1), steps.length + 1 - count));
    list.replaceChildren(...Array.from({ length: count }, (_, offset) => row(first + offset)));
  }

  /** @param {number} done the number of steps that lead to the row's word */
  function row(done) {
    const step = steps[done - 1];
    const item = element(
      "li",
      done === current + 1 ? "current" : "",
      element("span", "number", String(done)),
      markedWord(
        derivation.letters,
        wordAfter(done),
        step?.position ?? 0,
        step?.to.length ?? 0,
        step ? "to" : "",
      ),
      element("span", "label", step?.rule ?? "start"),
    );
    item.addEventListener("click", () => choose(Math.max(0, done - 1)));
    return item;
  }

  previous.addEventListener("click", () => choose(current - 1));
  next.addEventListener("click", () => choose(current + 1));
  slider.addEventListener("input", () => choose(slider.valueAsNumber));
  const stepper = element(
    "div",
    "stepper",
    element("div", "controls", previous, next, slider, status),
    stage,
  );
  if (steps.length > 1) stepper.append(list);
  steerByKeys(stepper, derivation.title, {
    count: () => steps.length,
    current: () => current,
    choose,
  });
  choose(0);
  return stepper;
}

/**
 * Returns a function from a number of steps to the word after them. It rewrites one array back and
 * forth, since all the words of a long derivation would not fit in memory.
 * @param {Derivation} derivation
 */
function replay({ start, steps }) {
  const word = [...start];
  let done = 0;

  /**
   * @param {number} position
   * @param {number[]} from
   * @param {number[]} to
   */
  function rewrite(position, from, to) {
    // Only a rule that keeps length can wrap round a ring.
    if (from.length === to.length)
      to.forEach((letter, k) => (word[(position + k) % word.length] = letter));
    else word.splice(position, from.length, ...to);
  }

  return (/** @type {number} */ wanted) => {
    for (const step of steps.slice(done, wanted)) rewrite(step.position, step.from, step.to);
    for (const step of steps.slice(wanted, done).reverse())
      rewrite(step.position, step.to, step.from);
    done = wanted;
    return word;
  };
}

/**
 * Draws a word with `length` letters from `position` marked; on a ring they may wrap.
 * @param {string[]} letters
 * @param {number[]} word
 * @param {number} position
 * @param {number} length
 * @param {"from" | "to" | ""} mark
 */
function markedWord(letters, word, position, length, mark) {
  const line = element("span", wordClass(letters));
  const whole = word.length <= WHOLE_WORD_LETTERS;
  let skipping = false;
  for (let at = 0; at <= word.length; at++) {
    if (mark && length === 0 && at === position && word.length > 0)
      line.append(element("mark", `${mark} empty`));
    if (at === word.length) break;
    const marked = (at - position + word.length) % word.length < length;
    const near =
      Math.min(Math.abs(at - position), Math.abs(at - position - length)) <= CONTEXT_LETTERS;
    const shown = whole || marked || near;
    if (shown)
      line.append(
        element(marked ? "mark" : "span", marked ? mark : "", letters[word[at] ?? 0] ?? ""),
      );
    else if (!skipping) line.append(element("span", "muted", "…"));
    skipping = !shown;
  }
  if (word.length === 0) line.append(element("span", "muted", "ε"));
  return line;
}
