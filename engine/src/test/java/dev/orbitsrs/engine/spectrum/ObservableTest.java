package dev.orbitsrs.engine.spectrum;

import static dev.orbitsrs.engine.spectrum.Observable.laplacian;
import static dev.orbitsrs.engine.spectrum.Observable.x;
import static dev.orbitsrs.engine.spectrum.Observable.y;
import static dev.orbitsrs.engine.spectrum.Observable.z;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.oracle.Enumeration;
import dev.orbitsrs.engine.oracle.Systems;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;

class ObservableTest {
  /** An operator, and what it does to each word by the textbook. */
  private record Factor(Observable observable, Function<Word, Map<Word, Complex>> action) {}

  @Test
  void equalityIgnoresOnlyOrderThatDoesNotMatter() {
    assertThat(x(0).times(z(1)).plus(y(2))).isEqualTo(y(2).plus(z(1).times(x(0))));
    assertThat(x(0).plus(x(0))).isEqualTo(x(0).times(2)).hasSameHashCodeAs(x(0).times(2));
    assertThat(x(0).times(z(0))).isNotEqualTo(z(0).times(x(0)));
    assertThat(x(0).times(laplacian())).isNotEqualTo(laplacian().times(x(0)));
  }

  @Test
  void theLaplacianVanishesOnAClass() {
    RewritingSystem system = Systems.BENCHMARK;
    var words = Enumeration.classOf(system, system.alphabet().word("aaaaaabbab"));
    UniformState state = UniformState.of(Sets.of(words));
    assertThat(state.expectation(laplacian(), system, Budget.unlimited())).isZero();
  }

  @Property(tries = 300, seed = "6")
  void expectationsAreThoseOfTheComplexStateVector(@ForAll long seed) {
    Random random = new Random(seed);
    RewritingSystem system = Systems.anyForm(random);
    int length = 2 + random.nextInt(4);
    List<Word> words =
        random.nextBoolean()
            ? Sets.classOrPart(random, system, length, length)
            : Enumeration.allWords(system.alphabet().size(), length).stream()
                .filter(word -> word.letter(0) == word.letter(1) || random.nextBoolean())
                .toList();
    Observable sum = Observable.constant(0);
    double expected = 0;
    for (int term = 0; term < 3; term++) {
      double coefficient = random.nextGaussian();
      Observable product = Observable.constant(coefficient);
      Map<Word, Complex> vector = new HashMap<>();
      for (Word word : words) vector.put(word, Complex.ONE);
      for (int factors = random.nextInt(4); factors > 0; factors--) {
        Factor factor = factor(random, system, length);
        product = factor.observable.times(product);
        vector = apply(factor, vector);
      }
      sum = sum.plus(product);
      for (Word word : words) {
        expected += coefficient * vector.getOrDefault(word, Complex.ZERO).getReal() / words.size();
      }
    }
    assertThat(UniformState.of(Sets.of(words)).expectation(sum, system, Budget.unlimited()))
        .isCloseTo(expected, within(1e-9));
  }

  private static Map<Word, Complex> apply(Factor factor, Map<Word, Complex> vector) {
    Map<Word, Complex> result = new HashMap<>();
    vector.forEach(
        (word, amplitude) ->
            factor
                .action
                .apply(word)
                .forEach((to, entry) -> result.merge(to, entry.multiply(amplitude), Complex::add)));
    return result;
  }

  private static Factor factor(Random random, RewritingSystem system, int length) {
    int site = random.nextInt(length);
    Word ket = Systems.word(random, system, Math.min(2, length - site));
    Word bra = Systems.word(random, system, ket.length());
    return switch (system.alphabet().size() == 2 ? random.nextInt(7) : 5 + random.nextInt(2)) {
      case 0 -> new Factor(x(site), w -> Map.of(flip(w, site), Complex.ONE));
      case 1 -> new Factor(z(site), w -> Map.of(w, new Complex(1 - 2 * w.letter(site))));
      case 2, 3, 4 ->
          new Factor(y(site), w -> Map.of(flip(w, site), new Complex(0, 1 - 2 * w.letter(site))));
      case 5 ->
          new Factor(
              Observable.transition(ket, bra, site),
              w -> put(w, site, bra).equals(w) ? Map.of(put(w, site, ket), Complex.ONE) : Map.of());
      default -> new Factor(laplacian(), w -> laplacianColumn(system, w));
    };
  }

  private static Map<Word, Complex> laplacianColumn(RewritingSystem system, Word word) {
    Map<Word, Complex> column = new HashMap<>();
    for (Word next : Enumeration.neighbours(system, word)) {
      column.merge(word, Complex.ONE, Complex::add);
      column.merge(next, Complex.MINUS_ONE, Complex::add);
    }
    return column;
  }

  private static Word flip(Word word, int site) {
    return put(word, site, Word.of(1 - word.letter(site)));
  }

  private static Word put(Word word, int site, Word part) {
    return word.slice(0, site).concat(part).concat(word.slice(site + part.length(), word.length()));
  }
}
