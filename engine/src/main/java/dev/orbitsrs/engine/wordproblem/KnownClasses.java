package dev.orbitsrs.engine.wordproblem;

import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.exact.OrbitState;
import dev.orbitsrs.engine.exact.WordSet;
import java.util.Optional;

/** A caller's store of the whole classes of one system. */
public interface KnownClasses {
  /** Returns the whole class of a word, if the store holds it. It must not build anything. */
  Optional<WordSet> classOf(Word word);

  /** Offers the store a whole class that was built on the way to an answer. */
  void add(Word word, OrbitState state);
}
