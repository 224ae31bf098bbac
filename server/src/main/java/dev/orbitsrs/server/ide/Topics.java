package dev.orbitsrs.server.ide;

import dev.orbitsrs.grammar.syntax.Document;
import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.grammar.syntax.Statement;
import dev.orbitsrs.grammar.syntax.Token;
import dev.orbitsrs.server.analysis.Analysis;
import dev.orbitsrs.server.analysis.Inquiry;
import dev.orbitsrs.server.analysis.Mention;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the topics of a document: its questions, also those with errors, and its named words. */
final class Topics {
  /** A few short definitions can name millions of letters, and each keystroke writes them out. */
  private static final long LETTERS_WRITTEN_OUT = 8_000_000;

  private Topics() {}

  /** Returns them in source order. */
  static List<Topic> of(Analysis analysis) {
    Document document = analysis.document();
    Map<Range, Inquiry> inquiries = new HashMap<>();
    for (Inquiry inquiry : analysis.inquiries()) inquiries.put(inquiry.range(), inquiry);
    Map<Range, Mention> mentions = new HashMap<>();
    if (!analysis.wordNames().isEmpty()) {
      for (Mention mention : analysis.mentions()) mentions.putIfAbsent(mention.range(), mention);
    }

    List<Topic> topics = new ArrayList<>();
    long lettersLeft = LETTERS_WRITTEN_OUT;
    for (Statement statement : document.statements()) {
      Range range = statement.range();
      Inquiry inquiry = inquiries.get(range);
      if (inquiry != null) {
        topics.add(Topic.of(inquiry));
      } else if (statement instanceof Statement.WordDefinition definition) {
        Mention mention = mentions.get(definition.name().range());
        if (mention != null && mention.length() > lettersLeft) mention = null;
        if (mention != null) lettersLeft -= mention.length();
        topics.add(Topic.word(range, mention));
      } else if (looksLikeQuestion(document, statement)) {
        topics.add(new Topic(range, false, null, null, List.of()));
      }
    }
    return topics;
  }

  /** A half-typed question keeps its lens, or the lines below it would jump. */
  private static boolean looksLikeQuestion(Document document, Statement statement) {
    if (statement instanceof Statement.Broken broken) {
      Token first = Tokens.at(document, broken.range().start());
      return broken.kind() == Statement.Broken.Kind.QUESTION
          && first != null
          && first.role() == Token.Role.KEYWORD;
    }
    return statement instanceof dev.orbitsrs.grammar.syntax.Question;
  }
}
