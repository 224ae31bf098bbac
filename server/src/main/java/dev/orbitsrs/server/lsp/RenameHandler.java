package dev.orbitsrs.server.lsp;

import dev.orbitsrs.server.analysis.Occurrence;
import dev.orbitsrs.server.ide.Edit;
import dev.orbitsrs.server.ide.OpenDocument;
import dev.orbitsrs.server.ide.Rename;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.WorkspaceEdit;

/** {@code textDocument/prepareRename} and {@code rename}. */
final class RenameHandler {
  private RenameHandler() {}

  static PrepareRenameResult prepare(OpenDocument open, PrepareRenameParams params) {
    Positions positions = Positions.of(open);
    Occurrence target = Rename.target(open.analysis(), positions.offset(params.getPosition()));
    return new PrepareRenameResult(positions.range(target.range()), target.name());
  }

  static WorkspaceEdit rename(OpenDocument open, RenameParams params) {
    Positions positions = Positions.of(open);
    int offset = positions.offset(params.getPosition());
    List<Edit> edits =
        Rename.of(open.analysis(), offset, Requests.required(params.getNewName(), "newName"));
    return new WorkspaceEdit(Map.of(open.uri(), positions.edits(edits)));
  }
}
