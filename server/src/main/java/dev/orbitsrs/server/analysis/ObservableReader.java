package dev.orbitsrs.server.analysis;

import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.spectrum.Observable;
import dev.orbitsrs.grammar.syntax.Operator;
import dev.orbitsrs.grammar.syntax.Position;
import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.grammar.syntax.Whole;
import java.util.ArrayList;
import java.util.List;

/** Reads the operator of an {@code observe}, for words of one length. */
final class ObservableReader {
  private final WordReader words;
  private final int length;
  private final Pass pass;
  private long factors;

  ObservableReader(WordReader words, int length, Pass pass) {
    this.words = words;
    this.length = length;
    this.pass = pass;
  }

  Observable read(List<Operator.Product> products) {
    List<Observable> terms = new ArrayList<>();
    for (Operator.Product product : products) {
      double coefficient = product.coefficient().doubleValue();
      if (Double.isInfinite(coefficient)) {
        throw bad(product.range(), "this coefficient is too large", "scale the operator down");
      }
      List<Observable> parts = new ArrayList<>(List.of(Observable.constant(coefficient)));
      for (Operator factor : product.factors()) parts.add(read(factor));
      terms.add(fold(parts, false));
    }
    return fold(terms, true);
  }

  /** Each sum or product copies its operands, so they are joined in halves. */
  private static Observable fold(List<Observable> parts, boolean sum) {
    if (parts.size() == 1) return parts.get(0);
    Observable left = fold(parts.subList(0, parts.size() / 2), sum);
    Observable right = fold(parts.subList(parts.size() / 2, parts.size()), sum);
    return sum ? left.plus(right) : left.times(right);
  }

  private Observable read(Operator factor) {
    if (factor instanceof Operator.KetBra transition) return transition(transition);
    count(1, factor.range());
    if (!(factor instanceof Operator.Pauli pauli)) return Observable.laplacian();
    if (words.alphabet().size() != 2) {
      throw bad(
          pauli.range(),
          pauli.axis() + " acts on two letters, but the alphabet has " + words.alphabet().size(),
          "use an operator such as |a><b|[1]");
    }
    int site = site(pauli.position(), 1);
    return switch (pauli.axis()) {
      case 'X' -> Observable.x(site);
      case 'Y' -> Observable.y(site);
      default -> Observable.z(site);
    };
  }

  private Observable transition(Operator.KetBra transition) {
    Word ket = words.word(transition.ket(), pass);
    Word bra = words.word(transition.bra(), pass);
    if (ket.length() != bra.length()) {
      throw bad(
          transition.range(),
          "the ket has " + ket.length() + " letters, and the bra " + bra.length(),
          "make them equally long");
    }
    count(ket.length(), transition.range());
    return Observable.transition(ket, bra, site(transition.position(), ket.length()));
  }

  private void count(int more, Range range) {
    factors += more;
    if (factors > Limits.OPERATOR_FACTORS) {
      throw Limits.exceeded(
          range,
          "the operator passes the limit of "
              + Limits.grouped(Limits.OPERATOR_FACTORS)
              + " factors",
          "observe its terms in several questions");
    }
    pass.limits.expand((long) Limits.LETTER_COST * more, range);
  }

  private int site(Position position, int letters) {
    boolean fixed = position.base() == null || position.fromEnd();
    if (!words.system.system().keepsLength()) {
      // The words of the set need not be as long as the one given.
      if (position.base() == null && position.offset() >= 1) {
        return Limits.atMost(
                Limits.WORD_LENGTH, new Whole(position.offset(), position.range()), "this position")
            - 1;
      }
      throw new Rejection(
          position.range(),
          "bad-position",
          "where rules change length, a position must be a number from 1",
          "count from the start of the word");
    }
    long first = (position.fromEnd() ? length : 0L) + position.offset();
    if (fixed && first >= 1 && first + letters - 1 <= length) return (int) first - 1;
    throw new Rejection(
        position.range(),
        "bad-position",
        fixed
            ? "this lies outside the word of " + length + " letters"
            : "this is no fixed position",
        "positions run from [1] to [L]");
  }

  private static Rejection bad(Range range, String message, String hint) {
    return new Rejection(range, "bad-operator", message, hint);
  }
}
