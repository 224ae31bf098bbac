package dev.orbitsrs.engine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A string of letters, each an index into an {@link Alphabet}. Shorter words order first. */
public final class Word implements Comparable<Word> {
  /** The word of no letters. */
  public static final Word EMPTY = new Word(new int[0]);

  private final int[] letters;

  private Word(int[] letters) {
    this.letters = letters;
  }

  /** Returns the word with these letter indices. */
  public static Word of(int... letters) {
    for (int letter : letters) {
      if (letter < 0) throw new IllegalArgumentException("negative letter index " + letter);
    }
    return new Word(letters.clone());
  }

  /** Returns the number of letters. */
  public int length() {
    return letters.length;
  }

  /** Returns the letter at a position counted from 0. */
  public int letter(int position) {
    return letters[position];
  }

  /** Returns a copy of the letters. */
  public int[] toArray() {
    return letters.clone();
  }

  /** Returns the letters from {@code start} up to, but without, {@code end}. */
  public Word slice(int start, int end) {
    return new Word(Arrays.copyOfRange(letters, start, end));
  }

  /** Returns this word followed by another. */
  public Word concat(Word next) {
    int[] both = Arrays.copyOf(letters, letters.length + next.letters.length);
    System.arraycopy(next.letters, 0, both, letters.length, next.letters.length);
    return new Word(both);
  }

  @Override
  public int compareTo(Word other) {
    int byLength = Integer.compare(letters.length, other.letters.length);
    return byLength != 0 ? byLength : Arrays.compare(letters, other.letters);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Word word && Arrays.equals(letters, word.letters);
  }

  @Override
  public int hashCode() {
    // The usual multiplier of 31 collides often on words over small alphabets.
    long hash = letters.length;
    for (int letter : letters) hash = (hash + letter + 1) * 0x9E3779B97F4A7C15L;
    return (int) (hash ^ (hash >>> 32));
  }

  @Override
  public String toString() {
    return Arrays.toString(letters);
  }
}
