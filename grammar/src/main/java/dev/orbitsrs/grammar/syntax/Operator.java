package dev.orbitsrs.grammar.syntax;

import java.math.BigDecimal;
import java.util.List;

/** One factor of an observable. */
public sealed interface Operator {
  /** Returns where it stands. */
  Range range();

  /** One term of an observable: a signed coefficient times factors, or alone a constant. */
  record Product(BigDecimal coefficient, List<Operator> factors, Range range) {}

  /** {@code X[3]}; the axis is {@code 'X'}, {@code 'Y'} or {@code 'Z'}. */
  record Pauli(char axis, Position position, Range range) implements Operator {}

  /** {@code |ab><ba|[k]}. */
  record KetBra(Phrase ket, Phrase bra, Position position, Range range) implements Operator {}

  /** {@code laplacian}. */
  record Laplacian(Range range) implements Operator {}
}
