import * as vscode from "vscode";
import { LANGUAGE, type Measures, type Progress, type Status, type View } from "./protocol";
import { Readings } from "./readings";
import { messageOf, type Server } from "./server";

/** The cursor must rest this long before the server is asked for pictures. */
const REST_MILLIS = 150;
/** No status tells when a word has its size, so a view that still runs is asked for again. */
const RETRY_MILLIS = 1000;

/** What the page understands; its side is `PanelMessage` in view/views.d.ts. */
type Message =
  | { kind: "view"; view: View | null }
  | { kind: "readings"; readings: readonly Measures[] }
  | { kind: "waiting" }
  | { kind: "notice"; text: string };

/** What the panel is about: a place in a document, or a question that the document does not hold. */
type Subject = { document: vscode.TextDocument } & ({ position: vscode.Position } | { view: View });

/** The pictures beside the text. The server supplies both the page and what it draws. */
export class Panel implements vscode.Disposable {
  private readonly subscriptions: vscode.Disposable;
  private readonly statuses = new Map<string, Status>();
  private readonly readings = new Map<string, Readings>();
  private panel: vscode.WebviewPanel | undefined;
  private dismissed = false;
  private subject: Subject | undefined;
  private shownLine: number | undefined;
  private timer: NodeJS.Timeout | undefined;
  private request: vscode.CancellationTokenSource | undefined;

  constructor(private readonly server: Server) {
    this.subscriptions = vscode.Disposable.from(
      vscode.window.onDidChangeTextEditorSelection((event) => this.follow(event.textEditor)),
      vscode.window.onDidChangeActiveTextEditor((editor) => {
        if (editor?.document !== this.subject?.document) this.follow(editor);
      }),
      vscode.workspace.onDidChangeTextDocument((event) => this.noteEdit(event)),
      vscode.workspace.onDidCloseTextDocument((document) => this.forget(document)),
      server.onRun((place) => this.accompany(place)),
      server.onStatus((status) => this.noteStatus(status)),
      server.onProgress((progress) => this.noteProgress(progress)),
      server.onState(() => this.refresh()),
    );
    this.follow(vscode.window.activeTextEditor);
  }

  /** Opens the panel beside the text, which keeps the focus. */
  async show(): Promise<void> {
    const page = await this.server.execute("orbit.page", {});
    this.dismissed = false;
    if (this.panel) {
      this.panel.reveal(undefined, true);
      return;
    }
    this.panel = vscode.window.createWebviewPanel(
      "orbit.pictures",
      "Orbit",
      { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
      { enableScripts: true, localResourceRoots: [] },
    );
    this.panel.onDidDispose(() => {
      this.panel = undefined;
      this.dismissed = true;
      this.refresh();
    });
    // The page's only message says that it has loaded, which it does anew after being hidden.
    this.panel.webview.onDidReceiveMessage(() => this.refresh());
    this.panel.webview.html = page;
  }

  /** Turns to a question that the user has just run, opening the panel if that is welcome. */
  accompany({ uri, line }: { uri: string; line: number }): void {
    const document = vscode.workspace.textDocuments.find((open) => open.uri.toString() === uri);
    if (!document || line >= document.lineCount) return;
    const position = new vscode.Position(
      line,
      document.lineAt(line).firstNonWhitespaceCharacterIndex,
    );
    this.turnTo({ document, position });
    const welcome = vscode.workspace.getConfiguration("orbit").get<boolean>("showPicturesOnRun");
    // If the server is down, the run itself says so.
    if (welcome && !this.panel && !this.dismissed) this.show().catch(() => undefined);
  }

  /** Shows a view until the cursor moves or the text changes. */
  async present(document: vscode.TextDocument, view: View): Promise<void> {
    this.turnTo({ document, view });
    await this.show();
  }

  dispose(): void {
    this.subscriptions.dispose();
    this.panel?.dispose();
  }

  private follow(editor: vscode.TextEditor | undefined): void {
    if (editor?.document.languageId !== LANGUAGE) return;
    this.turnTo({ document: editor.document, position: editor.selection.active });
  }

  private turnTo(subject: Subject | undefined): void {
    this.subject = subject;
    this.refresh();
  }

  private noteEdit({ document, contentChanges }: vscode.TextDocumentChangeEvent): void {
    const readings = this.readings.get(document.uri.toString());
    for (const { range, text } of contentChanges)
      readings?.edit(range.start.line, range.end.line, text);
    if (contentChanges.length === 0 || document !== this.subject?.document) return;
    this.turnTo(undefined);
    this.follow(vscode.window.visibleTextEditors.find((editor) => editor.document === document));
  }

  private forget(document: vscode.TextDocument): void {
    this.statuses.delete(document.uri.toString());
    this.readings.delete(document.uri.toString());
    if (document === this.subject?.document) this.turnTo(undefined);
  }

  private noteStatus(status: Status): void {
    const before = new Map(
      this.statuses.get(status.uri)?.questions.map(({ line, state }) => [line, state]),
    );
    const sameText = this.statuses.get(status.uri)?.version === status.version;
    this.statuses.set(status.uri, status);
    const changed = status.questions.filter(({ line, state }) => before.get(line) !== state);
    for (const { line, state } of changed) {
      if (state === "idle" || (sameText && state === "running"))
        this.readings.get(status.uri)?.forget(line);
    }
    // Asking anew cancels the request under way, so the other questions' changes must not cause it.
    if (this.subject?.document.uri.toString() !== status.uri || !("position" in this.subject))
      return;
    const cursor = this.subject.position.line;
    const current = status.questions.findLast(({ line }) => line <= cursor);
    if (current && changed.includes(current)) this.refresh();
  }

  private noteProgress({ uri, line, measures }: Progress): void {
    if (!("energy" in measures)) return;
    const readings = this.readings.get(uri) ?? new Readings();
    this.readings.set(uri, readings);
    readings.add(line, measures);
    if (this.subject?.document.uri.toString() === uri && line === this.shownLine) {
      this.post({ kind: "readings", readings: readings.of(line) });
    }
  }

  private refresh(): void {
    clearTimeout(this.timer);
    this.request?.cancel();
    this.shownLine = undefined;
    if (!this.panel?.visible) return;
    this.post({ kind: "waiting" });
    const request = (this.request = new vscode.CancellationTokenSource());
    this.timer = setTimeout(() => void this.draw(request.token), REST_MILLIS);
  }

  private async draw(token: vscode.CancellationToken): Promise<void> {
    const { subject } = this;
    if (!subject || "view" in subject) {
      this.post({ kind: "view", view: subject?.view ?? null });
      return;
    }
    const uri = subject.document.uri.toString();
    const { line, character } = subject.position;
    try {
      const view = await this.server.execute(
        "orbit.view",
        { uri, position: { line, character } },
        token,
      );
      if (token.isCancellationRequested) return;
      this.shownLine = view?.line;
      this.post({ kind: "view", view });
      this.post({ kind: "readings", readings: this.readings.get(uri)?.of(view?.line ?? -1) ?? [] });
      if (view?.running) this.timer = setTimeout(() => void this.draw(token), RETRY_MILLIS);
    } catch (error) {
      if (!token.isCancellationRequested) this.post({ kind: "notice", text: messageOf(error) });
    }
  }

  private post(message: Message): void {
    void this.panel?.webview.postMessage(message);
  }
}
