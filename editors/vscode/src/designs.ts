import * as vscode from 'vscode';
import { designFiles, type Server } from './server';

/**
 * Remembers the design that the user last worked in, since a preview or a report takes the focus from it.
 * In an imported file with no frames of its own, the design in hand is the one that imports it.
 */
export class Designs implements vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<void>();
  private readonly subscriptions: vscode.Disposable;

  /** What each open file held when it was last analysed. The design in hand stays here after its tab is closed. */
  private readonly known = new Map<string, { uri: vscode.Uri; hasFrames: boolean; imports: string[] }>();
  private lastDesign: string | undefined;

  document: vscode.TextDocument | undefined;
  cursor: vscode.Position | undefined;

  /** The document or the cursor has changed. */
  readonly onChange = this.changed.event;

  constructor(private readonly server: Server) {
    this.subscriptions = vscode.Disposable.from(
      this.changed,
      vscode.window.onDidChangeActiveTextEditor(editor => this.follow(editor)),
      vscode.window.onDidChangeTextEditorSelection(event => this.follow(event.textEditor)),
      vscode.workspace.onDidOpenTextDocument(() => this.follow(vscode.window.activeTextEditor)),
      vscode.workspace.onDidCloseTextDocument(document => this.closed(document)),
      server.onStatus(uri => this.analysed(uri)),
    );
    this.follow(vscode.window.activeTextEditor);
  }

  require(): vscode.TextDocument {
    if (!this.document) throw new Error('Open a .ptl file first, or run "PTLang: New Design".');
    return this.document;
  }

  /** Whether a file is the design in hand, or one of its imports. */
  concerns(document: vscode.TextDocument): boolean {
    return document === this.document || (this.document !== undefined && this.imports(keyOf(this.document.uri), document));
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private imports(design: string, document: vscode.TextDocument): boolean {
    return this.known.get(design)?.imports.includes(keyOf(document.uri)) === true;
  }

  private follow(editor: vscode.TextEditor | undefined): void {
    if (!editor || !vscode.languages.match(designFiles, editor.document)) return;
    const user = this.userOf(editor.document);
    if (!user) this.set(editor.document, editor.selection.active);
    else if (this.document && keyOf(this.document.uri) === keyOf(user)) this.changed.fire();
    else void this.open(user, editor.document);
  }

  private userOf(document: vscode.TextDocument): vscode.Uri | undefined {
    if (this.known.get(keyOf(document.uri))?.hasFrames) return undefined;
    const user = [this.lastDesign ?? '', ...this.known.keys()].find(key => this.known.get(key)?.hasFrames && this.imports(key, document));
    return user === undefined ? undefined : this.known.get(user)?.uri;
  }

  // An import that is opened with one click takes its design's tab, so the design may have to be loaded again, unseen.
  private async open(design: vscode.Uri, imported: vscode.TextDocument): Promise<void> {
    const document = await vscode.workspace.openTextDocument(design).then(found => found, () => undefined);
    if (!document) this.known.delete(keyOf(design));
    if (vscode.window.activeTextEditor && vscode.window.activeTextEditor.document !== imported) return;
    this.set(document ?? imported, undefined);
  }

  private analysed(uri: string | undefined): void {
    const document = vscode.workspace.textDocuments.find(other => other.uri.toString() === uri);
    const status = document && this.server.statusOf(document);
    if (!document || !status) return;
    const imports = status.imports.map(address => keyOf(vscode.Uri.parse(address)));
    this.known.set(keyOf(document.uri), { uri: document.uri, hasFrames: status.frames.length > 0, imports });

    const editor = vscode.window.activeTextEditor;
    if (editor && (editor.document !== this.document || this.userOf(editor.document))) this.follow(editor);
  }

  private closed(document: vscode.TextDocument): void {
    if (document !== this.document || document.isUntitled) this.known.delete(keyOf(document.uri));
    if (document !== this.document) return;
    this.set(undefined, undefined);

    // VS Code unloads an unseen design after some minutes, when the preview may have the focus.
    const editor = vscode.window.activeTextEditor ?? vscode.window.visibleTextEditors.find(other => this.userOf(other.document));
    if (editor?.document !== document) this.follow(editor);
  }

  private set(document: vscode.TextDocument | undefined, cursor: vscode.Position | undefined): void {
    if (document !== this.document) void vscode.commands.executeCommand('setContext', 'ptlang.hasDesign', document !== undefined);
    [this.document, this.cursor] = [document, cursor];
    if (document && keyOf(document.uri) !== this.lastDesign) {
      if (!vscode.workspace.textDocuments.some(other => keyOf(other.uri) === this.lastDesign)) this.known.delete(this.lastDesign ?? '');
      this.lastDesign = keyOf(document.uri);
    }

    this.changed.fire();
  }
}

// Only Linux tells names apart by their letter case.
function keyOf(uri: vscode.Uri): string {
  return process.platform === 'linux' ? uri.toString() : uri.toString().toLowerCase();
}

export function nameOf(document: vscode.TextDocument): string {
  return document.uri.path.slice(document.uri.path.lastIndexOf('/') + 1);
}
