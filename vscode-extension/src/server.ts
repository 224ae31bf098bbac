import * as vscode from "vscode";
import {
  CloseAction,
  type CloseHandlerResult,
  DidChangeConfigurationNotification,
  ErrorAction,
  ExecuteCommandRequest,
  LanguageClient,
  RevealOutputChannelOn,
} from "vscode-languageclient/node";
import { findJava, serverArguments, SetupError } from "./java";
import { LANGUAGE, type Progress, type ServerCommands, type Status } from "./protocol";

export type ServerState = "starting" | "ready" | "stopped";

/** The server's process, from finding Java to its end, and the messages that it sends. */
export class Server {
  private readonly states = new vscode.EventEmitter<ServerState>();
  private readonly statuses = new vscode.EventEmitter<Status>();
  private readonly progress = new vscode.EventEmitter<Progress>();
  private readonly cacheSizes = new vscode.EventEmitter<number>();
  private readonly clicks = new vscode.EventEmitter<{ uri: string; line: number }>();

  readonly onState = this.states.event;
  readonly onStatus = this.statuses.event;
  readonly onProgress = this.progress.event;
  readonly onCacheSize = this.cacheSizes.event;
  /** Fires when a lens or a code action runs a question. */
  readonly onRun = this.clicks.event;

  /** Each start waits for the one before, so there is never more than one process. */
  private client = Promise.resolve<LanguageClient | undefined>(undefined);
  private mayRecover = true;

  constructor(
    private readonly jar: string,
    private readonly log: vscode.LogOutputChannel,
  ) {}

  /** Starts the server, ending first the one that runs. Failures are shown, not thrown. */
  async restart(): Promise<void> {
    this.mayRecover = true;
    await this.replace();
  }

  async stop(): Promise<void> {
    this.client = this.client.then((client) => this.end(client)).then(() => undefined);
    await this.client;
  }

  async applySettings(change: vscode.ConfigurationChangeEvent): Promise<void> {
    if (change.affectsConfiguration("orbit.java") || change.affectsConfiguration("orbit.memory")) {
      await this.restart();
    } else if (change.affectsConfiguration("orbit")) {
      const client = await this.client;
      await client?.sendNotification(DidChangeConfigurationNotification.type, {
        settings: limits(),
      });
    }
  }

  async execute<Name extends keyof ServerCommands>(
    command: Name,
    argument: ServerCommands[Name]["argument"],
    token?: vscode.CancellationToken,
  ): Promise<ServerCommands[Name]["result"]> {
    const client = await this.client;
    if (!client) throw new Error("Orbit's server is not running. Run “Orbit: Restart the Server”.");
    const request = { command, arguments: [argument] };
    const result: unknown = await client.sendRequest(ExecuteCommandRequest.type, request, token);
    return result as ServerCommands[Name]["result"];
  }

  private async replace(): Promise<void> {
    this.client = this.client.then(async (previous) => {
      this.states.fire("starting");
      await this.end(previous);
      try {
        const client = await this.launch();
        this.states.fire("ready");
        return client;
      } catch (error) {
        this.states.fire("stopped");
        void this.explain(error);
        return undefined;
      }
    });
    await this.client;
  }

  private async launch(): Promise<LanguageClient> {
    const settings = vscode.workspace.getConfiguration("orbit");
    const java = await findJava(settings.get("java", ""), process.env);
    const args = serverArguments(this.jar, settings.get("memory", ""));
    this.log.info(`Starting Java ${java.version}: ${java.executable} ${args.join(" ")}`);
    let started = false;
    const client = new LanguageClient(
      "orbit",
      "Orbit",
      { command: java.executable, args },
      {
        // No scheme, so untitled, remote and virtual documents all count.
        documentSelector: [{ language: LANGUAGE }],
        initializationOptions: { ...limits(), notifications: true },
        initializationFailedHandler: () => false,
        outputChannel: this.log,
        revealOutputChannelOn: RevealOutputChannelOn.Never,
        errorHandler: {
          error: () => ({ action: ErrorAction.Continue, handled: true }),
          closed: (): CloseHandlerResult => {
            if (started) setImmediate(() => void this.recover());
            return { action: CloseAction.DoNotRestart, handled: true };
          },
        },
        middleware: {
          executeCommand: (command, args: unknown[], next) => {
            if (command === "orbit.run" && isPlace(args[0])) this.clicks.fire(args[0]);
            return next(command, args) as unknown;
          },
        },
      },
    );
    client.onNotification("orbit/status", (status: Status) => this.statuses.fire(status));
    client.onNotification("orbit/progress", (progress: Progress) => this.progress.fire(progress));
    client.onNotification("orbit/cache", ({ bytes }: { bytes: number }) =>
      this.cacheSizes.fire(bytes),
    );
    await client.start();
    started = true;
    return client;
  }

  /** Only one restart is automatic: a document that kills the server would kill the next one too. */
  private async recover(): Promise<void> {
    if (this.mayRecover) {
      this.mayRecover = false;
      await this.replace();
    } else {
      await this.stop();
      this.states.fire("stopped");
      await this.explain(new Error("it ended unexpectedly for the second time"));
    }
  }

  private async end(client: LanguageClient | undefined): Promise<void> {
    try {
      // The client kills a process that does not leave when asked.
      if (client?.isRunning()) await client.dispose();
    } catch (error) {
      this.log.warn(`The server did not shut down in good order: ${messageOf(error)}`);
    }
  }

  private async explain(error: unknown): Promise<void> {
    this.log.error(messageOf(error));
    const remedies: Record<string, [command: string, ...args: unknown[]]> = {};
    if (error instanceof SetupError) {
      if (error.setting === "java") {
        remedies["Download Java"] = ["vscode.open", vscode.Uri.parse("https://adoptium.net/")];
      }
      remedies["Open Setting"] = ["workbench.action.openSettings", `orbit.${error.setting}`];
    } else {
      remedies["Show Log"] = ["orbit.showLog"];
    }
    remedies["Try Again"] = ["orbit.restartServer"];
    const message =
      error instanceof SetupError
        ? error.message
        : `Orbit's server is not running: ${messageOf(error)}`;
    const choice = await vscode.window.showErrorMessage(
      withoutLinks(message),
      ...Object.keys(remedies),
    );
    const remedy = choice === undefined ? undefined : remedies[choice];
    if (remedy) await vscode.commands.executeCommand(...remedy);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A notification turns `[a](command:b)` into a link, and has no way to escape it. */
export function withoutLinks(text: string): string {
  return text.replaceAll("](", "]\u200b(");
}

/** `memory` is left out: it sets the heap, of which the server takes its share by itself. */
function limits(): Record<string, unknown> {
  const settings = vscode.workspace.getConfiguration("orbit");
  const names = ["autoSeconds", "timeoutSeconds", "threads"];
  return Object.fromEntries(names.map((name) => [name, settings.get(name)]));
}

function isPlace(value: unknown): value is { uri: string; line: number } {
  return typeof value === "object" && value !== null && "uri" in value && "line" in value;
}
