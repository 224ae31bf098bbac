package dev.orbitsrs.server.analysis;

import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.query.Filter;
import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.server.meaning.Question;
import dev.orbitsrs.server.meaning.WordClass;

/** A word that stands somewhere in the text. Its letters are written out only on demand. */
public final class Mention {
  private final Range range;
  private final NamedSystem system;
  private final Spelling spelling;

  Mention(Range range, NamedSystem system, Spelling spelling) {
    this.range = range;
    this.system = system;
    this.spelling = spelling;
  }

  /** Returns where it stands. */
  public Range range() {
    return range;
  }

  /** Returns the system in which it is read. */
  public NamedSystem system() {
    return system;
  }

  /** Returns its number of letters. */
  public int length() {
    return spelling.length();
  }

  /** Returns the question for the size of its class. */
  public Question.Count count() {
    return new Question.Count(
        new WordClass(
            system.system(), system.maxLength(), Word.of(spelling.symbols()), Filter.all()));
  }
}
