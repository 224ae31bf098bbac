package dev.orbitsrs.server.lsp;

import dev.orbitsrs.grammar.syntax.Problem;
import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.server.ide.Captions;
import dev.orbitsrs.server.ide.Edit;
import dev.orbitsrs.server.ide.OpenDocument;
import dev.orbitsrs.server.ide.QuickFixes;
import dev.orbitsrs.server.ide.Standing;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** {@code textDocument/codeAction}: quick fixes, and what a lens does, for editors without any. */
final class CodeActionHandler {
  private CodeActionHandler() {}

  static List<Either<Command, CodeAction>> actions(OpenDocument open, CodeActionParams params) {
    Range range = Positions.of(open).offsets(params.getRange());
    List<String> only = params.getContext() == null ? null : params.getContext().getOnly();
    List<Either<Command, CodeAction>> actions = new ArrayList<>();
    if (only == null || only.contains(CodeActionKind.QuickFix)) {
      QuickFixes.in(open, range).forEach(offer -> actions.add(Either.forRight(fix(open, offer))));
    }
    List<Standing> standings = open.standingsOn(new Range(range.start(), range.start()));
    for (Standing standing : only == null ? standings : List.<Standing>of()) {
      Captions.action(standing)
          .ifPresent(
              title -> actions.add(Either.forLeft(CommandHandler.click(open, standing, title))));
    }
    return actions;
  }

  private static CodeAction fix(OpenDocument open, QuickFixes.Offer offer) {
    Positions positions = Positions.of(open);
    Edit edit = new Edit(offer.fix().range(), offer.fix().replacement());
    CodeAction action = new CodeAction(offer.fix().title());
    action.setKind(CodeActionKind.QuickFix);
    action.setEdit(new WorkspaceEdit(Map.of(open.uri(), positions.edits(List.of(edit)))));
    Problem problem = offer.problem();
    if (problem != null) action.setDiagnostics(List.of(Publisher.diagnostic(problem, positions)));
    return action;
  }
}
