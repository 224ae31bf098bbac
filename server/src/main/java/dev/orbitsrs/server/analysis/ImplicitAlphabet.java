package dev.orbitsrs.server.analysis;

import dev.orbitsrs.grammar.syntax.Factor;
import dev.orbitsrs.grammar.syntax.Name;
import dev.orbitsrs.grammar.syntax.Phrase;
import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.grammar.syntax.RuleChain;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The letters of a system without an {@code alphabet}: the characters that its rules spell. */
final class ImplicitAlphabet {
  private final List<RuleChain> chains;
  private final Pass pass;
  private final Map<String, Range> found = new HashMap<>();
  private final List<Variables> variables = new ArrayList<>();

  ImplicitAlphabet(List<RuleChain> chains, Pass pass) {
    this.chains = chains;
    this.pass = pass;
    // A name after 'for' is a letter if a rule spells it that does not also name it there.
    for (RuleChain chain : chains) collect(chain, Variables.of(chain, name -> false));
    for (RuleChain chain : chains) variables.add(Variables.of(chain, found::containsKey));
  }

  private void collect(RuleChain chain, Variables hidden) {
    for (Phrase side : chain.sides()) {
      for (Factor.Text source : Phrases.texts(side)) {
        String text = source.text();
        boolean bare = source instanceof Factor.Run;
        int end;
        for (int start = 0; start < text.length(); start = end) {
          end = bare ? hidden.endOfVariable(text, start) : start;
          if (end > start) continue;
          end = Phrases.characterEnd(text, start);
          String letter = text.substring(start, end);
          if (found.containsKey(letter) || Split.isSpace(text.charAt(start))) continue;
          if (!bare || !letter.equals("ε")) add(new Name(letter, source.range(start, end)));
        }
      }
    }
  }

  private void add(Name letter) {
    AlphabetReader.checkLength(letter);
    AlphabetReader.checkSize(found.size() + 1L, letter.range());
    pass.limits.expand((long) Limits.LETTER_COST * letter.text().length(), letter.range());
    found.put(letter.text(), letter.range());
  }

  /** Returns the letters in code point order, each with its first place. */
  Map<String, Range> letters() {
    List<String> names = new ArrayList<>(found.keySet());
    names.sort(ImplicitAlphabet::byCodePoints);
    Map<String, Range> letters = new LinkedHashMap<>();
    for (String name : names) letters.put(name, found.get(name));
    return letters;
  }

  private static int byCodePoints(String a, String b) {
    int first = Integer.compare(a.codePointAt(0), b.codePointAt(0));
    return first != 0 ? first : a.compareTo(b);
  }

  /** Rejects the first side in which two runs such as {@code s1 s2} may each be one letter. */
  void checkAmbiguity(AlphabetSite site) {
    for (int k = 0; k < chains.size(); k++) {
      for (Phrase side : chains.get(k).sides()) checkAmbiguity(side, variables.get(k), site);
    }
  }

  private void checkAmbiguity(Phrase phrase, Variables hidden, AlphabetSite site) {
    Factor.Run previous = null;
    for (Factor factor : phrase.factors()) {
      Factor core = Phrases.core(factor);
      if (core instanceof Factor.Group group) checkAmbiguity(group.inner(), hidden, site);
      Factor.Run run = core instanceof Factor.Run bare && isLong(bare, hidden) ? bare : null;
      if (previous != null && run != null) throw ambiguous(previous, run, site);
      previous = factor instanceof Factor.Run ? run : null;
    }
  }

  private static boolean isLong(Factor.Run run, Variables hidden) {
    return Phrases.characterEnd(run.text(), 0) < run.text().length()
        && hidden.symbol(run.text()) == Vocabulary.NONE;
  }

  private Rejection ambiguous(Factor.Run first, Factor.Run second, AlphabetSite site) {
    return new Rejection(
        first.range().to(second.range()),
        "ambiguous-alphabet",
        "without an alphabet it is unclear whether "
            + Quoting.cite(first.text())
            + " and "
            + Quoting.cite(second.text())
            + " are one letter each, or several",
        "declare the alphabet, as in: alphabet " + Quoting.list(runsAsLetters()),
        List.of(site.declaring(runsAsLetters()), site.declaring(letters().keySet())));
  }

  /** Guesses that each run is a letter, or several where a digit ends one, as in s1s2. */
  private List<String> runsAsLetters() {
    Set<String> letters = new HashSet<>();
    for (int k = 0; k < chains.size(); k++) {
      for (Phrase side : chains.get(k).sides()) {
        for (Factor.Text source : Phrases.texts(side)) {
          if (variables.get(k).symbol(source.text()) == Vocabulary.NONE) {
            addPieces(source.text(), letters);
          }
        }
      }
    }
    List<String> sorted = new ArrayList<>(letters);
    sorted.sort(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));
    return sorted;
  }

  private static void addPieces(String text, Set<String> letters) {
    int start = 0;
    for (int end = 1; end <= text.length(); end++) {
      if (end == text.length()
          || (Character.isDigit(text.charAt(end - 1))
              && text.charAt(end) == text.charAt(0)
              && Character.isLetter(text.charAt(0)))) {
        letters.add(text.substring(start, end));
        start = end;
      }
    }
  }
}
