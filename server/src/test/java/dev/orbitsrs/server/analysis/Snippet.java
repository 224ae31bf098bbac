package dev.orbitsrs.server.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orbitsrs.grammar.Parser;
import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.server.meaning.Question;
import dev.orbitsrs.server.meaning.WordClass;
import java.util.List;

/** A text under analysis. «Guillemets» in it mark where its only error is expected. */
final class Snippet {
  final String text;
  final Analysis analysis;
  private final int start;
  private final int end;

  Snippet(String marked) {
    start = marked.indexOf('«');
    end = marked.indexOf('»') - 1;
    text = marked.replace("«", "").replace("»", "");
    analysis = Analysis.of(Parser.parse(text));
  }

  /** Checks that the marked range is the only diagnostic, and returns it. */
  static Diagnostic only(String code, String marked) {
    Snippet snippet = new Snippet(marked);
    assertThat(snippet.analysis.diagnostics()).hasSize(1);
    Diagnostic diagnostic = snippet.analysis.diagnostics().get(0);
    assertThat(diagnostic.problem().code()).isEqualTo(code);
    assertThat(diagnostic.problem().range()).isEqualTo(new Range(snippet.start, snippet.end));
    return diagnostic;
  }

  /** Returns the text after the first fix of its only diagnostic. */
  static String fixed(String code, String marked) {
    return apply(new Snippet(marked).text, only(code, marked).fixes().get(0));
  }

  static String apply(String text, Diagnostic.Fix fix) {
    return text.substring(0, fix.range().start())
        + fix.replacement()
        + text.substring(fix.range().end());
  }

  static Analysis clean(String text) {
    Analysis analysis = new Snippet(text).analysis;
    assertThat(analysis.diagnostics()).isEmpty();
    return analysis;
  }

  /** Returns the meaning of the last question of a text without diagnostics. */
  static Question question(String text) {
    List<Inquiry> inquiries = clean(text).inquiries();
    return inquiries.get(inquiries.size() - 1).question();
  }

  /** Returns the letters of the word that a text counts last. */
  static String word(String text) {
    WordClass set = ((Question.Count) question(text)).set();
    return set.alphabet().spell(set.word());
  }

  static List<String> rules(String text) {
    return rules(clean(text));
  }

  static List<String> rules(Analysis analysis) {
    return analysis.systems().get("").ruleNames();
  }
}
