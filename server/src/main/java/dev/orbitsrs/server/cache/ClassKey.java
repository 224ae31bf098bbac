package dev.orbitsrs.server.cache;

import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.exact.OrbitState;
import org.jspecify.annotations.Nullable;

/**
 * Names the class of a word. Equality is written out, because linking a record's own would add tens
 * of milliseconds to every run of the command.
 */
record ClassKey(RewritingSystem system, Word word) implements Key<OrbitState> {
  @Override
  public long bytes(OrbitState state) {
    return state.words().bytes() + 4L * word.length();
  }

  @Override
  public boolean keeps(OrbitState state) {
    return state.isComplete();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ClassKey key && word.equals(key.word) && system.equals(key.system);
  }

  @Override
  public int hashCode() {
    return 31 * system.hashCode() + word.hashCode();
  }
}
