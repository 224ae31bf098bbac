package dev.orbitsrs.server.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.BudgetExceededException;
import dev.orbitsrs.grammar.Parser;
import dev.orbitsrs.server.analysis.Analysis;
import dev.orbitsrs.server.answer.AnswerText;
import dev.orbitsrs.server.meaning.Question;
import dev.orbitsrs.server.questions.Evaluation;
import dev.orbitsrs.server.questions.Evaluators;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class DocumentCacheTest {
  private record Blob(String name, long bytes) implements Key<String> {
    @Override
    public long bytes(String value) {
      return bytes;
    }
  }

  private static final long MEGABYTE = 1 << 20;

  private final Budget budget = Budget.unlimited().withMemory(64 * MEGABYTE);
  private final CachePool pool = new CachePool(budget);
  private final DocumentCache cache = pool.open();

  private String count(String text, Budget limit) {
    Question question = Analysis.of(Parser.parse(text)).inquiries().get(0).question();
    return AnswerText.statement(
        question, Evaluators.answer(question, new Evaluation(limit, cache)));
  }

  private String count(String text) {
    return count(text, budget);
  }

  @Test
  void anEditToACommentALabelOrAnotherSystemBuildsNothing() {
    assertThat(count("ab = ba\ncount aabb")).isEqualTo("6 words");
    long builds = cache.builds();
    assertThat(builds).isPositive();
    assertThat(count("# new\nswap: ab = ba\nsystem S { x = y }\ncount a^2 bb"))
        .isEqualTo("6 words");
    assertThat(cache.builds()).isEqualTo(builds);
    assertThat(count("ab = bb\ncount aabb")).isEqualTo("8 words");
    assertThat(cache.builds()).isGreaterThan(builds);
  }

  @Test
  void aWordOfACachedClassReusesThatClass() {
    count("ab = ba\ncount aabb");
    long builds = cache.builds();
    assertThat(count("ab = ba\ncount baba")).isEqualTo("6 words");
    assertThat(cache.builds()).isEqualTo(builds);
  }

  @Test
  void aDerivedWordDoesNotInheritWhatItsSourceDerives() {
    assertThat(count("ab -> ba\ncount forward aabb")).isEqualTo("6 words");
    assertThat(count("ab -> ba\ncount forward baba")).isEqualTo("2 words");
  }

  @Test
  void anUnfinishedClassIsNotKept() {
    assertThat(count("ab = ba\ncount a^9 b^9", budget.withTimeout(Duration.ZERO)))
        .startsWith("at least");
    assertThat(count("ab = ba\ncount a^9 b^9")).isEqualTo("48620 words");
  }

  @Test
  void theEntryUsedLongestAgoGoesFirstWhicheverDocumentHasIt() {
    DocumentCache other = pool.open();
    cache.put(new Blob("a", 12 * MEGABYTE), "a");
    other.put(new Blob("b", 12 * MEGABYTE), "b");
    assertThat(cache.peek(new Blob("a", 12 * MEGABYTE))).isEqualTo("a");
    cache.put(new Blob("c", 12 * MEGABYTE), "c");
    assertThat(other.size()).isZero();
    assertThat(cache.size()).isEqualTo(2);
    assertThat(budget.bytesLeft()).isEqualTo(64 * MEGABYTE - cache.bytes());
  }

  @Test
  void cachedValuesGiveWayToRunningWork() {
    cache.put(new Blob("a", 30 * MEGABYTE), "a");
    try (Budget.Lease others = budget.lease()) {
      others.add(budget.bytesLeft());
      assertThat(count("ab = ba\ncount a^9 b^9")).isEqualTo("48620 words");
    }
    assertThat(cache.peek(new Blob("a", 30 * MEGABYTE))).isNull();
  }

  @Test
  void aClosedCacheGivesEverythingBackAndKeepsNoLateResult() {
    count("ab = ba\ncount aabb");
    cache.close();
    count("ab = ba\ncount aaabb");
    assertThat(pool.bytes()).isZero();
    assertThat(budget.bytesLeft()).isEqualTo(64 * MEGABYTE);
  }

  @Test
  void whileOneThreadBuildsOthersWaitWithinTheirBudgets() throws Exception {
    Blob key = new Blob("slow", 1);
    CompletableFuture<String> started = new CompletableFuture<>();
    CompletableFuture<String> result = new CompletableFuture<>();
    ExecutorService threads = Executors.newCachedThreadPool();
    Supplier<String> slow =
        () -> {
          started.complete("");
          return result.join();
        };
    Future<String> builder = threads.submit(() -> cache.get(key, budget, slow));
    started.join();
    Future<String> waiter = threads.submit(() -> cache.get(key, budget, () -> "again"));
    assertThatThrownBy(() -> cache.get(key, budget.withTimeout(Duration.ZERO), () -> "again"))
        .isInstanceOf(BudgetExceededException.class);
    assertThat(cache.get(new Blob("quick", 1), budget, () -> "quick")).isEqualTo("quick");
    result.complete("once");
    assertThat(List.of(builder.get(), waiter.get())).containsOnly("once");
    threads.shutdown();
  }

  @Test
  void aBuildThatThrowsLeavesItsKeyFree() {
    Budget spent = budget.withTimeout(Duration.ZERO);
    Supplier<String> stopped =
        () -> {
          spent.poll();
          return "never";
        };
    assertThatThrownBy(() -> cache.get(new Blob("a", 1), spent, stopped))
        .isInstanceOf(BudgetExceededException.class);
    assertThat(cache.get(new Blob("a", 1), budget, () -> "a")).isEqualTo("a");
  }
}
