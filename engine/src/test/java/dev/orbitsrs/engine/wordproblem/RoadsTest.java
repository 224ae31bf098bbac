package dev.orbitsrs.engine.wordproblem;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orbitsrs.engine.Alphabet;
import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Rule;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.oracle.Enumeration;
import dev.orbitsrs.engine.oracle.Systems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Each road alone, paused again and again, against enumeration and against the others. */
class RoadsTest {
  private static final long WORK = 300_000;

  @Property(tries = 400, seed = "1")
  void noRoadContradictsEnumerationUnderAnyRuleForm(@ForAll long seed) {
    Random random = new Random(seed);
    RewritingSystem system =
        random.nextInt(3) == 0 ? Systems.plain(random) : Systems.anyForm(random);
    Word first =
        Systems.word(random, system, 1 + random.nextInt(system.alphabet().size() == 2 ? 10 : 7));
    Word second = Samples.partner(system, first, random);
    if (first.equals(second)) return;
    boolean equivalent = Enumeration.classOf(system, first).contains(second);
    List<Verdict> verdicts = verdicts(system, first, second, Long.MAX_VALUE);
    assertThat(verdicts).isNotEmpty().allMatch(v -> v instanceof Verdict.Equivalent == equivalent);
  }

  @Property(tries = 150, seed = "2")
  void completionDecidesPlainRulesUnderEveryOrder(@ForAll long seed) {
    Random random = new Random(seed);
    RewritingSystem system = Systems.plain(random);
    int length = system.alphabet().size() == 2 ? 8 : 5;
    List<Word> words = Enumeration.allWords(system.alphabet().size(), length);
    Completions completions = new Completions(system);
    Completion completion = completions.get(random.nextInt(completions.count()));
    try (Effort effort = Effort.unsliced(Budget.unlimited())) {
      while (!completion.decides(length)) completion.step(effort);
      Map<Word, Set<Word>> byForm = new HashMap<>();
      for (Word word : words) {
        int[] form = completion.reducer().reduce(completion.order().encode(word.toArray()), effort);
        byForm.computeIfAbsent(Word.of(form), unused -> new HashSet<>()).add(word);
      }
      for (Set<Word> group : byForm.values()) {
        assertThat(group).isEqualTo(Enumeration.classOf(system, group.iterator().next()));
      }
    }
  }

  @Property(tries = 400, seed = "5")
  void aFinishedCompletionKeepsEveryRuleAndResolvesEveryOverlap(@ForAll long seed) {
    Random random = new Random(seed);
    RewritingSystem letters = Systems.of(random.nextBoolean() ? "ab" : "abc");
    Supplier<Word> side = () -> Systems.word(random, letters, random.nextInt(7));
    List<Rule> rules = Stream.generate(() -> Rule.of(side.get(), side.get())).limit(2).toList();
    Completions completions = new Completions(RewritingSystem.of(letters.alphabet(), rules));
    Completion completion = completions.get(random.nextInt(completions.count()));
    Road toTheEnd =
        effort -> {
          while (!completion.isFinished()) completion.step(effort);
        };
    if (!Samples.run(toTheEnd, WORK / 4)) return;
    try (Effort effort = Effort.unsliced(Budget.unlimited())) {
      Function<Word, Word> reduced =
          code -> Word.of(completion.reducer().reduce(code.toArray(), effort));
      Function<Word, Word> encoded = word -> Word.of(completion.order().encode(word.toArray()));
      for (Rule rule : rules) {
        assertThat(encoded.andThen(reduced).apply(rule.left()))
            .isEqualTo(encoded.andThen(reduced).apply(rule.right()));
      }
      for (Lemma first : completion.rules()) {
        for (Lemma second : completion.rules()) {
          Word x = Word.of(first.left);
          Word y = Word.of(second.left);
          for (int shared = 1; shared < Math.min(x.length(), y.length()); shared++) {
            if (!x.slice(x.length() - shared, x.length()).equals(y.slice(0, shared))) continue;
            assertThat(reduced.apply(Word.of(first.right).concat(y.slice(shared, y.length()))))
                .isEqualTo(
                    reduced.apply(x.slice(0, x.length() - shared).concat(Word.of(second.right))));
          }
        }
      }
    }
  }

