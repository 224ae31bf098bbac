package dev.orbitsrs.engine.wordproblem;

import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Rule;
import dev.orbitsrs.engine.Rule.Placement;
import dev.orbitsrs.engine.Word;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Dehornoy's subword reversing, for plain rules that keep length and offer at most one way to
 * exchange one first letter for another, as those of braid, Artin and trace monoids do. It brings
 * the letters of the second word to the front of the first, one by one.
 *
 * <p>Success is a derivation. Failure refutes only if the rules pass the cube condition, which
 * makes reversing complete by induction on length.
 */
final class Reversing implements Road {
  private static final int MOST_LETTERS = 512;

  /** Two equivalent sides with different first letters, and the moves from one to the other. */
  private record Exchange(Word from, Word to, Path moves) {}

  private final Question question;
  private final int letters;
  private final @Nullable Exchange[] exchanges;
  private int[] word = {};
  private int length;
  private final Ints appended = new Ints();
  private @Nullable Path path;
  private int agreed = -1;
  private long triplesPassed;

  Reversing(Question question) {
    this.question = question;
    letters = question.moves.system().alphabet().size();
    exchanges = new Exchange[letters * letters];
  }

  /** Returns whether a system has the form of rule that reversing needs. */
  static boolean suits(RewritingSystem system) {
    for (Rule rule : system.rules()) {
      if (rule.placement() != Placement.ANYWHERE) return false;
    }
    return system.keepsLength() && !system.isPeriodic() && system.alphabet().size() <= MOST_LETTERS;
  }

  @Override
  public void advance(Effort effort) {
    if (agreed < 0) {
      if (!findExchanges(effort)) return;
      Path steps = new Path();
      path = question.wantsDerivation ? steps : null;
      int pulled = pullAll(question.first, question.second, 0, effort);
      if (pulled == question.second.length()) {
        question.prove(Method.REVERSING);
        if (path == null) return;
        boolean whole = steps.size() <= Path.MAX_RAW_STEPS;
        int[] start = question.first.toArray();
        question.offer(whole ? Shortening.of(steps, question.moves, start, effort) : null);
        return;
      }
      agreed = pulled;
      path = null;
    }
    for (; triplesPassed < (long) letters * letters * letters; triplesPassed++) {
      effort.spend(1);
      int r = (int) (triplesPassed / letters / letters);
      int s = (int) (triplesPassed / letters % letters);
      if (!closesCube(r, s, (int) (triplesPassed % letters), effort)) return;
    }
    question.refute(Method.REVERSING, new Refutation.NoCommonStart(agreed));
  }

  /** Pairs the sides that rules and chains of rules join; false if a pair of letters has two. */
  private boolean findExchanges(Effort effort) {
    Moves moves = question.moves;
    Map<Word, List<Integer>> leaving = new LinkedHashMap<>();
    for (int move = 0; move < moves.count(); move++) {
      Word side = Word.of(moves.from(move));
      if (!leaving.containsKey(side)) leaving.put(side, new ArrayList<>());
      leaving.get(side).add(move);
    }
    Arrays.fill(exchanges, null);
    for (Word side : leaving.keySet()) {
      Set<Word> seen = new HashSet<>(List.of(side));
      Deque<Exchange> open = new ArrayDeque<>(List.of(new Exchange(side, side, new Path())));
      while (!open.isEmpty()) {
        Exchange reached = open.remove();
        for (int move : leaving.getOrDefault(reached.to, List.of())) {
          effort.spend(side.length() + 20);
          Exchange next = new Exchange(side, Word.of(moves.to(move)), new Path());
          if (!seen.add(next.to)) continue;
          int pair = side.letter(0) * letters + next.to.letter(0);
          if (side.letter(0) == next.to.letter(0) || exchanges[pair] != null) return false;
          next.moves.append(reached.moves, 0);
          next.moves.add(move, 0);
          exchanges[pair] = next;
          open.add(next);
        }
      }
    }
    return true;
  }

  /**
   * The cube condition: the least word that starts with r and can start with s and with t must also
   * let reversing lead straight from s to t. If it is longer than the question's words, it cannot
   * occur in them.
   */
  private boolean closesCube(int r, int s, int t, Effort effort) {
    Exchange toS = exchanges[r * letters + s];
    Exchange toT = exchanges[r * letters + t];
    if (toS == null || toT == null || s == t) return true;
    int longest = question.first.length();
    if (pullAll(toS.from, toT.from, longest, effort) < toT.from.length()) return true;
    Word viaT = toT.to.concat(Word.of(Arrays.copyOfRange(word, toT.to.length(), length)));
    Word viaS = toS.to.concat(Word.of(appended.toArray()));
    return pullAll(viaS, viaT, 0, effort) == viaT.length();
  }

  /**
   * Rewrites a word to begin like a target, and returns how many letters then agree. Letters that
   * are wanted past its end are appended, up to {@code longest} in all.
   */
  private int pullAll(Word start, Word target, int longest, Effort effort) {
    length = start.length();
    word = start.toArray();
    appended.truncate(0);
    effort.spend(length);
    // Frames of three: a position, the letter wanted there, and how much of its side is in place.
    Ints frames = new Ints();
    for (int position = 0; position < target.length(); position++) {
      push(frames, position, target.letter(position));
      while (frames.size() > 0) {
        effort.spend(4);
        int top = frames.size() - 3;
        int at = frames.get(top);
        int wanted = frames.get(top + 1);
        if (at == length) {
          if (length >= longest) return position;
          if (length == word.length) word = Arrays.copyOf(word, 2 * length + 1);
          word[length++] = wanted;
          appended.add(wanted);
        }
        if (word[at] != wanted) {
          Exchange exchange = exchanges[word[at] * letters + wanted];
          if (exchange == null) return position;
          int ready = frames.get(top + 2);
          if (ready < exchange.from.length()) {
            frames.set(top + 2, ready + 1);
            push(frames, at + ready, exchange.from.letter(ready));
            continue;
          }
          for (int k = 0; k < ready; k++) word[at + k] = exchange.to.letter(k);
          record(exchange, at, effort);
        }
        frames.truncate(top);
      }
    }
    return target.length();
  }

  private void record(Exchange exchange, int at, Effort effort) {
    if (path == null || path.size() > Path.MAX_RAW_STEPS) return;
    if (path.size() % 1024 < exchange.moves.size()) {
      effort.hold((long) Path.BYTES_PER_STEP * path.size());
    }
    path.append(exchange.moves, at);
  }

  private static void push(Ints frames, int position, int wanted) {
    frames.add(position);
    frames.add(wanted);
    frames.add(1);
  }
}
