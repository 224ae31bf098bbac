package dev.orbitsrs.engine.query;

import dk.brics.automaton.Automaton;
import dk.brics.automaton.State;
import dk.brics.automaton.Transition;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Accepts what a regular expression matches. The library builds a nondeterministic automaton, with
 * a letter's index as its character; the sets of its states are made only as words reach them.
 */
final class RegexDfa extends SubsetDfa {
  private final List<State> states = new ArrayList<>();
  private final Map<State, Integer> numbers = new HashMap<>();

  /** For each state and letter the states that follow, once they have been asked for. */
  private final Map<Long, BitSet> moves = new HashMap<>();

  private final BitSet accepting = new BitSet();

  RegexDfa(Regex regex, Scope scope) {
    super(scope);
    number(automatonOf(regex.root()).getInitialState());
  }

  private Automaton automatonOf(Regex.Node node) {
    scope.budget().poll();
    if (node instanceof Regex.OneOf oneOf) return automatonOf(oneOf.letters());
    if (node instanceof Regex.Repeat repeat) {
      Automaton body = automatonOf(repeat.body());
      if (repeat.max() == Filter.UNBOUNDED) return body.repeat(repeat.min());
      return body.repeat(repeat.min(), repeat.max());
    }
    List<Automaton> parts = new ArrayList<>();
    if (node instanceof Regex.Choice choice) {
      for (Regex.Node part : choice.parts()) parts.add(automatonOf(part));
      return Automaton.union(parts);
    }
    for (Regex.Node part : ((Regex.Sequence) node).parts()) parts.add(automatonOf(part));
    return Automaton.concatenate(parts);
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

  private int number(State state) {
    Integer known = numbers.putIfAbsent(state, states.size());
    if (known != null) return known;
    accepting.set(states.size(), state.isAccept());
    states.add(state);
    return states.size() - 1;
  }

  @Override
  long firstKey() {
    BitSet initial = new BitSet();
    initial.set(0);
    return keyOf(initial);
  }

  @Override
  long step(long key, int letter) {
    BitSet from = setOf(key);
    BitSet to = new BitSet();
    for (int state = from.nextSetBit(0); state >= 0; state = from.nextSetBit(state + 1)) {
      to.or(move(state, letter));
    }
    return to.isEmpty() ? NO : keyOf(to);
  }

  private BitSet move(int state, int letter) {
    long place = (long) state * scope.letters() + letter;
    BitSet known = moves.get(place);
    if (known != null) return known;
    List<State> targets = new ArrayList<>();
    states.get(state).step((char) letter, targets);
    BitSet found = new BitSet();
    for (State target : targets) found.set(number(target));
    leaseSet(found);
    moves.put(place, found);
    return found;
  }

  @Override
  boolean holds(long key) {
    return setOf(key).intersects(accepting);
  }
}
