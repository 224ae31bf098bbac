package dev.orbitsrs.server.views;

import dev.orbitsrs.engine.Alphabet;
import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.exact.WordSet;
import dev.orbitsrs.engine.spectrum.ClassGraph;
import dev.orbitsrs.server.answer.AnswerText;
import dev.orbitsrs.server.answer.Value;
import dev.orbitsrs.server.meaning.WordClass;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The figures that spell words out, cut to a size that a page can hold. */
final class WordFigures {
  private static final int MOST_ROWS = 100;
  private static final int LONGEST_ROW = 200;
  private static final int LONGEST_RULE = 60;
  private static final int MOST_REWRITTEN_LETTERS = 1_000_000;

  private WordFigures() {}

  static Figure derivation(Value.Derivation derivation, List<String> ruleNames) {
    List<Figure.Step> steps = new ArrayList<>();
    int rewritten = 0;
    for (Value.Step step : derivation.steps()) {
      if (rewritten > MOST_REWRITTEN_LETTERS) break;
      rewritten += step.from().length() + step.to().length();
      String rule = AnswerText.clip(ruleNames.get(step.rule()), LONGEST_RULE);
      steps.add(new Figure.Step(rule, step.position(), letters(step.from()), letters(step.to())));
    }
    int total = derivation.steps().size();
    String caption =
        steps.size() < total
            ? "The first " + steps.size() + " of " + total + " steps."
            : "The marked letters are rewritten. The arrow keys step.";
    List<String> letters = derivation.alphabet().names();
    return new Figure.Derivation(
        "Derivation", caption, letters, letters(derivation.start()), steps);
  }

  /** Draws one edge for each pair of neighbours, named after the first rule that joins them. */
  static Figure graph(WordClass set, WordSet words, List<String> ruleNames, Budget budget) {
    ClassGraph graph = ClassGraph.of(set.system(), words, budget);
    Map<Integer, Figure.Edge> edges = new LinkedHashMap<>();
    graph
        .edges()
        .forEach(
            edge -> {
              int pair =
                  Math.min(edge.from(), edge.to()) * graph.size()
                      + Math.max(edge.from(), edge.to());
              String rule = AnswerText.clip(ruleNames.get(edge.rule()), LONGEST_RULE);
              edges.putIfAbsent(pair, new Figure.Edge(edge.from(), edge.to(), rule));
            });
    List<String> spellings =
        IntStream.range(0, graph.size())
            .mapToObj(vertex -> spell(set.alphabet(), graph.word(vertex), LONGEST_ROW))
            .toList();
    int start = graph.vertex(set.word());
    String caption =
        "An edge is one use of a rule." + (start < 0 ? "" : " Your word is filled in.");
    return new Figure.Graph("Graph", caption, spellings, start, List.copyOf(edges.values()));
  }

  static Figure rows(String title, String caption, Alphabet alphabet, List<Word> words) {
    List<List<Integer>> rows = new ArrayList<>();
    for (Word word : words.subList(0, Math.min(words.size(), MOST_ROWS))) {
      List<Integer> row =
          new ArrayList<>(letters(word.slice(0, Math.min(word.length(), LONGEST_ROW))));
      if (word.length() > LONGEST_ROW) row.add(-1);
      rows.add(row);
    }
    String cut = words.size() > MOST_ROWS ? " Only the first " + MOST_ROWS + " are shown." : "";
    return new Figure.Words(title, caption + cut, alphabet.names(), rows);
  }

  static String spell(Alphabet alphabet, Word word, int longest) {
    return AnswerText.clip(AnswerText.spell(alphabet, word), longest);
  }

  private static List<Integer> letters(Word word) {
    return Arrays.stream(word.toArray()).boxed().toList();
  }
}
