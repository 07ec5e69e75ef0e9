import * as vscode from 'vscode';
import { LanguageClient, LSPErrorCodes, ResponseError, State, type Middleware } from 'vscode-languageclient/node';
import { findProgram, run, type Program } from './program';
import { progressAsNotification } from './progress';
import type { Designed, Status } from './protocol';
import { traceChannel } from './trace';

/** The old side of a diff has another scheme, and is only highlighted. */
export const designFiles = ['file', 'untitled'].map(scheme => ({ scheme, language: 'ptlang' }));

/** The language server: starts it, says why if it cannot, and keeps its latest word on each document. */
export class Server implements vscode.Disposable {
  private readonly output = vscode.window.createOutputChannel('PTLang', { log: true });
  private readonly changed = new vscode.EventEmitter<string | undefined>();
  private readonly moved = new vscode.EventEmitter<void>();
  private readonly designed = new vscode.EventEmitter<Designed>();
  private readonly statuses = new Map<string, Status>();
  private readonly subscriptions: vscode.Disposable;
  private starting: Promise<LanguageClient | undefined>;

  /** Gives the document that has a new status or has lost its last, or nothing when the server itself starts or stops. */
  readonly onStatus = this.changed.event;

  /** A revision such as HEAD now stands for another commit. */
  readonly onRevisionsMoved = this.moved.event;

  /** A search for tendons has ended. */
  readonly onDesigned = this.designed.event;

  stopped = false;

  constructor(private readonly extension: string) {
    this.starting = this.start();
    this.subscriptions = vscode.Disposable.from(
      this.output, this.changed, this.moved, this.designed,
      vscode.workspace.onDidCloseTextDocument(document => this.statuses.delete(document.uri.toString())),
      vscode.workspace.onDidGrantWorkspaceTrust(() => this.restart()),
      vscode.workspace.onDidChangeConfiguration(event => this.reconfigure(event)),
    );
  }

  get program(): Program {
    return findProgram(this.extension);
  }

  /** Nothing until the server has answered for the text as it stands. */
  statusOf(document: vscode.TextDocument): Status | undefined {
    const status = this.statuses.get(document.uri.toString());
    return status?.version === document.version ? status : undefined;
  }

  /** An edit to any document cancels the requests in flight, so one that is cancelled so is asked again. */
  async request<Result>(method: string, params: object): Promise<Result> {
    for (;;) {
      const answer = await this.requestOnce<Result>(method, params);
      if (answer !== undefined) return answer;
    }
  }

  /** Gives nothing if an edit cancels it. */
  async requestOnce<Result>(method: string, params: object): Promise<Result | undefined> {
    const client = await this.starting;
    if (!client) throw new Error('The PTLang server is not running. Run "PTLang: Restart the Server".');
    try {
      return await client.sendRequest<Result>(method, params) ?? null as Result;
    } catch (error) {
      if (error instanceof ResponseError && error.code === LSPErrorCodes.ContentModified) return undefined;
      throw error;
    }
  }

  async restart(): Promise<void> {
    this.starting = this.stop().then(() => this.start());
    await this.starting;
  }

  async stop(): Promise<void> {
    const client = await this.starting;
    await client?.dispose().catch((error: unknown) => this.output.warn(String(error)));
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private async reconfigure(event: vscode.ConfigurationChangeEvent): Promise<void> {
    if (event.affectsConfiguration('ptlang.server')) await this.restart();
    else if (event.affectsConfiguration('ptlang')) {
      const client = await this.starting;
      await client?.sendNotification('workspace/didChangeConfiguration', { settings: { ptlang: settings() } });
    }
  }

  private async start(): Promise<LanguageClient | undefined> {
    let remedy = '';
    try {
      const program = this.program;
      remedy = program.remedy;
      await run(program, '--version');
      const client = this.clientFor(program);
      await client.start();
      return client;
    } catch (error) {
      this.output.error(String(error));
      this.setStopped(true);
      void this.explain(remedy);
      return undefined;
    }
  }

  private clientFor({ command, args, cwd }: Program): LanguageClient {
    const client: LanguageClient = new LanguageClient('ptlang', 'PTLang', { command, args: [...args, 'lsp'], options: { cwd } }, {
      documentSelector: designFiles,
      outputChannel: this.output,
      traceOutputChannel: traceChannel(this.output),
      initializationOptions: settings,
      middleware: {
        handleWorkDoneProgress: progressAsNotification(token => client.sendNotification('window/workDoneProgress/cancel', { token })),
        provideCompletionItem: completeDespiteEdits,
      },
    });
    client.onDidChangeState(event => this.setStopped(event.newState === State.Stopped));
    client.onNotification('ptlang/status', (status: Status) => this.setStatus(status.uri, status));
    client.onNotification('ptlang/analysing', ({ uri }: { uri: string }) => this.setStatus(uri, undefined));
    client.onNotification('ptlang/revisionsMoved', () => this.moved.fire());
    client.onNotification('ptlang/designed', (designed: Designed) => this.designed.fire(designed));
    return client;
  }

  private setStatus(address: string, status: Status | undefined): void {
    const uri = vscode.Uri.parse(address).toString();
    if (status) this.statuses.set(uri, status);
    else this.statuses.delete(uri);
    this.changed.fire(uri);
  }

  private setStopped(stopped: boolean): void {
    this.stopped = stopped;
    if (stopped) this.statuses.clear();
    this.changed.fire(undefined);
  }

  private async explain(remedy: string): Promise<void> {
    const choice = await vscode.window.showErrorMessage(`The PTLang server could not start. ${remedy}`, 'Open Settings', 'Show Log', 'Try Again');
    if (choice === 'Open Settings') await vscode.commands.executeCommand('workbench.action.openSettings', 'ptlang.server.path');
    if (choice === 'Show Log') this.output.show();
    if (choice === 'Try Again') await this.restart();
  }
}

// VS Code asks once, at a word's first letter. The next letter cancels that request, so a fast typist would get no list at all.
const completeDespiteEdits: Middleware['provideCompletionItem'] = async (document, position, context, token, next) => {
  for (;;) {
    const version = document.version;
    const list = await next(document, position, context, token);
    if (list || token.isCancellationRequested || document.version === version) return list;
  }
};

// A repository can make git run commands, so git waits for the user's trust.
function settings(): object {
  return { ...vscode.workspace.getConfiguration('ptlang'), git: vscode.workspace.isTrusted, extension: true };
}
