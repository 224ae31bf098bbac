package dev.orbitsrs.engine;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An alphabet and rules over it. Rules are read both ways, unless the system is forward. */
public final class RewritingSystem {
  private final Alphabet alphabet;
  private final List<Rule> rules;
  private final boolean periodic;
  private final boolean forward;
  private final boolean keepsLength;
  private final int hash;

  private RewritingSystem(Alphabet alphabet, List<Rule> rules, boolean periodic, boolean forward) {
    this.alphabet = alphabet;
    this.rules = List.copyOf(rules);
    this.periodic = periodic;
    this.forward = forward;
    boolean keeps = true;
    for (Rule rule : this.rules) {
      alphabet.check(rule.left());
      alphabet.check(rule.right());
      keeps &= rule.keepsLength();
    }
    keepsLength = keeps;
    hash =
        4 * (31 * alphabet.hashCode() + rules.hashCode()) + (periodic ? 2 : 0) + (forward ? 1 : 0);
  }

  /** Returns the system of these rules, on words with open ends. */
  public static RewritingSystem of(Alphabet alphabet, List<Rule> rules) {
    return new RewritingSystem(alphabet, rules, false, false);
  }

  /**
   * Returns this system on a ring: plain and gapped rules also wrap round the end of a word.
   *
   * @throws IllegalArgumentException if a rule changes length, which leaves a ring without a start
   */
  public RewritingSystem periodic() {
    if (!keepsLength) throw new IllegalArgumentException("rules on a ring must keep length");
    return new RewritingSystem(alphabet, rules, true, forward);
  }

  /**
   * Returns this system with its directed rules read only left to right; itself, if it has none.
   */
  public RewritingSystem forward() {
    for (Rule rule : rules) {
      if (rule.isDirected()) return new RewritingSystem(alphabet, rules, periodic, true);
    }
    return this;
  }

  /** Returns the letters. */
  public Alphabet alphabet() {
    return alphabet;
  }

  /** Returns the rules. A derivation names a rule by its index here. */
  public List<Rule> rules() {
    return rules;
  }

  /** Returns whether rules wrap round the end of a word. */
  public boolean isPeriodic() {
    return periodic;
  }

  /** Returns whether some rule is read only left to right. */
  public boolean isForward() {
    return forward;
  }

  /** Returns whether a rule of this system is also read right to left. */
  public boolean reverses(Rule rule) {
    return !(forward && rule.isDirected());
  }

  /** Returns whether every rule keeps length. */
  public boolean keepsLength() {
    return keepsLength;
  }

  /**
   * Returns at how many places a rule that keeps length fits in a word of the given length. On a
   * ring a rule never overlaps itself, so it fits only if its span does.
   */
  public int places(Rule rule, int length) {
    if (!rule.keepsLength()) throw new IllegalArgumentException(rule + " changes length");
    int letters = rule.left().length();
    if (letters == 0) return 0;
    int lastOffset = rule.offset(letters - 1);
    return switch (rule.placement()) {
      case ANYWHERE, GAPPED -> lastOffset >= length ? 0 : periodic ? length : length - lastOffset;
      case START, END -> letters <= length ? 1 : 0;
      case FIXED -> distinctWithin(sites(rule, 0, length), length) ? 1 : 0;
    };
  }

  /**
   * Returns the positions, from 0, of a rule's letters at one of its {@link #places}, in the order
   * of the rule's letters. They rise, except on a ring or for a fixed rule.
   */
  public int[] sites(Rule rule, int place, int length) {
    int[] sites = new int[rule.left().length()];
    for (int k = 0; k < sites.length; k++) {
      int offset = rule.offset(k);
      sites[k] =
          switch (rule.placement()) {
            case ANYWHERE, GAPPED -> (int) (((long) place + offset) % length);
            case START -> offset;
            case END -> length - sites.length + offset;
            case FIXED -> offset < 0 ? length + offset : offset;
          };
    }
    return sites;
  }

  private static boolean distinctWithin(int[] sites, int length) {
    Arrays.sort(sites);
    for (int k = 1; k < sites.length; k++) {
      if (sites[k] == sites[k - 1]) return false;
    }
    return sites[0] >= 0 && sites[sites.length - 1] < length;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof RewritingSystem system
            && hash == system.hash
            && periodic == system.periodic
            && forward == system.forward
            && alphabet.equals(system.alphabet)
            && rules.equals(system.rules));
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return alphabet + " " + rules + (periodic ? " periodic" : "") + (forward ? " forward" : "");
  }
}
