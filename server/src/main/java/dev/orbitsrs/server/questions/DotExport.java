package dev.orbitsrs.server.questions;

import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.query.Filter;
import dev.orbitsrs.engine.query.Language;
import dev.orbitsrs.engine.spectrum.ClassGraph;
import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.answer.AnswerText;
import dev.orbitsrs.server.answer.Certainty;
import dev.orbitsrs.server.answer.Value;
import dev.orbitsrs.server.meaning.Export;
import dev.orbitsrs.server.meaning.Question;
import dev.orbitsrs.server.meaning.WordClass;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;

/** Writes {@code srs export --as dot}: a class's words, with an edge for each rule and position. */
public final class DotExport {
  /** Past this Graphviz takes minutes, to draw what nobody can read. */
  private static final int MAX_WORDS = 2000;

  private DotExport() {}

  /** Writes the export and leaves the stream open. */
  public static void write(Export export, Evaluation evaluation, OutputStream out)
      throws IOException {
    Word start = export.words().get(0);
    WordClass set = new WordClass(export.system(), export.maxLength(), start, Filter.all());
    requireSmall(set, evaluation);
    Language words = Members.of(set, evaluation).words().orElseThrow();
    ClassGraph graph = ClassGraph.of(export.system(), words.words(), evaluation.budget());

    Writer dot = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    dot.write("graph orbit {\n  node [shape=box, fontname=\"monospace\"];\n");
    for (int vertex = 0; vertex < graph.size(); vertex++) {
      Word word = graph.word(vertex);
      String label = quoted(AnswerText.spell(set.alphabet(), word));
      String style = word.equals(start) ? ", style=bold" : "";
      dot.write("  " + vertex + " [label=" + label + style + "];\n");
    }
    for (Iterator<ClassGraph.Edge> edges = graph.edges().iterator(); edges.hasNext(); ) {
      evaluation.budget().poll();
      ClassGraph.Edge edge = edges.next();
      String label = quoted(export.ruleNames().get(edge.rule()) + " at " + (edge.position() + 1));
      dot.write("  " + edge.from() + " -- " + edge.to() + " [label=" + label + "];\n");
    }
    dot.write("}\n");
    dot.flush();
  }

  private static void requireSmall(WordClass set, Evaluation evaluation) {
    Question.Count count = new Question.Count(set);
    Answer answer = CountEvaluator.evaluate(count, evaluation);
    String size = "the class has " + AnswerText.statement(count, answer);
    if (!(answer.value() instanceof Value.Size words)
        || words.size().compareTo(BigInteger.valueOf(MAX_WORDS)) > 0) {
      throw new InvalidQuestionException(
          size + ", and a drawing holds at most " + MAX_WORDS + "; choose a smaller class");
    }
    if (answer.certainty() != Certainty.EXACT) {
      throw new InvalidQuestionException(size + " and is not known in full: " + answer.reason());
    }
  }

  /** Graphviz reads both backslash escapes and HTML entities in a label. */
  private static String quoted(String text) {
    String escaped = text.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;");
    return '"' + escaped.replace("\r", "").replace("\n", "\\n") + '"';
  }
}
