import * as vscode from "vscode";
import type { QuestionState, Status } from "./protocol";
import type { Server } from "./server";

const MARKED: QuestionState[] = ["running", "met", "failed", "unknown"];

/** Marks each question's state beside its line. */
export function markGutter(server: Server, extensionUri: vscode.Uri): vscode.Disposable {
  const statuses = new Map<string, Status>();
  const marks = MARKED.map((state) => ({
    state,
    decoration: vscode.window.createTextEditorDecorationType({
      gutterIconPath: vscode.Uri.joinPath(extensionUri, "media", `${state}.svg`),
      rangeBehavior: vscode.DecorationRangeBehavior.ClosedClosed,
    }),
  }));

  function draw(): void {
    for (const editor of vscode.window.visibleTextEditors) {
      const status = statuses.get(editor.document.uri.toString());
      // The status of the newer text is on its way; until then the marks move with their lines.
      if (status && status.version !== editor.document.version) continue;
      for (const { state, decoration } of marks) {
        const questions = status?.questions.filter((question) => question.state === state) ?? [];
        const places = questions.map(({ line }) => new vscode.Range(line, 0, line, 0));
        editor.setDecorations(decoration, places);
      }
    }
  }

  return vscode.Disposable.from(
    ...marks.map((mark) => mark.decoration),
    server.onStatus((status) => {
      statuses.set(status.uri, status);
      draw();
    }),
    server.onState((state) => {
      if (state !== "ready") statuses.clear();
      draw();
    }),
    vscode.workspace.onDidCloseTextDocument((document) => {
      if (statuses.delete(document.uri.toString())) draw();
    }),
    vscode.window.onDidChangeVisibleTextEditors(draw),
  );
}
