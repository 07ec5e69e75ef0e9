import * as vscode from 'vscode';
import { nameOf, type Designs } from '../designs';
import type { Move, Preview, PreviewParams } from '../protocol';
import { frameAt } from '../ranges';
import type { Server } from '../server';
import { applyMove, revealRange } from './editing';
import type { FromPage, ToPage } from './messages';
import { pageFor } from './page';

/** Keeps the page in step with the text. One request is in flight at a time, and the changes that come meanwhile share the next. */
export class PreviewPanel {
  private document: vscode.TextDocument | undefined;
  private width: number | undefined;
  private revision: string | undefined;
  private trial: Move | undefined;
  private wanted = false;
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
      [this.document, this.frame, this.revision, this.trial] = [document, undefined, undefined, undefined];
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
    return status ? frameAt(status.frames, this.designs.cursor, this.frame)?.name : this.frame;
  }

  private receive(message: FromPage): void {
    const { document, frame } = this;
    switch (message.kind) {
      case 'resize':
        this.width = message.width;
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
      case 'move':
        if (document && frame) this.moves = this.moves.then(() => this.move(document, frame, message.version ?? document.version, message.move));
        return;
    }

    this.refresh();
  }

  private async move(document: vscode.TextDocument, frame: string, version: number, move: Move): Promise<void> {
    await applyMove(this.server, document, version, frame, move);
    this.trial = undefined;
    this.refresh();
  }

  private refresh(): void {
    this.wanted = true;
    if (!this.busy) void this.draw();
  }

  private async draw(): Promise<void> {
    this.busy = true;
    while (this.wanted && !this.closed && this.width !== undefined && this.panel.visible) {
      this.wanted = false;
      const document = this.document;
      const preview = await this.ask(document, this.width);

      // An answer for older text is dropped: the status of the newer text will ask again.
      if (document === this.document && (!document || preview.version === document.version))
        this.post({ kind: 'preview', uri: document?.uri.toString() ?? '', preview });
    }

    this.busy = false;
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
