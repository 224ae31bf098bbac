package dev.orbitsrs.server.analysis;

import java.util.HashMap;
import java.util.Map;

/** Names in a trie, each with its symbol: the letters of an alphabet, or a schema's variables. */
final class Vocabulary {
  static final int NONE = Integer.MIN_VALUE;
  static final Vocabulary EMPTY = new Vocabulary();

  private final Map<Character, Vocabulary> children = new HashMap<>(2);
  private int symbol = NONE;

  void add(String name, int newSymbol) {
    Vocabulary node = this;
    for (int i = 0; i < name.length(); i++) {
      Vocabulary child = node.children.get(name.charAt(i));
      if (child == null) {
        child = new Vocabulary();
        node.children.put(name.charAt(i), child);
      }
      node = child;
    }
    node.symbol = newSymbol;
  }

  /** Returns the rest of the names that start with a character. */
  Vocabulary after(char next) {
    return children.getOrDefault(next, EMPTY);
  }

  boolean isEmpty() {
    return symbol == NONE && children.isEmpty();
  }

  /** Returns the symbol of the empty name, or {@link #NONE}. */
  int symbol() {
    return symbol;
  }

  /** Returns the symbol of a part of a text, or {@link #NONE}. */
  int symbol(String text, int from, int to) {
    Vocabulary node = this;
    for (int i = from; i < to && !node.isEmpty(); i++) node = node.after(text.charAt(i));
    return node.symbol;
  }
}
