package dev.orbitsrs.server.analysis;

import dev.orbitsrs.grammar.syntax.Document;
import dev.orbitsrs.grammar.syntax.Question;
import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.grammar.syntax.Statement;
import dev.orbitsrs.grammar.syntax.Token;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What stands where: the occurrences of names and letters, and the words. */
final class Index {
  private record Place(Range range, String system, Spelling spelling) {}

  final List<Occurrence> occurrences = new ArrayList<>();
  final List<Mention> mentions = new ArrayList<>();
  private final List<Place> places = new ArrayList<>();

  void word(Range range, Letters letters, Spelling spelling) {
    places.add(new Place(range, letters.system, spelling));
  }

  /** Adds what the readers do not note, and puts everything in source order. */
  void complete(Document document, Scope scope) {
    addNames(document, scope);
    occurrences.sort(Comparator.comparingInt(occurrence -> occurrence.range().start()));
    for (Place place : places) {
      NamedSystem system = scope.systems.get(place.system());
      if (system != null) mentions.add(new Mention(place.range(), system, place.spelling()));
    }
    mentions.sort(Comparator.comparingInt(mention -> mention.range().start()));
  }

  /** Names are found among the tokens, so that a rename also reaches statements with errors. */
  private void addNames(Document document, Scope scope) {
    Iterator<Statement> statements = document.statements().iterator();
    Statement statement = null;
    for (Token token : document.tokens()) {
      Range range = token.range();
      while ((statement == null || statement.range().end() <= range.start())
          && statements.hasNext()) {
        statement = statements.next();
      }
      if (token.role() == Token.Role.SYSTEM_NAME) {
        add(Occurrence.Kind.SYSTEM, document, range, scope.systemNames);
      } else if (token.role() == Token.Role.WORD_NAME
          || (token.role() == Token.Role.LETTERS && mayUseNames(statement))) {
        add(Occurrence.Kind.WORD, document, range, scope.definitions.names);
      }
    }
  }

  private static boolean mayUseNames(@Nullable Statement statement) {
    return statement instanceof Question
        || statement instanceof Statement.WordDefinition
        || (statement instanceof Statement.Broken broken
            && broken.kind() != Statement.Broken.Kind.SYSTEM_PART);
  }

  private void add(Occurrence.Kind kind, Document document, Range range, Map<String, Range> known) {
    String name = Normalizer.normalize(document.text(range), Normalizer.Form.NFC);
    Range definition = known.get(name);
    if (definition != null) occurrences.add(new Occurrence(kind, name, "", range, definition));
  }
}
