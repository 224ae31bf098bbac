package dev.orbitsrs.engine.query;

import dev.orbitsrs.engine.Alphabet;
import dev.orbitsrs.engine.query.Regex.Choice;
import dev.orbitsrs.engine.query.Regex.Node;
import dev.orbitsrs.engine.query.Regex.OneOf;
import dev.orbitsrs.engine.query.Regex.Repeat;
import dev.orbitsrs.engine.query.Regex.Sequence;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a {@link Regex}. The automaton library's own reader will not do: its unit is the character,
 * it gives {@code & ~ @ # <} meanings that nobody expects, and it determinises as it goes.
 */
final class RegexReader {
  private static final String SYNTAX = "|*+?{}()[].^$";
  private static final Pattern COUNTS = Pattern.compile("\\{ *(\\d{0,9}) *(?:(,) *(\\d{0,9}) *)?}");

  private final String text;
  private final Alphabet alphabet;
  private int at;

  /** The letters read so far, with repeats written out. */
  private long size;

  RegexReader(String text, Alphabet alphabet) {
    this.text = text;
    this.alphabet = alphabet;
  }

  Node read() {
    if (alphabet.size() > Character.MAX_VALUE) {
      throw new RegexException(0, "'matches' works on alphabets of up to 65,535 letters");
    }
    Node root = choice(0);
    if (at < text.length()) throw new RegexException(at, "this ')' closes no bracket");
    return root;
  }

  private Node choice(int depth) {
    if (depth > Regex.MAX_DEPTH) {
      throw new RegexException(at - 1, "brackets may nest " + Regex.MAX_DEPTH + " deep");
    }
    List<Node> parts = new ArrayList<>(List.of(sequence(depth)));
    while (take("|")) parts.add(sequence(depth));
    return parts.size() == 1 ? parts.get(0) : new Choice(parts);
  }

  private Node sequence(int depth) {
    List<Node> parts = new ArrayList<>();
    // The whole word is matched anyway, so anchors at its ends say nothing.
    if (depth == 0) take("^");
    while (!endsSequence()) {
      int start = at;
      if (depth == 0 && take("$")) {
        if (endsSequence()) break;
        at = start;
      }
      long before = size;
      if (take("(")) parts.add(group(start, depth));
      else if (take("[")) parts.add(oneOf(letterClass(start)));
      else if (take(".")) parts.add(oneOf(lettersWhere(name -> true)));
      else if (startsShorthand()) parts.add(oneOf(shorthand()));
      else {
        for (int letter : letters(run(SYNTAX), start)) {
          before = size;
          parts.add(oneOf(only(letter)));
        }
        if (size == before) parts.add(empty());
      }
      int last = parts.size() - 1;
      parts.set(last, repeated(parts.get(last), size - before));
    }
    return parts.isEmpty() ? empty() : parts.size() == 1 ? parts.get(0) : new Sequence(parts);
  }

  private Node group(int start, int depth) {
    if (!take("?:") && sees("?")) {
      throw new RegexException(
          start, "'(?' is not supported; join filters with 'and' and 'not' instead");
    }
    Node inside = choice(depth + 1);
    if (!take(")")) throw new RegexException(start, "this '(' is never closed; add ')'");
    return inside;
  }

  private Node repeated(Node body, long bodySize) {
    int min = 0;
    int max = Filter.UNBOUNDED;
    if (take("+")) min = 1;
    else if (take("?")) max = 1;
    else if (sees("{")) {
      Matcher counts = COUNTS.matcher(text).region(at, text.length());
      if (!counts.lookingAt() || (counts.group(1).isEmpty() && counts.end(3) == counts.start(3))) {
        throw new RegexException(at, "a repeat is written {3}, {3,} or {3,5}");
      }
      if (!counts.group(1).isEmpty()) min = Integer.parseInt(counts.group(1));
      if (counts.group(2) == null) max = min;
      else if (!counts.group(3).isEmpty()) max = Integer.parseInt(counts.group(3));
      if (min > max) throw new RegexException(at, "write the smaller count of a repeat first");
      at = counts.end();
    } else if (!take("*")) return body;
    // A lazy repeat matches the same whole words.
    take("?");
    grow(bodySize * Math.max(0, max == Filter.UNBOUNDED ? min : max - 1));
    // Repeats of repeats would otherwise make any number of states for one letter.
    if (body instanceof Repeat) grow(1);
    return new Repeat(body, min, max);
  }

  private BitSet letterClass(int start) {
    boolean negated = take("^");
    BitSet members = new BitSet();
    while (!take("]")) {
      if (at == text.length()) throw new RegexException(start, "this '[' is never closed; add ']'");
      int from = at;
      if (startsShorthand()) members.or(shorthand());
      else if (alphabet.indexOf(",") >= 0 || !take(",")) {
        String first = classItem();
        if (text.startsWith("-", at) && at + 1 < text.length() && text.charAt(at + 1) != ']') {
          at++;
          members.or(range(first, classItem(), from));
        } else {
          for (int letter : letters(first, from)) members.set(letter);
        }
      }
    }
    if (members.isEmpty()) throw new RegexException(start, "these brackets name no letter");
    if (negated) members.flip(0, alphabet.size());
    return members;
  }

  /** One character where all letters are one character, else the text up to a separator. */
  private String classItem() {
    if (at == text.length() || text.charAt(at) == '\\' || text.charAt(at) == '"') return piece();
    boolean single = lettersWhere(name -> !isOneCharacter(name)).isEmpty();
    return single ? piece() : piece() + runOrNothing("]-,");
  }

  /** By code point between characters, as everywhere; else in the alphabet's order. */
  private BitSet range(String first, String last, int start) {
    if (isOneCharacter(first) && isOneCharacter(last) && first.compareTo(last) <= 0) {
      return lettersWhere(
          name -> isOneCharacter(name) && first.compareTo(name) <= 0 && name.compareTo(last) <= 0);
    }
    int from = alphabet.indexOf(first);
    int to = alphabet.indexOf(last);
    if (from < 0 || to < from) {
      throw new RegexException(start, "a range runs from a letter to a later one of " + alphabet);
    }
    BitSet members = new BitSet();
    members.set(from, to + 1);
    return members;
  }

  private boolean startsShorthand() {
    return text.startsWith("\\", at)
        && at + 1 < text.length()
        && Character.isLetterOrDigit(text.charAt(at + 1));
  }

  private BitSet shorthand() {
    char kind = text.charAt(at + 1);
    if (kind != 'd' && kind != 'w') {
      String what = Character.isDigit(kind) ? "a back-reference" : "'\\" + kind + "'";
      throw new RegexException(at, what + " is not supported; name the letters, as in [ab]");
    }
    at += 2;
    return lettersWhere(name -> name.matches(kind == 'd' ? "\\d+" : "[\\p{L}\\d_]+"));
  }

  private String run(String stops) {
    int start = at;
    String run = runOrNothing(stops);
    if (at > start) return run;
    String found = text.substring(at, at + 1);
    String hint = alphabet.indexOf(found) >= 0 ? "; write \\" + found + " for the letter" : "";
    String fault = "*+?{".contains(found) ? "' has nothing to repeat" : "' cannot stand here";
    throw new RegexException(at, "'" + found + fault + hint);
  }

  private String runOrNothing(String stops) {
    StringBuilder run = new StringBuilder();
    while (at < text.length()
        && stops.indexOf(text.charAt(at)) < 0
        && !isSpace(text.charAt(at))
        && !startsShorthand()) {
      run.append(piece());
    }
    return run.toString();
  }

  /** A character, an escaped character, or quoted text. */
  private String piece() {
    int start = at;
    if (text.startsWith("\"", at)) {
      at = text.indexOf('"', start + 1) + 1;
      if (at == 0) throw new RegexException(start, "this quote is never closed");
      return text.substring(start + 1, at - 1);
    }
    int from = text.startsWith("\\", at) ? at + 1 : at;
    if (from == text.length()) throw new RegexException(start, "a letter must follow here");
    at = text.offsetByCodePoints(from, 1);
    return text.substring(from, at);
  }

  /** Splits a run into letters. As in a word, a run that is itself a letter is that letter. */
  private List<Integer> letters(String run, int start) {
    if (alphabet.indexOf(run) >= 0) return List.of(alphabet.indexOf(run));
    if (run.equals("ε")) return List.of();
    int longest = alphabet.names().stream().mapToInt(String::length).max().orElse(0);
    int[] ways = new int[run.length() + 1];
    int[] previous = new int[run.length() + 1];
    ways[0] = 1;
    int reached = 0;
    for (int end = 1; end <= run.length(); end++) {
      for (int from = Math.max(0, end - longest); from < end; from++) {
        if (ways[from] == 0 || alphabet.indexOf(run.substring(from, end)) < 0) continue;
        ways[end] = Math.min(2, ways[end] + ways[from]);
        previous[end] = from;
        reached = end;
      }
    }
    if (ways[run.length()] == 0) {
      String rest = run.substring(reached);
      String shown = longest == 1 ? Character.toString(rest.codePointAt(0)) : rest;
      throw new RegexException(
          start + reached, "'" + shown + "' is not in the alphabet " + alphabet);
    }
    if (ways[run.length()] > 1) {
      throw new RegexException(
          start, "'" + run + "' splits into letters in two ways; put spaces between them");
    }
    List<Integer> letters = new ArrayList<>();
    for (int end = run.length(); end > 0; end = previous[end]) {
      letters.add(0, alphabet.indexOf(run.substring(previous[end], end)));
    }
    return letters;
  }

  private BitSet lettersWhere(Predicate<String> test) {
    BitSet members = new BitSet();
    for (int i = 0; i < alphabet.size(); i++) members.set(i, test.test(alphabet.names().get(i)));
    return members;
  }

  private static BitSet only(int letter) {
    BitSet members = new BitSet();
    members.set(letter);
    return members;
  }

  private Node oneOf(BitSet members) {
    grow(1);
    return new OneOf(members);
  }

  private Node empty() {
    grow(1);
    return new Sequence(List.of());
  }

  private void grow(long more) {
    size += more;
    if (size > Regex.MAX_SIZE) {
      throw new RegexException(
          Math.max(0, at - 1),
          "with its repeats written out, this expression passes the limit of "
              + Regex.MAX_SIZE
              + " letters; use *, or the filters 'at', 'has' and 'length'");
    }
  }

  private boolean endsSequence() {
    return sees("|") || sees(")") || at == text.length();
  }

  private boolean sees(String token) {
    while (at < text.length() && isSpace(text.charAt(at))) at++;
    return text.startsWith(token, at);
  }

  private boolean take(String token) {
    if (!sees(token)) return false;
    at += token.length();
    return true;
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  private static boolean isOneCharacter(String name) {
    return name.codePointCount(0, name.length()) == 1;
  }
}
