package dev.orbitsrs.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Named letters in order. Names match the letters of two systems; all else works on indices. */
public final class Alphabet {
  private final List<String> names;
  private final Map<String, Integer> indices = new HashMap<>();
  private final boolean singleCharacters;

  private Alphabet(List<String> names) {
    this.names = List.copyOf(names);
    boolean single = true;
    for (String name : this.names) {
      if (name.isEmpty()) throw new IllegalArgumentException("a letter needs a name");
      if (indices.put(name, indices.size()) != null) {
        throw new IllegalArgumentException("the letter '" + name + "' stands twice");
      }
      single &= name.codePointCount(0, name.length()) == 1;
    }
    singleCharacters = single;
  }

  /** Returns the alphabet of these distinct letters. */
  public static Alphabet of(List<String> names) {
    return new Alphabet(names);
  }

  /** Returns the alphabet of these distinct letters. */
  public static Alphabet of(String... names) {
    return new Alphabet(List.of(names));
  }

  /** Returns the number of letters. */
  public int size() {
    return names.size();
  }

  /** Returns the letters' names in order. */
  public List<String> names() {
    return names;
  }

  /** Returns the index of the letter with this name, or -1. */
  public int indexOf(String name) {
    return indices.getOrDefault(name, -1);
  }

  /**
   * Reads what {@link #spell} writes.
   *
   * @throws IllegalArgumentException if the text holds something that is no letter
   */
  public Word word(String text) {
    List<String> parts = new ArrayList<>();
    if (singleCharacters) text.codePoints().forEach(c -> parts.add(Character.toString(c)));
    else if (!text.isEmpty()) parts.addAll(List.of(text.split(" ", -1)));
    int[] letters = new int[parts.size()];
    for (int i = 0; i < letters.length; i++) {
      letters[i] = indexOf(parts.get(i));
      if (letters[i] < 0) {
        throw new IllegalArgumentException("'" + parts.get(i) + "' is not in " + this);
      }
    }
    return Word.of(letters);
  }

  /** Returns a word's letters, with spaces between them unless every letter is one character. */
  public String spell(Word word) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < word.length(); i++) {
      if (i > 0 && !singleCharacters) text.append(' ');
      text.append(names.get(word.letter(i)));
    }
    return text.toString();
  }

  /**
   * Checks that a word is over this alphabet.
   *
   * @throws IllegalArgumentException if one of its letters is past the last
   */
  public void check(Word word) {
    for (int i = 0; i < word.length(); i++) {
      if (word.letter(i) >= size()) {
        throw new IllegalArgumentException("letter " + word.letter(i) + " is not in " + this);
      }
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Alphabet alphabet && names.equals(alphabet.names);
  }

  @Override
  public int hashCode() {
    return names.hashCode();
  }

  @Override
  public String toString() {
    return "{" + String.join(", ", names) + "}";
  }
}
