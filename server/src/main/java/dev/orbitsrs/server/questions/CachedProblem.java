package dev.orbitsrs.server.questions;

import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.exact.OrbitState;
import dev.orbitsrs.engine.exact.WordSet;
import dev.orbitsrs.engine.wordproblem.KnownClasses;
import dev.orbitsrs.engine.wordproblem.WordProblem;
import dev.orbitsrs.server.cache.DocumentCache;
import dev.orbitsrs.server.cache.Key;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A system's word problem, out of the document's cache for one question. Meanwhile another question
 * starts its own, so a cheap one never waits for a hard one.
 */
final class CachedProblem implements KnownClasses, AutoCloseable {
  /** Equality is written out, since linking a record's own would slow the command's start. */
  private record ProblemKey(RewritingSystem system) implements Key<WordProblem> {
    @Override
    public long bytes(WordProblem problem) {
      return problem.bytes();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof ProblemKey key && system.equals(key.system);
    }

    @Override
    public int hashCode() {
      return system.hashCode();
    }
  }

  private final RewritingSystem system;
  private final DocumentCache cache;
  private final WordProblem problem;

  CachedProblem(RewritingSystem system, DocumentCache cache) {
    this.system = system;
    this.cache = cache;
    WordProblem kept = cache.take(new ProblemKey(system));
    problem = kept != null ? kept : new WordProblem(system);
  }

  WordProblem problem() {
    return problem;
  }

  @Override
  public Optional<WordSet> classOf(Word word) {
    OrbitState state = cache.cachedOrbit(system, word);
    return state == null ? Optional.empty() : Optional.of(state.words());
  }

  @Override
  public void add(Word word, OrbitState state) {
    cache.putOrbit(system, word, state);
  }

  @Override
  public void close() {
    cache.put(new ProblemKey(system), problem);
  }
}
