import * as vscode from "vscode";
import { LANGUAGE } from "./protocol";
import type { Server, ServerState } from "./server";

/** Most questions end sooner than this, and a Stop that flashed at each keystroke would distract. */
const STOP_DELAY_MILLIS = 500;

/** Shows the state of the server and the size of its cache; a click restarts or clears it. */
export function showCache(server: Server): vscode.Disposable {
  const item = vscode.window.createStatusBarItem(
    "orbit.cache",
    vscode.StatusBarAlignment.Right,
    200,
  );
  item.name = "Orbit Cache";
  let state: ServerState = "starting";
  let bytes = 0;

  function draw(): void {
    const looks: Record<ServerState, [text: string, tooltip: string, command: string]> = {
      starting: ["$(loading~spin) Orbit", "Orbit is starting. Click for the log.", "orbit.showLog"],
      ready: [
        `$(database) Orbit: ${size(bytes)}`,
        "Click to clear Orbit's cache.",
        "orbit.clearAllCaches",
      ],
      stopped: ["$(error) Orbit stopped", "Click to start Orbit's server.", "orbit.restartServer"],
    };
    [item.text, item.tooltip, item.command] = looks[state];
    if (vscode.window.visibleTextEditors.some((editor) => editor.document.languageId === LANGUAGE))
      item.show();
    else item.hide();
  }

  return vscode.Disposable.from(
    item,
    server.onState((next) => {
      state = next;
      if (state !== "ready") bytes = 0;
      draw();
    }),
    server.onCacheSize((next) => {
      bytes = next;
      draw();
    }),
    vscode.window.onDidChangeVisibleTextEditors(draw),
    vscode.workspace.onDidOpenTextDocument(draw),
  );
}

/** Shows Stop, in the status bar and the editor's title, while any question runs. */
export function showStop(server: Server): vscode.Disposable {
  const item = vscode.window.createStatusBarItem(
    "orbit.stop",
    vscode.StatusBarAlignment.Right,
    201,
  );
  item.name = "Orbit Stop";
  item.text = "$(debug-stop) Stop";
  item.tooltip = "Stop all of Orbit's running questions.";
  item.command = "orbit.stopAll";
  const busyDocuments = new Set<string>();
  let timer: NodeJS.Timeout | undefined;

  function setVisible(visible: boolean): void {
    if (visible) item.show();
    else item.hide();
    void vscode.commands.executeCommand("setContext", "orbit.running", visible);
  }

  function draw(): void {
    if (busyDocuments.size > 0) {
      timer ??= setTimeout(setVisible, STOP_DELAY_MILLIS, true);
    } else if (timer) {
      clearTimeout(timer);
      timer = undefined;
      setVisible(false);
    }
  }

  return vscode.Disposable.from(
    item,
    { dispose: () => clearTimeout(timer) },
    server.onStatus(({ uri, questions }) => {
      if (questions.some(({ state }) => state === "running")) busyDocuments.add(uri);
      else busyDocuments.delete(uri);
      draw();
    }),
    server.onState((state) => {
      if (state !== "ready") busyDocuments.clear();
      draw();
    }),
    vscode.workspace.onDidCloseTextDocument((document) => {
      busyDocuments.delete(document.uri.toString());
      draw();
    }),
  );
}

function size(bytes: number): string {
  if (bytes >= 2 ** 30) return `${(bytes / 2 ** 30).toFixed(1)} GB`;
  return bytes >= 2 ** 20
    ? `${Math.round(bytes / 2 ** 20)} MB`
    : `${Math.ceil(bytes / 2 ** 10)} kB`;
}
