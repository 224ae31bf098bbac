import { readFile } from "node:fs/promises";
import * as vscode from "vscode";
import { markGutter } from "./gutter";
import { Panel } from "./panel";
import { LANGUAGE } from "./protocol";
import { askEquivalent, runAtCursor } from "./questions";
import { messageOf, Server, withoutLinks } from "./server";
import { showCache, showStop } from "./statusBar";

let running: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const log = vscode.window.createOutputChannel("Orbit", { log: true });
  const server = (running = new Server(context.asAbsolutePath("dist/orbit.jar"), log));
  const panel = new Panel(server);

  // The client library registers the server's own commands, such as orbit.run, while the server lives.
  const commands: Record<string, () => unknown> = {
    "orbit.openTour": () => openTour(context.asAbsolutePath("dist/tour.srs")),
    "orbit.showPanel": () => panel.show(),
    "orbit.runAtCursor": () => runAtCursor(activeEditor(), server, panel),
    "orbit.askEquivalent": () => askEquivalent(activeEditor(), server, panel),
    "orbit.stopAll": () => server.execute("orbit.stop", {}),
    "orbit.clearAllCaches": () => server.execute("orbit.clearCache", {}),
    "orbit.restartServer": () => server.restart(),
    "orbit.showLog": () => log.show(),
  };

  context.subscriptions.push(
    log,
    panel,
    markGutter(server, context.extensionUri),
    showCache(server),
    showStop(server),
    vscode.workspace.onDidChangeConfiguration((change) => server.applySettings(change)),
    ...Object.entries(commands).map(([name, action]) => register(name, action)),
  );
  void server.restart();
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}

function register(name: string, action: () => unknown): vscode.Disposable {
  return vscode.commands.registerCommand(name, async () => {
    try {
      await action();
    } catch (error) {
      void vscode.window.showErrorMessage(withoutLinks(messageOf(error)));
    }
  });
}

function activeEditor(): vscode.TextEditor {
  const editor = vscode.window.activeTextEditor;
  if (editor?.document.languageId !== LANGUAGE)
    throw new Error("Put the cursor in an .srs file first.");
  return editor;
}

/** The tour opens as an untitled copy, so that it can be changed freely. */
async function openTour(file: string): Promise<void> {
  const content = await readFile(file, "utf8");
  await vscode.window.showTextDocument(
    await vscode.workspace.openTextDocument({ language: LANGUAGE, content }),
  );
}
