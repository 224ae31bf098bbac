package dev.orbitsrs.engine.wordproblem;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.BudgetExceededException.Limit;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.exact.WordSet;
import dev.orbitsrs.engine.oracle.Enumeration;
import dev.orbitsrs.engine.oracle.Filters;
import dev.orbitsrs.engine.oracle.Systems;
import dev.orbitsrs.engine.query.Filter;
import java.math.BigInteger;
import java.util.Collections;
import java.util.HashSet;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ClassCountTest {
  private static ClassCount count(RewritingSystem system, int length, Filter filter) {
    return new WordProblem(system).classes(length, filter, OptionalInt.empty(), Budget.unlimited());
  }

  @Test
  void classesAreCountedWithoutBeingBuilt() {
    ClassCount count = count(Systems.BENCHMARK, 30, Filter.all());
    assertThat(count.classes()).isEqualTo(8_997_673);
    assertThat(count.method()).isEqualTo(Method.COMPLETION);
    assertThat(count.sizes()).isEmpty();
  }

  @Test
  void aRingOfTooManyWordsToListHasAClassForEachLetterCount() {
    ClassCount count = count(Systems.of("ab", "ab=ba").periodic(), 40, Filter.all());
    assertThat(count.classes()).isEqualTo(41);
    assertThat(count.sizes().orElseThrow().histogram()).containsEntry(BigInteger.valueOf(40), 2L);
  }

  @Test
  void wordsOfOneLengthMayJoinThroughOthers() {
    RewritingSystem icosahedral = Systems.of("ab", "aa=", "bbb=", "ababababab=");
    assertThat(count(icosahedral, 40, Filter.all()).classes()).isEqualTo(60);
  }

  @Test
  void fewWordsAreToldApartEvenIfNoCompletionEnds() {
    assertThat(count(Samples.TSEITIN, 1, Filter.all()).classes()).isEqualTo(5);
  }

  @Test
  void aCountThatLacksMemoryIsALowerBound() {
    Budget small = Budget.unlimited().withMemory(300_000);
    ClassCount count =
        new WordProblem(Systems.of("ab", "aaaaa=bbbbb").periodic())
            .classes(24, Filter.all(), OptionalInt.empty(), small);
    assertThat(count.exact()).isFalse();
    assertThat(count.interruption().orElseThrow().limit()).isEqualTo(Limit.MEMORY);
    assertThat(small.bytesLeft()).isEqualTo(300_000);
  }

  @Property(tries = 250, seed = "1")
  void countsAndSizesMatchEnumeration(@ForAll long seed) {
    Random random = new Random(seed);
    RewritingSystem system = random.nextBoolean() ? Systems.plain(random) : Systems.anyForm(random);
    int length = random.nextInt(system.alphabet().size() == 2 ? 9 : 6);
    Filter filter = random.nextBoolean() ? Filter.all() : Filters.random(random, system.alphabet());
    SortedMap<Word, Integer> sizeByLeast = new TreeMap<>();
    Set<Word> seen = new HashSet<>();
    for (Word word : Enumeration.allWords(system.alphabet().size(), length)) {
      if (seen.contains(word) || !Filters.passes(filter, system.alphabet(), word)) continue;
      SortedSet<Word> whole = Enumeration.classOf(system, word);
      seen.addAll(whole);
      sizeByLeast.put(whole.first(), whole.size());
    }

    ClassCount count = count(system, length, filter);

    assertThat(count.exact()).isTrue();
    assertThat(count.classes()).isEqualTo(sizeByLeast.size());
    if (sizeByLeast.isEmpty()) return;
    ClassCount.Sizes sizes = count.sizes().orElseThrow();
    assertThat(sizes.histogram())
        .isEqualTo(
            sizeByLeast.values().stream()
                .collect(
                    Collectors.groupingBy(
                        size -> BigInteger.valueOf(size), Collectors.counting())));
    int largest = Collections.max(sizeByLeast.values());
    sizeByLeast.values().removeIf(size -> size < largest);
    assertThat(sizes.leastOfLargest()).isEqualTo(sizeByLeast.firstKey());
  }

  @Property(tries = 100, seed = "2")
  void everyOrderCountsTheSameClasses(@ForAll long seed) {
    Random random = new Random(seed);
    RewritingSystem system = Systems.anyForm(random);
    Completions completions = new Completions(system);
    Presentation presentation = completions.presentation;
    if (!presentation.faithful) return;
    WordSet words = Census.allWords(system.alphabet().size(), 7, Budget.unlimited());
    try (Effort effort = Effort.unsliced(Budget.unlimited())) {
      long peeled = new Peeling(new Moves(system), words).finish(effort);
      for (int order = 0; order < completions.count(); order++) {
        Completion completion = completions.get(order);
        while (!completion.decides(9)) completion.step(effort);
        assertThat(new Irreducibles(presentation, completion, words).finish(effort))
            .isEqualTo(peeled);
        assertThat(new Sweep(presentation, completion, words).finish(effort)).isEqualTo(peeled);
      }
    }
  }
}
