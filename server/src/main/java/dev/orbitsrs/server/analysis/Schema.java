package dev.orbitsrs.server.analysis;

import dev.orbitsrs.grammar.syntax.Name;
import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.grammar.syntax.Relation;
import dev.orbitsrs.grammar.syntax.RuleChain;
import dev.orbitsrs.grammar.syntax.RuleChain.Condition;
import dev.orbitsrs.grammar.syntax.RuleChain.Term;
import java.util.ArrayList;
import java.util.List;

/**
 * The choices of letters that meet the conditions of a {@code for}. Variables are chosen in order,
 * each within the interval that its comparisons with earlier ones leave, so that {@code y = x+1}
 * costs no more than {@code x} alone. A term that leaves the alphabet fails its condition.
 */
final class Schema {
  /** A variable, by its index, plus a shift; or, with index -1, the letter {@code shift}. */
  private record Operand(int variable, long shift) {}

  /** What the later variable of a comparison must satisfy: {@code it + shift relation other}. */
  private record Constraint(long shift, Relation relation, Operand other) {
    /** Returns the letter that the variable itself is compared with. */
    long pivot(int[] chosen) {
      return (other.variable() < 0 ? 0 : chosen[other.variable()]) + other.shift() - shift;
    }
  }

  private final List<List<Constraint>> constraints = new ArrayList<>();
  private final int letterCount;
  private final Limits limits;
  private final Range range;
  private boolean satisfiable = true;

  Schema(RuleChain chain, Variables variables, Letters letters, Pass pass) {
    letterCount = letters.alphabet.size();
    limits = pass.limits;
    range = chain.range();
    for (int k = 0; k < variables.names.size(); k++) constraints.add(new ArrayList<>());
    for (Condition condition : chain.conditions()) {
      Operand left = operand(condition.terms().get(0), variables, letters, pass);
      for (int k = 0; k < condition.relations().size(); k++) {
        Operand right = operand(condition.terms().get(k + 1), variables, letters, pass);
        compare(left, condition.relations().get(k), right);
        left = right;
      }
    }
    leaveRoom();
  }

  /** Bounds each variable by what later ones need, so that a chain meets no dead end. */
  private void leaveRoom() {
    int[] noChoice = new int[constraints.size()];
    for (int variable = constraints.size() - 1; variable >= 0; variable--) {
      Interval room = new Interval();
      for (Constraint constraint : constraints.get(variable)) {
        if (constraint.other().variable() < 0) room.narrow(constraint, noChoice);
      }
      for (Constraint constraint : constraints.get(variable)) {
        Relation relation = constraint.relation();
        if (constraint.other().variable() < 0) continue;
        long shift = constraint.shift();
        int gap = relation.holds(0, 0) ? 0 : 1;
        if (!relation.holds(0, 1)) {
          compare(constraint.other(), Relation.AT_MOST, new Operand(-1, room.high + shift - gap));
        }
        if (!relation.holds(1, 0)) {
          compare(constraint.other(), Relation.AT_LEAST, new Operand(-1, room.low + shift + gap));
        }
      }
    }
  }

  private Operand operand(Term term, Variables variables, Letters letters, Pass pass) {
    Name name = term.name();
    int symbol = term.quoted() ? Vocabulary.NONE : variables.symbol(name.text());
    if (symbol == Vocabulary.NONE) {
      symbol = letters.alphabet.indexOf(name.text());
      if (symbol < 0) throw letters.unknownLetter(name, pass);
    }
    letters.note(symbol, AlphabetReader.unquoted(name, pass.document), variables, pass);
    Operand operand =
        symbol < 0
            ? new Operand(~symbol, term.shift())
            : new Operand(-1, (long) symbol + term.shift());
    if (term.shift() != 0) {
      compare(operand, Relation.AT_LEAST, new Operand(-1, 0));
      compare(operand, Relation.LESS, new Operand(-1, letterCount));
    }
    return operand;
  }

  private void compare(Operand left, Relation relation, Operand right) {
    if (left.variable() == right.variable()) {
      satisfiable &= relation.holds(left.shift(), right.shift());
    } else if (left.variable() > right.variable()) {
      constraints.get(left.variable()).add(new Constraint(left.shift(), relation, right));
    } else {
      compare(right, mirrored(relation), left);
    }
  }

  private static Relation mirrored(Relation relation) {
    return switch (relation) {
      case LESS -> Relation.GREATER;
      case AT_MOST -> Relation.AT_LEAST;
      case AT_LEAST -> Relation.AT_MOST;
      case GREATER -> Relation.LESS;
      case EQUAL, UNEQUAL -> relation;
    };
  }

  /** Returns a walk through the choices in rising order. Without variables there is one. */
  Choices choices() {
    return new Choices();
  }

  /** A search that backtracks on its own stack, since a line may hold any number of variables. */
  final class Choices {
    /** The letter of each variable. */
    final int[] letters = new int[constraints.size()];

    private final int[] last = new int[constraints.size()];
    private boolean started;

    /** Moves to the next choice, and returns whether there is one. */
    boolean next() {
      int depth = letters.length - 1;
      if (!started) {
        started = true;
        if (!satisfiable || letters.length == 0) return satisfiable;
        depth = 0;
        open(depth);
      }
      while (depth >= 0) {
        limits.step(1 + 2 * constraints.get(depth).size(), range);
        if (++letters[depth] > last[depth]) {
          depth--;
        } else if (allowed(depth)) {
          if (depth == letters.length - 1) return true;
          open(++depth);
        }
      }
      return false;
    }

    /** Puts a variable just before the first letter that it may take. */
    private void open(int depth) {
      Interval room = new Interval();
      for (Constraint constraint : constraints.get(depth)) room.narrow(constraint, letters);
      letters[depth] = (int) Math.min(room.low, letterCount) - 1;
      last[depth] = (int) Math.max(room.high, -1);
    }

    private boolean allowed(int depth) {
      for (Constraint constraint : constraints.get(depth)) {
        if (!constraint.relation().holds(letters[depth], constraint.pivot(letters))) return false;
      }
      return true;
    }
  }

  /** The letters that a variable may take, as far as order alone tells. */
  private final class Interval {
    long low = 0;
    long high = letterCount - 1L;

    void narrow(Constraint constraint, int[] chosen) {
      Relation relation = constraint.relation();
      int gap = relation.holds(0, 0) ? 0 : 1;
      if (!relation.holds(0, 1)) low = Math.max(low, constraint.pivot(chosen) + gap);
      if (!relation.holds(1, 0)) high = Math.min(high, constraint.pivot(chosen) - gap);
    }
  }
}
