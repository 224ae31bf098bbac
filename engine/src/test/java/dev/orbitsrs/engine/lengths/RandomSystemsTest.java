package dev.orbitsrs.engine.lengths;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Rule;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.exact.WordSet;
import dev.orbitsrs.engine.oracle.Enumeration;
import dev.orbitsrs.engine.oracle.Filters;
import dev.orbitsrs.engine.oracle.Systems;
import dev.orbitsrs.engine.query.Filter;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.SortedSet;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

/** Each method, and each claim of certainty, against enumeration. */
class RandomSystemsTest {
  private final Budget budget = Budget.unlimited();

  /** Rules that change length, some anchored; half of the systems are forward. */
  private static RewritingSystem anchored(Random random) {
    RewritingSystem plain = Systems.changingLength(random);
    List<Rule> rules = new ArrayList<>();
    for (Rule rule : plain.rules()) {
      Rule placed =
          switch (random.nextInt(6)) {
            case 0 -> Rule.atStart(rule.left(), rule.right());
            case 1 -> Rule.atEnd(rule.left(), rule.right());
            default -> Rule.of(rule.left(), rule.right());
          };
      rules.add(random.nextInt(4) > 0 ? placed.directed() : placed);
    }
    RewritingSystem system = RewritingSystem.of(plain.alphabet(), rules);
    return random.nextBoolean() ? system.forward() : system;
  }

  /** As {@link #anchored}, and a quarter of the systems have a gapped or fixed rule too. */
  private static RewritingSystem anyForm(Random random) {
    RewritingSystem system = anchored(random);
    if (random.nextInt(4) > 0) return system;
    List<Rule> rules = new ArrayList<>(system.rules());
    Word left = Systems.word(random, system, 2);
    Word right = Systems.word(random, system, 2);
    rules.add(
        random.nextBoolean()
            ? Rule.gapped(left, right, 0, 2 + random.nextInt(2))
            : Rule.fixed(left, right, 1, -1));
    RewritingSystem mixed = RewritingSystem.of(system.alphabet(), rules);
    return system.isForward() ? mixed.forward() : mixed;
  }

  @Property(tries = 400, seed = "1")
  void eachBoundHoldsWhatEnumerationReachesWithinIt(@ForAll long seed) {
    Random random = new Random(seed);
    RewritingSystem system = anyForm(random);
    Word word = Systems.word(random, system, random.nextInt(5));
    Moves moves = Moves.of(system);
    Forest forest = new Forest(budget, budget.lease());
    Closure closure =
        moves.any(move -> move.placement() == Rule.Placement.FIXED)
            ? new WordByWord(forest, moves, word, budget, budget.lease())
            : new BoundedSaturation(forest, moves, word);

    for (int bound = word.length(); bound <= 6; bound += 1 + random.nextInt(2)) {
      SortedSet<Word> expected = Enumeration.classOf(system, word, bound);
      WordSet set = forest.layered(closure.within(bound));
      boolean closed =
          expected.stream().allMatch(w -> expected.containsAll(Enumeration.neighbours(system, w)));

      assertThat(List.copyOf(Enumeration.wordsOf(set))).isEqualTo(List.copyOf(expected));
      assertThat(Frontier.of(set, bound, moves, budget) == Frontier.CLOSED).isEqualTo(closed);
    }
  }

  @Property(tries = 200, seed = "2")
  void aGrammarBuiltFromTheBottomUpDerivesWhatEnumerationDoes(@ForAll long seed) {
    Random random = new Random(seed);
    RewritingSystem letters = Systems.of("abc");
    List<Rule> rules = new ArrayList<>();
    for (int i = 1 + random.nextInt(4); i > 0; i--) {
      Word body = Systems.word(random, letters, random.nextInt(3));
      rules.add(Rule.of(Word.of(random.nextInt(2)), body).directed());
    }
    RewritingSystem system = RewritingSystem.of(letters.alphabet(), rules).forward();
    Word word = Systems.word(random, system, 1 + random.nextInt(2));
    Filter filter = random.nextBoolean() ? Filter.all() : new Filter.Only(Set.of(1, 2));
    Grammar grammar = Grammar.of(Moves.of(system), word, filter).orElseThrow();
    Forest forest = new Forest(budget, budget.lease());

    WordSet set = forest.layered(new BottomUp(forest, grammar, budget, budget.lease()).within(4));

    // Three spare letters are room enough for what these short productions erase again.
    List<Word> derived =
        Filters.passing(filter, system.alphabet(), Enumeration.classOf(system, word, 7));
    assertThat(List.copyOf(Enumeration.wordsOf(set)))
        .isEqualTo(derived.stream().filter(w -> w.length() <= 4).toList());
    assertThat(derived).allMatch(w -> w.length() <= grammar.longest(budget));
  }

  @Property(tries = 400, seed = "3")
  @StatisticsReport(onFailureOnly = true)
  void longerWordsNeverContradictWhatIsClaimed(@ForAll long seed) {
    Random random = new Random(seed);
    RewritingSystem system = anyForm(random);
    Word word = Systems.word(random, system, random.nextInt(4));
    Filter filter =
        random.nextInt(3) == 0 ? Filter.all() : Filters.random(random, system.alphabet());
    int wanted = random.nextInt(3) == 0 ? 1 + random.nextInt(3) : BoundedSearch.ALL;

    // A completion that does not end stops at this memory, and not by the clock.
    Budget small = budget.withMemory(1 << 20);
    Reach reach = BoundedSearch.reach(system, word, filter, OptionalInt.of(4), wanted, small);

    List<Word> found =
        Filters.passing(filter, system.alphabet(), Enumeration.wordsOf(reach.reached().words()));
    // With these seeds, no word that a completion finds needs a detour past seven letters.
    List<Word> further =
        Filters.passing(filter, system.alphabet(), Enumeration.classOf(system, word, 7));
    assertThat(found).hasSize(reach.size().intValueExact());
    switch (reach.extent()) {
      case WHOLE -> assertThat(found).isEqualTo(further);
      case FIRST_WORDS ->
          assertThat(found.subList(0, wanted)).isEqualTo(further.subList(0, wanted));
      case INFINITE -> assertPumps(reach.pump().orElseThrow(), system, word, filter);
      case PART -> assertThat(further).containsAll(found);
    }
    Statistics.collect(reach.extent());
    Statistics.coverage(
        seen -> {
          for (Reach.Extent extent : Reach.Extent.values()) seen.check(extent).count(n -> n >= 10);
        });
  }

  private static void assertPumps(Pump pump, RewritingSystem system, Word word, Filter filter) {
    assertThat(pump.word(1).length()).isGreaterThan(pump.word(0).length());
    assertThat(IntStream.range(30, 42))
        .anyMatch(k -> Filters.passes(filter, system.alphabet(), pump.word(k)));
    SortedSet<Word> reached = Enumeration.classOf(system, word, 8);
    for (int k = 0; pump.word(k).length() <= 5; k++) {
      assertThat(reached.contains(pump.word(k)))
          .as("%s from %s in %s", pump, word, system)
          .isTrue();
    }
  }
}
