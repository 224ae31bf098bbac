package dev.orbitsrs.engine.wordproblem;

import dev.orbitsrs.engine.Word;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The sides of plain rules, and which of them a rule or a chain such as aa = bb = cc joins. */
final class Chains {
  private final Moves moves;
  private final Map<Word, List<Integer>> leaving = new LinkedHashMap<>();

  Chains(Moves moves) {
    this.moves = moves;
    for (int move = 0; move < moves.count(); move++) {
      Word side = Word.of(moves.from(move));
      if (!leaving.containsKey(side)) leaving.put(side, new ArrayList<>());
      leaving.get(side).add(move);
    }
  }

  int letters() {
    return moves.system().alphabet().size();
  }

  Set<Word> sides() {
    return leaving.keySet();
  }

  /**
   * Returns the other sides that one is joined to, each with the moves that lead there. It stops
   * once they outnumber the letters, since two of them must then begin alike.
   */
  Map<Word, Path> joinedTo(Word side, Effort effort) {
    Map<Word, Path> joined = new LinkedHashMap<>();
    Deque<Word> open = new ArrayDeque<>(List.of(side));
    while (!open.isEmpty()) {
      Word reached = open.remove();
      for (int move : leaving.getOrDefault(reached, List.of())) {
        effort.spend(side.length() + 20);
        Word next = Word.of(moves.to(move));
        if (next.equals(side) || joined.containsKey(next)) continue;
        Path path = new Path();
        path.append(joined.getOrDefault(reached, new Path()), 0);
        path.add(move, 0);
        joined.put(next, path);
        if (joined.size() > letters()) return joined;
        open.add(next);
      }
    }
    return joined;
  }
}
