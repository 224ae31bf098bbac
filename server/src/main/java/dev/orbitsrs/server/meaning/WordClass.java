package dev.orbitsrs.server.meaning;

import dev.orbitsrs.engine.Alphabet;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.query.Filter;
import java.util.OptionalInt;

/**
 * The set {@code [forward] WORD [in SYSTEM] [where FILTER]}.
 *
 * @param system under {@code forward}, already {@link RewritingSystem#forward}
 * @param maxLength the system's bound on lengths; empty where every rule keeps length
 * @param filter {@link Filter#all} where there is no {@code where}
 */
public record WordClass(RewritingSystem system, OptionalInt maxLength, Word word, Filter filter) {

  /** Returns the letters of the set's words. */
  public Alphabet alphabet() {
    return system.alphabet();
  }

  /** Returns the whole class. */
  public WordClass unfiltered() {
    return new WordClass(system, maxLength, word, Filter.all());
  }
}
