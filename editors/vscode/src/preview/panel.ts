import * as vscode from 'vscode';
import { nameOf, type Designs } from '../designs';
import type { Move, Plan, PlanChoice, PlanMove, Preview, PreviewParams } from '../protocol';
import { frameAt, standsFor } from '../ranges';
import type { Server } from '../server';
import { applyMove, revealRange } from './editing';
import type { FromPage, ToPage } from './messages';
import { pageFor } from './page';

/** Keeps the page in step with the text. One request is in flight at a time, and the changes that come meanwhile share the next. */
export class PreviewPanel {
  private document: vscode.TextDocument | undefined;
  /** Its address, which outlasts a document that is closed and loaded again. */
  private design: string | undefined;
  private size: { width: number; height: number } | undefined;
  private floor: string | undefined;
  private choice: PlanChoice = {};
  private revision: string | undefined;
  private trial: Move | undefined;
  private readonly wanted = new Set<'preview' | 'plan'>();
  private busy = false;
  private closed = false;
  private moves = Promise.resolve();

  frame: string | undefined;

  constructor(private readonly panel: vscode.WebviewPanel, extension: vscode.Uri, private readonly server: Server, private readonly designs: Designs) {
    panel.iconPath = vscode.Uri.joinPath(extension, 'media/file.svg');
    panel.webview.options = { enableScripts: true, localResourceRoots: ['dist', 'media'].map(folder => vscode.Uri.joinPath(extension, folder)) };
    panel.webview.html = pageFor(panel.webview, extension);
    const subscriptions = vscode.Disposable.from(
      panel.webview.onDidReceiveMessage((message: FromPage) => this.receive(message)),
      designs.onChange(() => this.follow()),
      server.onStatus(uri => this.statusChanged(uri)),
      server.onRevisionsMoved(() => this.revision !== undefined && this.refresh()),
      vscode.workspace.onDidChangeTextDocument(event => event.document === this.document && event.contentChanges.length > 0 && this.post({ kind: 'pending' })),
    );
    panel.onDidDispose(() => {
      this.closed = true;
      subscriptions.dispose();
    });
    this.follow();
  }

  reveal(frame?: string): void {
    if (!this.panel.visible) this.panel.reveal(undefined, true);
    this.frame = frame ?? this.frame;
    this.refresh();
  }

  compareWith(revision: string | undefined): void {
    this.revision = revision;
    this.refresh();
  }

  private follow(): void {
    const { document, cursor } = this.designs;
    const moved = document !== this.document;
    if (moved) {
      [this.document, this.trial] = [document, undefined];
      if (document && document.uri.toString() !== this.design) {
        [this.design, this.frame, this.revision] = [document.uri.toString(), undefined, undefined];
        [this.floor, this.choice] = [undefined, { layer: this.choice.layer }];
      }

      this.panel.title = document ? `Preview ${nameOf(document)}` : 'Preview';
      this.post({ kind: 'pending' });
    }

    const frame = this.frameAtCursor();
    if (moved || frame !== this.frame) {
      this.frame = frame;
      this.refresh();
    }

    if (cursor) this.post({ kind: 'cursor', position: { line: cursor.line, character: cursor.character } });
  }

  private statusChanged(uri: string | undefined): void {
    if (uri === undefined) this.refresh();
    else if (uri !== this.document?.uri.toString()) return;
    else if (this.server.statusOf(this.document)) this.refresh();
    else this.post({ kind: 'pending' });
  }

  private frameAtCursor(): string | undefined {
    const status = this.document && this.server.statusOf(this.document);
    const found = status && frameAt(status.frames, this.designs.cursor, this.frame);
    return !found || standsFor(found, this.frame) ? this.frame : found.name;
  }

  private receive(message: FromPage): void {
    const { document, frame } = this;
    switch (message.kind) {
      case 'resize':
        this.size = { width: message.width, height: message.height };
        this.follow();
        break;
      case 'frame':
        this.frame = message.name;
        break;
      case 'trial':
        this.trial = message.move;
        break;
      case 'stopComparing':
        this.revision = undefined;
        break;
      case 'reveal':
        if (document) void revealRange(document, message.range);
        return;
      case 'plan':
        this.choice = message.choice;
        this.refresh('plan');
        return;
      case 'move':
      case 'moveInPlan':
        if (document && frame) this.moves = this.moves.then(() => this.move(document, frame, message.version ?? document.version, message.move));
        return;
    }

    this.refresh();
  }

  private async move(document: vscode.TextDocument, frame: string, version: number, move: Move | PlanMove): Promise<void> {
    await applyMove(this.server, document, version, frame, move);
    this.trial = undefined;
    this.refresh();
  }

  private refresh(what: 'preview' | 'plan' = 'preview'): void {
    this.wanted.add(what);
    if (!this.busy) void this.draw();
  }

  // The plan comes second, so that the verdict never waits for the modes.
  private async draw(): Promise<void> {
    this.busy = true;
    while (this.wanted.size > 0 && !this.closed && this.size && this.panel.visible) {
      if (this.wanted.delete('preview')) await this.drawFrame(this.document, this.size.width);
      if (this.wanted.delete('plan') && this.document && this.floor !== undefined) await this.drawPlan(this.document, this.floor);
    }
    this.busy = false;
  }

  private async drawFrame(document: vscode.TextDocument | undefined, width: number): Promise<void> {
    const preview = await this.ask(document, width);
    // An answer for older text is dropped: the status of the newer text will ask again.
    if (document !== this.document || (document && preview.version !== document.version)) return;
    if (preview.view) {
      if (this.floor !== undefined && preview.floor?.name !== this.floor) this.choice = { layer: this.choice.layer };
      this.floor = preview.floor?.name;
      this.wanted.add('plan');
    }
    this.post({ kind: 'preview', uri: document?.uri.toString() ?? '', preview });
  }

  private async drawPlan(document: vscode.TextDocument, floor: string): Promise<void> {
    const choice = this.choice;
    const params = { textDocument: { uri: document.uri.toString() }, floor, ...this.size, ...choice, revision: this.revision };
    try {
      const answer = await this.server.requestOnce<{ version: number; plan?: Plan } | null>('ptlang/plan', params);
      // It was cancelled by an edit. If that was to this text, the preview comes first.
      if (answer === undefined) this.wanted.add('preview');
      if (answer?.plan && document === this.document && answer.version === document.version)
        this.post({ kind: 'plan', plan: answer.plan, choice, version: answer.version });
    } catch (error) {
      // The old plan must not stand beside newer results.
      const problem = { message: `The plan could not be drawn. ${error instanceof Error ? error.message : String(error)}` };
      this.post({ kind: 'preview', uri: document.uri.toString(), preview: { version: document.version, frames: [], problem } });
    }
  }

  private async ask(document: vscode.TextDocument | undefined, width: number): Promise<Preview> {
    const nothing = (message: string): Preview => ({ version: document?.version ?? 0, frames: [], problem: { message } });
    if (!document) return nothing('Open a .ptl file to see its design here.');

    const known = this.server.statusOf(document)?.frames.some(frame => frame.name === this.frame);
    this.frame = known ? this.frame : this.frameAtCursor();
    const params: PreviewParams = { textDocument: { uri: document.uri.toString() }, frame: this.frame, width, revision: this.revision, trial: this.trial };
    try {
      return await this.server.request<Preview | null>('ptlang/preview', params) ?? nothing('The server has not opened this file yet.');
    } catch (error) {
      return nothing(error instanceof Error ? error.message : String(error));
    }
  }

  private post(message: ToPage): void {
    if (!this.closed) void this.panel.webview.postMessage(message);
  }
}
