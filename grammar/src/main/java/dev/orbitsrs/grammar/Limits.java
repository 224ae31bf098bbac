package dev.orbitsrs.grammar;

import dev.orbitsrs.grammar.syntax.Problem;
import dev.orbitsrs.grammar.syntax.Range;

/** How much the readers take. Within these limits a text is read in a heap of 256 MB. */
public final class Limits {
  /** The most bytes in a file, and the most UTF-16 units in a text. */
  public static final int FILE_SIZE = 8 << 20;

  /** How deep brackets and {@code not} may nest. */
  public static final int NESTING = 200;

  private Limits() {}

  static Problem fileTooLarge() {
    return Problem.error(
        new Range(0, 0),
        "file-too-large",
        "the file is larger than the limit of " + (FILE_SIZE >> 20) + " MB",
        "split it, or shorten long words with powers such as (ab)^1000");
  }
}