  @Property(tries = 300, seed = "3")
  void roadsAgreeWhereRulesChangeLength(@ForAll long seed) {
    Random random = new Random(seed);
    RewritingSystem system = anchorSome(Systems.changingLength(random), random);
    Word first = Systems.word(random, system, random.nextInt(5));
    boolean reached = random.nextBoolean();
    Word second =
        reached
            ? Samples.wander(system, first, 12, 8, random)
            : Systems.word(random, system, random.nextInt(5));
    if (first.equals(second) || system.keepsLength()) return;
    List<Verdict> verdicts = verdicts(system, first, second, WORK);
    boolean equivalent =
        reached
            || verdicts.stream().anyMatch(Verdict.Equivalent.class::isInstance)
            || Enumeration.classOf(system, first, 6).contains(second);
    assertThat(verdicts).allMatch(verdict -> verdict instanceof Verdict.Equivalent == equivalent);
  }

  @Property(tries = 600, seed = "4")
  void reversingRefutesOnlyWhatEnumerationDoes(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> rules = new ArrayList<>();
    for (String pair : List.of("ab", "ac", "bc")) {
      int rest = 1 + random.nextInt(2);
      Supplier<String> tail =
          () ->
              random
                  .ints(rest, 'a', 'd')
                  .mapToObj(Character::toString)
                  .collect(Collectors.joining());
      if (random.nextInt(4) > 0)
        rules.add(pair.charAt(0) + tail.get() + "=" + pair.charAt(1) + tail.get());
    }
    RewritingSystem system = Systems.of("abc", rules.toArray(String[]::new));
    Word first = Systems.word(random, system, 2 + random.nextInt(6));
    Word second = Samples.partner(system, first, random);
    Verdict verdict = alone(system, first, second, Reversing::new, Long.MAX_VALUE);
    if (verdict instanceof Verdict.Unknown) return;
    assertThat(verdict instanceof Verdict.Equivalent)
        .isEqualTo(Enumeration.classOf(system, first).contains(second));
  }

  @Test
  void reversingGoesOnWhereItWasPaused() {
    RewritingSystem system = Systems.of("ab", "ab=ba");
    Word as = system.alphabet().word("a".repeat(100));
    Word bs = system.alphabet().word("b".repeat(100));
    Question question = new Question(new Moves(system), as.concat(bs), bs.concat(as), false);
    // No one slice is long enough for the 10,000 exchanges.
    assertThat(Samples.run(new Reversing(question), 200_000)).isTrue();
    assertThat(question.isProved()).isTrue();
  }

  @Property(tries = 200, seed = "6")
  void theLeastWordByCompletionIsThatOfEnumeration(@ForAll long seed) {
    Random random = new Random(seed);
    RewritingSystem system = random.nextBoolean() ? Systems.plain(random) : Systems.anyForm(random);
    Word word = Systems.word(random, system, random.nextInt(8));
    Optional<Word> least = new WordProblem(system).least(word, Budget.unlimited());
    if (new Presentation(system).faithful) {
      assertThat(least).contains(Enumeration.classOf(system, word).first());
    } else assertThat(least).isEmpty();
  }

  @Test
  void anActionRespectsEveryRuleAndSeparatesTheWords() {
    RewritingSystem braidGroup =
        Systems.of(
            "abcABC", "aA=", "Aa=", "bB=", "Bb=", "cC=", "Cc=", "aba=bab", "bcb=cbc", "ac=ca");
    Word first = braidGroup.alphabet().word("aabbAA");
    Word second = braidGroup.alphabet().word("bb");
    Actions found = new Actions();
    Function<Question, Road> road =
        question -> new Quotients(question, question.moves, false, found);
    assertSeparates(braidGroup, first, second, road);

    // The same action serves other words, if need be from another point.
    for (Word letter : Enumeration.allWords(6, 1)) {
      assertSeparates(braidGroup, letter.concat(first), letter.concat(second), found::road);
    }
  }

