package dev.orbitsrs.engine.query;

import dk.brics.automaton.Automaton;
import dk.brics.automaton.State;
import dk.brics.automaton.Transition;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Accepts what a regular expression matches. The library builds a nondeterministic automaton, with
 * a letter's index as its character; the sets of its states are made only as words reach them.
 */
final class RegexDfa extends SubsetDfa {
  /**
   * A character that stands for a silent move. The library has none: it copies transitions instead,
   * which for {@code (a?){1000}} takes cubic time that no budget could interrupt.
   */
  private static final char SILENT = Character.MAX_VALUE;

  private final List<State> states = new ArrayList<>();
  private final Map<State, Integer> numbers = new HashMap<>();
  private final BitSet accepting = new BitSet();
  private final State initial;

  RegexDfa(Regex regex, Scope scope) {
    super(scope);
    initial = automatonOf(regex.root()).getInitialState();
  }

  /** Every part gets one way in and one way out, so that joining parts copies next to nothing. */
  private Automaton automatonOf(Regex.Node node) {
    if (node instanceof Regex.OneOf oneOf) return automatonOf(oneOf.letters());
    Automaton inner = combined(node);
    scope.budget().poll();
    return Automaton.concatenate(
        List.of(Automaton.makeChar(SILENT), inner, Automaton.makeChar(SILENT)));
  }

  private Automaton combined(Regex.Node node) {
    if (node instanceof Regex.Repeat repeat) {
      Automaton body = automatonOf(repeat.body());
      if (repeat.max() == Filter.UNBOUNDED) return body.repeat(repeat.min());
      return body.repeat(repeat.min(), repeat.max());
    }
    List<Automaton> parts = new ArrayList<>();
    for (Regex.Node part : Regex.parts(node)) parts.add(automatonOf(part));
    return node instanceof Regex.Choice ? Automaton.union(parts) : Automaton.concatenate(parts);
  }

  private static Automaton automatonOf(BitSet letters) {
    Automaton automaton = Automaton.makeEmpty();
    State end = new State();
    end.setAccept(true);
    for (int from = letters.nextSetBit(0); from >= 0; ) {
      int to = letters.nextClearBit(from);
      automaton.getInitialState().addTransition(new Transition((char) from, (char) (to - 1), end));
      from = letters.nextSetBit(to);
    }
    return automaton;
  }

  @Override
  long firstKey() {
    return keyAfterSilentMoves(new ArrayDeque<>(List.of(initial)));
  }

  @Override
  long step(long key, int letter) {
    scope.budget().poll();
    BitSet from = setOf(key);
    Deque<State> targets = new ArrayDeque<>();
    for (int state = from.nextSetBit(0); state >= 0; state = from.nextSetBit(state + 1)) {
      states.get(state).step((char) letter, targets);
    }
    return targets.isEmpty() ? NO : keyAfterSilentMoves(targets);
  }

  private long keyAfterSilentMoves(Deque<State> open) {
    BitSet reached = new BitSet();
    while (!open.isEmpty()) {
      State state = open.pop();
      int number = number(state);
      if (reached.get(number)) continue;
      reached.set(number);
      state.step(SILENT, open);
    }
    return keyOf(reached);
  }

  private int number(State state) {
    Integer known = numbers.get(state);
    if (known != null) return known;
    numbers.put(state, states.size());
    accepting.set(states.size(), state.isAccept());
    states.add(state);
    return states.size() - 1;
  }

  @Override
  boolean holds(long key) {
    return setOf(key).intersects(accepting);
  }
}
