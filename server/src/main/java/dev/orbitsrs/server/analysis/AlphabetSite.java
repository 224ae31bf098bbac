package dev.orbitsrs.server.analysis;

import dev.orbitsrs.engine.Alphabet;
import dev.orbitsrs.grammar.syntax.Document;
import dev.orbitsrs.grammar.syntax.Range;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Where a system's alphabet is declared, or would be, for the edits that change it. */
final class AlphabetSite {
  private final Document document;
  private final boolean declared;

  /** The end of the last declaration, or else the start of the system's first statement. */
  private final int offset;

  AlphabetSite(Document document, boolean declared, int offset) {
    this.document = document;
    this.declared = declared;
    this.offset = offset;
  }

  boolean isDeclared() {
    return declared;
  }

  String hint() {
    if (document.format() != Document.Format.SRS) return "use the letters of the file's rules";
    if (!declared) return "no rule spells it; declare the alphabet to add it";
    return "add it to the alphabet on line " + (document.lines().line(offset) + 1);
  }

  Diagnostic.Fix adding(String letter, Alphabet alphabet) {
    if (declared) {
      String title = "Add " + Quoting.cite(letter) + " to the alphabet";
      return new Diagnostic.Fix(title, new Range(offset, offset), " " + Quoting.letter(letter));
    }
    List<String> letters = new ArrayList<>(alphabet.names());
    letters.add(letter);
    return declaring(letters);
  }

  Diagnostic.Fix declaring(Collection<String> letters) {
    Range line = document.lines().range(document.lines().line(offset));
    int indent = offset;
    while (indent > line.start() && Split.isSpace(document.text().charAt(indent - 1))) indent--;
    String lineEnd = document.text().startsWith("\r\n", line.end()) ? "\r\n" : "\n";
    return new Diagnostic.Fix(
        "Declare the alphabet {" + Quoting.list(letters) + "}",
        new Range(offset, offset),
        "alphabet "
            + Quoting.letters(letters)
            + lineEnd
            + document.text(new Range(indent, offset)));
  }
}
