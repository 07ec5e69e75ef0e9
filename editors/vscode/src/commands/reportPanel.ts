import * as vscode from 'vscode';
import type { Server } from '../server';

/** A report, with the design and the inputs that it was written from. */
export interface Written { uri: vscode.Uri; version: number; inputs: string; html: string; noCommit?: string }

/** A report's tab, which says when the design or an import has moved on. The report brings its own content policy, and runs no script here. */
export class ReportPanel {
  private readonly panel: vscode.WebviewPanel;
  private old = false;
  private closed = false;

  constructor(private readonly server: Server, private readonly title: string, private report: Written, onClose: () => void) {
    this.panel = vscode.window.createWebviewPanel('ptlang.report', title, vscode.ViewColumn.Beside, { enableFindWidget: true, localResourceRoots: [] });
    const events = [server.onStatus, vscode.workspace.onDidChangeTextDocument, vscode.workspace.onDidCloseTextDocument];
    const subscriptions = vscode.Disposable.from(...events.map(event => event(() => this.mark())));
    this.panel.onDidDispose(() => {
      this.closed = true;
      subscriptions.dispose();
      onClose();
    });
    this.show(report);
  }

  get active(): boolean {
    return this.panel.active;
  }

  get uri(): vscode.Uri {
    return this.report.uri;
  }

  show(report: Written): void {
    if (this.closed) return;
    [this.report, this.old, this.panel.webview.html] = [report, false, report.html];
    this.mark();
  }

  private mark(): void {
    const document = vscode.workspace.textDocuments.find(other => !other.isClosed && other.uri.toString() === this.uri.toString());
    const status = document && this.server.statusOf(document);
    if (status) this.old = status.inputs !== this.report.inputs;
    else if (document && document.version !== this.report.version) this.old = true;

    // Nothing watches the files of a design that is closed.
    const watched = document !== undefined && !this.server.stopped;
    this.panel.title = this.title + (this.old ? ' (out of date)' : watched ? '' : ' (may be out of date)');
  }
}
