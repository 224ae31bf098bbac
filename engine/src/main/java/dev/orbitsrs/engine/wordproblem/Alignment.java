package dev.orbitsrs.engine.wordproblem;

import dev.orbitsrs.engine.Rule.Placement;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Makes the words agree letter by letter from the left, each time by a search from both within a
 * window round their first difference. It refutes nothing, but its derivations are short, it takes
 * every rule form that keeps length, and a step costs the same however long the words are.
 *
 * <p>A window is packed into a {@code long}, so a move is a mask, a pattern and a change.
 */
final class Alignment implements Road {
  private static final int BYTES_PER_WORD = 72;
  private static final int UNITS_PER_WORD = 25;

  private final Question question;
  private final Moves moves;
  private final int length;
  private final int bits;
  private final int widest;
  private final boolean wraps;
  private final int[][] words;
  private final Path[] paths = {new Path(), new Path()};
  private final int narrowest;
  private int agreed;
  private int width;
  private @Nullable Window window;

  Alignment(Question question) {
    this.question = question;
    moves = question.moves;
    words = new int[][] {question.first.toArray(), question.second.toArray()};
    length = words[0].length;
    int letters = moves.system().alphabet().size();
    bits = Math.max(1, 32 - Integer.numberOfLeadingZeros(letters - 1));
    widest = Math.min(length, 64 / bits);
    boolean tiesEnds = moves.system().isPeriodic();
    int span = 1;
    for (int move = 0; move < moves.count(); move += 2) {
      if (moves.rule(move).placement() == Placement.FIXED) tiesEnds = true;
      else span = Math.max(span, moves.span(move, 0, length));
    }
    wraps = tiesEnds;
    narrowest = Math.min(widest, 2 * span);
    width = narrowest;
  }

  @Override
  public void advance(Effort effort) {
    while (true) {
      while (agreed < length && words[0][agreed] == words[1][agreed]) agreed++;
      if (agreed == length) break;
      if (window == null) window = new Window(effort);
      boolean found = window.search(effort);
      window = null;
      if (!found && width == widest) return;
      width = found ? narrowest : Math.min(widest, width + 1 + width / 8);
      if (paths[0].size() + paths[1].size() > Path.MAX_RAW_STEPS / 4) return;
    }
    question.prove(Method.SEARCH);
    if (!question.wantsDerivation) return;
    Path path = new Path();
    path.append(paths[0], 0);
    path.appendUndone(paths[1], 0);
    question.offer(Shortening.of(path, moves, question.first.toArray(), effort));
  }

  /** One search. Two words meet if they agree up to and at the first difference. */
  private final class Window {
    private final int start;
    private long settled;
    private final Path placed = new Path();
    // For each placed move: the mask of its sites, what it reads there and what it changes.
    private final LongArrayList patterns = new LongArrayList();
    private final Tree[] trees = {new Tree(), new Tree()};

    Window(Effort effort) {
      effort.spend(4L * width * moves.count() + 200);
      // Of a narrow window, all lies ahead; of what it grows by, half lies behind.
      int behind = (width - narrowest) / 2;
      int first = agreed - Math.max(behind, agreed + width - length);
      if (wraps && width > narrowest) first = agreed - behind;
      start = wraps ? Math.floorMod(first, length) : Math.max(first, 0);
      for (int k = 0; k < width; k++) {
        if ((start + k) % length <= agreed) settled |= cell(k, -1);
      }
      for (int move = 0; move < moves.count(); move++) {
        if (Arrays.equals(moves.from(move), moves.to(move))) continue;
        if (!Moves.slides(moves.rule(move))) place(move, moves.onlyPosition(move, length));
        else for (int k = 0; k < width; k++) place(move, (start + k) % length);
      }
      for (int side = 0; side < 2; side++) {
        long packed = 0;
        for (int k = 0; k < width; k++) packed |= cell(k, words[side][(start + k) % length]);
        trees[side].add(packed, packed & settled, -1, 0);
      }
    }

    private long cell(int k, int letter) {
      return (letter & ((1L << bits) - 1)) << (k * bits);
    }

    private void place(int move, int position) {
      if (position < 0) return;
      int end = moves.span(move, position, length) + (moves.system().isPeriodic() ? 0 : position);
      if (end > length) return;
      long mask = 0;
      long from = 0;
      long to = 0;
      for (int k = 0; k < moves.from(move).length; k++) {
        int at = Math.floorMod(moves.site(move, position, k, length) - start, length);
        if (at >= width) return;
        mask |= cell(at, -1);
        from |= cell(at, moves.from(move)[k]);
        to |= cell(at, moves.to(move)[k]);
      }
      placed.add(move, position);
      patterns.add(mask);
      patterns.add(from);
      patterns.add(from ^ to);
    }

    /** Returns whether the words met; then both are rewritten to where they did. */
    boolean search(Effort effort) {
      long[] table = patterns.elements();
      while (trees[0].isOpen() || trees[1].isOpen()) {
        boolean firstIsBehind = trees[0].expanded <= trees[1].expanded;
        int side = trees[0].isOpen() && (firstIsBehind || !trees[1].isOpen()) ? 0 : 1;
        Tree tree = trees[side];
        if (tree.expanded % 1024 == 1023) {
          effort.hold((long) BYTES_PER_WORD * (trees[0].words.size() + trees[1].words.size()));
        }
        effort.spend(placed.size() / 2 + 3 * UNITS_PER_WORD);
        int parent = tree.expanded++;
        long word = tree.words.getLong(parent);
        for (int k = 0; k < placed.size(); k++) {
          if ((word & table[3 * k]) != table[3 * k + 1]) continue;
          long next = word ^ table[3 * k + 2];
          if (!tree.add(next, next & settled, parent, k)) continue;
          int other = trees[1 - side].byKey.getOrDefault(next & settled, -1);
          if (other < 0) continue;
          follow(side, tree.words.size() - 1);
          follow(1 - side, other);
          return true;
        }
      }
      return false;
    }

    private void follow(int side, int node) {
      Tree tree = trees[side];
      Path home = new Path();
      for (int at = node; at > 0; at = tree.parents.get(at)) {
        int k = tree.arrivals.get(at);
        home.add(Moves.inverse(placed.move(k)), placed.position(k));
      }
      paths[side].appendUndone(home, 0);
      for (int k = 0; k < width; k++) {
        long letter = (tree.words.getLong(node) & cell(k, -1)) >>> (k * bits);
        words[side][(start + k) % length] = (int) letter;
      }
    }
  }

  /** The windows that one word reaches, breadth-first. */
  private static final class Tree {
    final LongArrayList words = new LongArrayList();
    final Ints parents = new Ints();
    final Ints arrivals = new Ints();
    final LongOpenHashSet seen = new LongOpenHashSet();
    final Long2IntOpenHashMap byKey = new Long2IntOpenHashMap();
    int expanded;

    boolean isOpen() {
      return expanded < words.size();
    }

    boolean add(long word, long key, int parent, int arrival) {
      if (!seen.add(word)) return false;
      byKey.putIfAbsent(key, words.size());
      words.add(word);
      parents.add(parent);
      arrivals.add(arrival);
      return true;
    }
  }
}
