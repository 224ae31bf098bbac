import * as vscode from "vscode";
import type { Panel } from "./panel";
import type { WordSource } from "./protocol";
import type { Server } from "./server";

/** Answers the question on the cursor's line, as a click on its lens would. */
export async function runAtCursor(
  editor: vscode.TextEditor,
  server: Server,
  panel: Panel,
): Promise<void> {
  const place = { uri: editor.document.uri.toString(), line: editor.selection.active.line };
  panel.accompany(place);
  await server.execute("orbit.run", place);
}

/** Asks whether the two selected words are equivalent, and prompts for any that is missing. */
export async function askEquivalent(
  editor: vscode.TextEditor,
  server: Server,
  panel: Panel,
): Promise<void> {
  const { document } = editor;
  const selected = editor.selections
    .map((selection) =>
      selection.isEmpty ? document.getWordRangeAtPosition(selection.active) : selection,
    )
    .filter((range) => range !== undefined);
  if (selected.length > 2) throw new Error(`${selected.length} words are selected. Select two.`);

  const words: WordSource[] = selected.map(({ start, end }) => ({
    start: { line: start.line, character: start.character },
    end: { line: end.line, character: end.character },
  }));
  while (words.length < 2) {
    const typed = await vscode.window.showInputBox({
      title: selected[0]
        ? `Is ${document.getText(selected[0])} equivalent to …?`
        : "Are two words equivalent?",
      prompt: `Type the ${words.length === 0 ? "first" : "second"} word, as you would in the file.`,
    });
    if (typed === undefined) return;
    words.push(typed);
  }

  const outcome = await vscode.window.withProgress(
    {
      location: vscode.ProgressLocation.Notification,
      title: "Comparing the two words",
      cancellable: true,
    },
    (_, token) =>
      server
        .execute("orbit.equivalent", { uri: document.uri.toString(), words }, token)
        .catch((error: unknown) => {
          if (token.isCancellationRequested) return null;
          throw error;
        }),
  );
  if (outcome?.view) await panel.present(document, outcome.view);
}