  private static void assertSeparates(
      RewritingSystem system, Word first, Word second, Function<Question, Road> road) {
    Verdict verdict = alone(system, first, second, road, Long.MAX_VALUE);
    Refutation.Action action = (Refutation.Action) ((Verdict.Distinct) verdict).refutation();
    for (Rule rule : system.rules()) {
      for (int point = 0; point < action.images().get(0).size(); point++) {
        assertThat(image(action, point, rule.left())).isEqualTo(image(action, point, rule.right()));
      }
    }
    assertThat(image(action, 0, first)).isEqualTo(action.first()).isNotEqualTo(action.second());
    assertThat(image(action, 0, second)).isEqualTo(action.second());
  }

  private static int image(Refutation.Action action, int point, Word word) {
    return IntStream.of(word.toArray())
        .reduce(point, (at, letter) -> action.images().get(letter).get(at));
  }

  private static RewritingSystem anchorSome(RewritingSystem system, Random random) {
    List<Rule> rules = new ArrayList<>();
    for (Rule rule : system.rules()) {
      int form = random.nextInt(10);
      if (form > 1) rules.add(rule);
      else if (form == 0) rules.add(Rule.atStart(rule.left(), rule.right()));
      else rules.add(Rule.atEnd(rule.left(), rule.right()));
    }
    Alphabet letters = system.alphabet();
    if (random.nextInt(8) == 0)
      rules.add(Rule.gapped(letters.word("ab"), letters.word("ba"), 0, 2));
    if (random.nextInt(8) == 0) {
      rules.add(Rule.fixed(letters.word("a"), letters.word("b"), random.nextInt(6) - 3));
    }
    return RewritingSystem.of(letters, rules);
  }

  /** Wandering never gives up, so it gets a fixed amount of work. */
  private static Road wandering(Question question, Completions completions) {
    Road road = new Wandering(question, completions.presentation, completions.get(0));
    return effort -> Samples.run(road, WORK);
  }

  /** Returns what each road proves by itself. */
  private static List<Verdict> verdicts(
      RewritingSystem system, Word first, Word second, long work) {
    List<Function<Question, Road>> roads = new ArrayList<>();
    roads.add(new Invariants(system)::road);
    roads.add(question -> new Search(question, 12));
    if (system.keepsLength()) roads.add(Alignment::new);
    if (Reversing.suits(system)) roads.add(system.keepsLength() ? Reversing::new : Fractions::new);
    Completions completions = new Completions(system);
    for (int order = 0; order < completions.count(); order++) {
      Completion completion = completions.get(order);
      roads.add(question -> new NormalForms(question, completions.presentation, completion, null));
    }
    if (completions.presentation.isMonoid() && !system.keepsLength()) {
      for (boolean fromRight : List.of(false, true)) {
        roads.add(
            question ->
                new Quotients(question, completions.presentation.plain, fromRight, new Actions()));
      }
    }
    if (system.keepsLength() && !completions.presentation.faithful) {
      roads.add(question -> wandering(question, completions));
    }
    return roads.stream()
        .map(road -> alone(system, first, second, road, work))
        .filter(verdict -> !(verdict instanceof Verdict.Unknown))
        .toList();
  }

  private static Verdict alone(
      RewritingSystem system, Word first, Word second, Function<Question, Road> road, long work) {
    Question question = new Question(new Moves(system), first, second, true);
    boolean finished = Samples.run(road.apply(question), work);
    Verdict verdict = question.verdict(null, Budget.unlimited());
    if (finished && verdict instanceof Verdict.Equivalent equivalent) {
      assertThat(Samples.wordsAlong(system, first, equivalent.derivation().orElseThrow()))
          .endsWith(second)
          .doesNotHaveDuplicates();
    }
    return verdict;
  }
}
