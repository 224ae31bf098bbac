package dev.orbitsrs.engine.lengths;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.Rule;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.query.Filter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Moves that each rewrite one letter, as a context-free grammar.
 *
 * @param start a letter just past the alphabet, whose one production is the start word
 * @param terminals the letters that may stay in a word: those that the filter admits
 */
record Grammar(int start, BitSet terminals, List<Production> productions) {
  /** Past this a body's table, of its letters times the bound, costs more than it saves. */
  private static final int LONGEST_BODY = 200;

  private static final int NO_WORD = -1;

  record Production(int letter, Word body) {}

  static Optional<Grammar> of(Moves moves, Word word, Filter filter) {
    if (word.length() > LONGEST_BODY
        || moves.any(m -> m.to().length() > LONGEST_BODY)
        || moves.any(m -> m.from().length() != 1 || m.placement() != Rule.Placement.ANYWHERE)) {
      return Optional.empty();
    }
    List<Production> productions = new ArrayList<>(List.of(new Production(moves.letters(), word)));
    for (Move move : moves.all()) productions.add(new Production(move.from().letter(0), move.to()));
    BitSet terminals = new BitSet();
    for (int letter = 0; letter < moves.letters(); letter++) {
      terminals.set(letter, filter.admits(letter));
    }
    return Optional.of(new Grammar(moves.letters(), terminals, productions));
  }

  /** Returns the length of the longest word, or {@link Filter#UNBOUNDED}; 0 if there is none. */
  int longest(Budget budget) {
    long[] longest = new long[start + 1];
    Arrays.setAll(longest, letter -> terminals.get(letter) ? 1 : NO_WORD);
    boolean grew = true;
    for (int round = 0; grew; round++) {
      budget.poll();
      grew = false;
      for (Production production : productions) {
        long sum = 0;
        for (int letter : production.body.toArray()) {
          sum = sum == NO_WORD || longest[letter] == NO_WORD ? NO_WORD : sum + longest[letter];
        }
        sum = Math.min(sum, Filter.UNBOUNDED);
        if (sum <= longest[production.letter]) continue;
        // A tree deeper than there are letters repeats one; if it still gains, it always will.
        longest[production.letter] = round > start ? Filter.UNBOUNDED : sum;
        grew = true;
      }
    }
    return (int) Math.max(0, longest[start]);
  }
}
