package dev.orbitsrs.server.ide;

import dev.orbitsrs.server.cache.DocumentCache;
import dev.orbitsrs.server.meaning.Question;
import dev.orbitsrs.server.meaning.WordClass;
import org.jspecify.annotations.Nullable;

/** Tells which class an exact question about one set has to build first. */
final class StartClass {
  private StartClass() {}

  static boolean isCached(Question question, DocumentCache cache) {
    WordClass set = of(question);
    return set != null && cache.cachedOrbit(set.system(), set.word()) != null;
  }

  private static @Nullable WordClass of(Question question) {
    if (question instanceof Question.Count q) return q.set();
    if (question instanceof Question.Least q) return q.set();
    if (question instanceof Question.ListFirst q) return q.set();
    if (question instanceof Question.Sample q) return q.set();
    if (question instanceof Question.Probability q) return q.set();
    if (question instanceof Question.Profile q) return q.set();
    if (question instanceof Question.Minimize q) return q.set();
    if (question instanceof Question.Entropy q) return q.set();
    if (question instanceof Question.Gap q) return q.set();
    return question instanceof Question.Observe q ? q.set() : null;
  }
}
