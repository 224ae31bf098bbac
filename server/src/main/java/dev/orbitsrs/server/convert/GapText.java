package dev.orbitsrs.server.convert;

import static java.util.stream.Collectors.joining;

import dev.orbitsrs.engine.RewritingSystem;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** A system as a finitely presented monoid of GAP. */
final class GapText {
  private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_]*");

  /** GAP's keywords, and the name of a parameter that gathers all arguments. */
  private static final Set<String> RESERVED =
      Set.of(
          ("and arg Assert atomic break continue do elif else end false fi for function if in Info"
                  + " IsBound local mod not od or quit QUIT readonly readwrite rec repeat return"
                  + " then true TryNextMethod Unbind until while")
              .split(" ", -1));

  private GapText() {}

  static String of(RewritingSystem system) {
    Spelling spelling = Spelling.bare(system.alphabet(), NAME, RESERVED);
    String one = spelling.fresh("one");
    List<String> parameters = new ArrayList<>(List.of(one));
    parameters.addAll(spelling.names());
    String relations =
        system.rules().stream()
            .map(
                rule ->
                    "  [%s, %s]"
                        .formatted(
                            spelling.join(rule.left(), "*", one),
                            spelling.join(rule.right(), "*", one)))
            .collect(joining(",\n"));
    // As parameters, letters may share a name with one of GAP's read-only globals, such as E or X.
    return spelling.legend("# ")
        + """
        # Two words are equivalent if and only if they are equal in the monoid M.
        F := FreeMonoid([%s]);;
        relations := CallFuncList(function(%s) return [
        %s
        ]; end, Concatenation([One(F)], GeneratorsOfMonoid(F)));;
        M := F / relations;;
        """
            .formatted(
                spelling.names().stream().map(name -> '"' + name + '"').collect(joining(", ")),
                String.join(", ", parameters),
                relations);
  }
}
