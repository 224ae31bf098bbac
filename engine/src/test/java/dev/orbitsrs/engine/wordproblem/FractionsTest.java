package dev.orbitsrs.engine.wordproblem;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.oracle.Systems;
import dev.orbitsrs.engine.query.Filter;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FractionsTest {
  private static final RewritingSystem BRAID_GROUP = group("aba=bab bcb=cbc ac=ca");

  private static RewritingSystem group(String rules) {
    String inverses = "aA=Aa Aa= bB= Bb= cC= =Cc ";
    return Systems.of("abcABC", (inverses + rules).split(" ", -1));
  }

  @Property(tries = 300, seed = "1")
  void braidsAreEqualExactlyIfTheyActAlikeOnTheFreeGroup(@ForAll long seed) {
    Random random = new Random(seed);
    Word first = Systems.word(random, BRAID_GROUP, random.nextInt(9));
    Word second = Samples.wander(BRAID_GROUP, first, 40, 10, random);
    if (random.nextBoolean() && second.length() > 2) {
      second = second.slice(2, second.length()).concat(second.slice(0, 2));
    }
    if (first.equals(second)) return;
    Verdict verdict = byFractions(BRAID_GROUP, first, second);
    if (!artinAction(first).equals(artinAction(second))) {
      assertThat(verdict).isInstanceOf(Verdict.Distinct.class);
      return;
    }
    Derivation derivation = ((Verdict.Equivalent) verdict).derivation().orElseThrow();
    assertThat(Samples.wordsAlong(BRAID_GROUP, first, derivation)).endsWith(second);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "aba=bab bcb=cbc aca=cac", // No word starts with all three letters.
        "ab=ba bc=cb", // Nor with a and c.
        "ab=bb ac=ca bc=cb", // The group cancels b on the right, and the positive rules do not.
        "aba=bab bcb=cbc aC=Ca", // A rule has an inverse letter.
        "ab=ba ac=ca bc=cb aa=" // A letter has a finite order.
      })
  void otherGroupsAreLeftToOtherRoads(String rules) {
    RewritingSystem system = group(rules);
    Verdict verdict =
        byFractions(system, system.alphabet().word("aa"), system.alphabet().word("bb"));
    assertThat(verdict).isInstanceOf(Verdict.Unknown.class);
  }

  @Test
  void theClassesOfAGroupWithoutACompleteSystemAreCounted() {
    long braids =
        Stream.iterate(0, k -> k < 36, k -> k + 1)
            .map(k -> artinAction(Word.of(k / 6, k % 6)))
            .distinct()
            .count();
    ClassCount count =
        new WordProblem(BRAID_GROUP)
            .classes(2, Filter.all(), OptionalInt.empty(), Budget.unlimited());
    assertThat(count.exact()).isTrue();
    assertThat(count.classes()).isEqualTo(braids);
  }

  private static Verdict byFractions(RewritingSystem system, Word first, Word second) {
    Question question = new Question(new Moves(system), first, second, true);
    Samples.run(new Fractions(question), Long.MAX_VALUE);
    return question.verdict(null, Budget.unlimited());
  }

  /** Artin's faithful action: a crossing takes the generators (x, y) to (x·y·x⁻¹, x). */
  private static List<List<Integer>> artinAction(Word braid) {
    List<List<Integer>> images = new ArrayList<>(Stream.of(1, 2, 3, 4).map(List::of).toList());
    for (int letter : braid.toArray()) {
      int at = letter % 3;
      List<Integer> x = images.get(at);
      List<Integer> y = images.get(at + 1);
      images.set(at, letter < 3 ? conjugate(x, y) : y);
      images.set(at + 1, letter < 3 ? x : conjugate(inverse(y), x));
    }
    return images;
  }

  private static List<Integer> conjugate(List<Integer> by, List<Integer> word) {
    List<Integer> reduced = new ArrayList<>();
    for (int letter : Stream.of(by, word, inverse(by)).flatMap(List::stream).toList()) {
      int last = reduced.size() - 1;
      if (last >= 0 && reduced.get(last) == -letter) reduced.remove(last);
      else reduced.add(letter);
    }
    return reduced;
  }

  private static List<Integer> inverse(List<Integer> word) {
    List<Integer> back = new ArrayList<>();
    for (int letter : word) back.add(0, -letter);
    return back;
  }
}
