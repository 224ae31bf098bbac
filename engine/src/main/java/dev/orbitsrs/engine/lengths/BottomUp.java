package dev.orbitsrs.engine.lengths;

import static dev.orbitsrs.engine.lengths.Forest.EMPTY;
import static dev.orbitsrs.engine.lengths.Forest.EPSILON;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.lengths.Grammar.Production;
import java.util.ArrayList;
import java.util.List;

/**
 * What a context-free grammar derives, built from the bottom up by letter and length. Only words of
 * terminals are made, so never a sentential form that is not asked for. Every such word within the
 * bound is found, also if its derivation passes through longer ones.
 */
final class BottomUp implements Closure {
  private final Forest forest;
  private final Grammar grammar;
  private final Budget budget;
  private final Budget.Lease lease;
  private final Recursion.Function concatenation;

  /** For each length, the words of that length that each letter derives. */
  private final List<int[]> derived = new ArrayList<>();

  /**
   * For each length, production and k, the words of that length that the body derives from k on.
   */
  private final List<int[][]> endings = new ArrayList<>();

  private int reached = EMPTY;

  BottomUp(Forest forest, Grammar grammar, Budget budget, Budget.Lease lease) {
    this.forest = forest;
    this.grammar = grammar;
    this.budget = budget;
    this.lease = lease;
    concatenation = forest.recursion().function(this::append);
  }

  @Override
  public int within(int bound) {
    while (derived.size() <= bound) reached = forest.union(reached, deriveNextLength());
    return reached;
  }

  @Override
  public String method() {
    return "grammar";
  }

  private int deriveNextLength() {
    List<Production> productions = grammar.productions();
    int length = derived.size();
    int[] words = newRow(grammar.start() + 1);
    for (int letter = 0; length == 1 && letter < grammar.start(); letter++) {
      if (grammar.terminals().get(letter))
        words[letter] = forest.prefixed(Word.of(letter), EPSILON);
    }
    derived.add(words);
    int[][] rows = new int[productions.size()][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = newRow(productions.get(i).body().length() + 1);
      if (length == 0) rows[i][rows[i].length - 1] = EPSILON;
    }
    endings.add(rows);
    // Unit and empty productions make words of one length depend on each other.
    for (boolean grew = true; grew; ) {
      grew = false;
      for (int i = rows.length - 1; i >= 0; i--) {
        int letter = productions.get(i).letter();
        int more = forest.union(words[letter], derive(i, length));
        grew |= more != words[letter];
        words[letter] = more;
      }
    }
    return words[grammar.start()];
  }

  private int derive(int production, int length) {
    Word body = grammar.productions().get(production).body();
    int[] row = endings.get(length)[production];
    for (int k = body.length() - 1; k >= 0; k--) {
      budget.poll();
      int words = EMPTY;
      for (int first = 0; first <= length; first++) {
        int head = derived.get(first)[body.letter(k)];
        int tail = endings.get(length - first)[production][k + 1];
        words = forest.union(words, concatenated(head, tail));
      }
      row[k] = words;
    }
    return row[0];
  }

  /** The words of {@code head} must be equally long. */
  private int concatenated(int head, int tail) {
    if (head == EMPTY || tail == EMPTY) return EMPTY;
    if (head == EPSILON) return tail;
    return tail == EPSILON ? head : concatenation.apply(head, tail);
  }

  private int append(int head, int tail) {
    int[] edges = forest.edges(head);
    for (int at = 1; at < edges.length; at += 2) edges[at] = concatenated(edges[at], tail);
    return forest.node(false, edges);
  }

  private int[] newRow(int places) {
    lease.add(Integer.BYTES * (places + 8L));
    return new int[places];
  }
}
