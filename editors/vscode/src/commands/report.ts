import * as vscode from 'vscode';
import { nameOf, type Designs } from '../designs';
import type { Report } from '../protocol';
import type { Server } from '../server';
import { ReportPanel, type Written } from './reportPanel';

/** Shows and saves reports. Each is written from the design and its imports as they stand at that moment. */
export class Reports {
  private readonly panels = new Set<ReportPanel>();

  constructor(private readonly server: Server, private readonly designs: Designs) {}

  async show(): Promise<void> {
    const document = this.designs.require();
    const panel: ReportPanel = new ReportPanel(this.server, `Report ${nameOf(document)}`, await this.write(document), () => this.panels.delete(panel));
    this.panels.add(panel);
  }

  /** With a report in front, that is the design to save, and its tab is brought up to what is saved. */
  async save(): Promise<void> {
    const panel = [...this.panels].find(other => other.active);
    const document = panel ? await vscode.workspace.openTextDocument(panel.uri) : this.designs.require();
    let report = await this.write(document);
    const defaultUri = document.isUntitled ? undefined : document.uri.with({ path: document.uri.path.replace(/(\.ptl)?$/i, '.html') });
    const target = await vscode.window.showSaveDialog({ defaultUri, filters: { HTML: ['html'] }, saveLabel: 'Save Report' });
    if (!target) return;

    // The dialog may have stood open for a long time.
    if (this.server.statusOf(document)?.inputs !== report.inputs) report = await this.write(document);
    panel?.show(report);
    await vscode.workspace.fs.writeFile(target, Buffer.from(report.html));
    if (report.noCommit) void vscode.window.showWarningMessage(`The report's commit is not known. ${report.noCommit}`, 'OK');
    const actions = target.scheme === 'file' && !vscode.env.remoteName ? ['Open in the Browser'] : [];
    if (await vscode.window.showInformationMessage(`The report is saved as ${target.fsPath}.`, ...actions)) await vscode.env.openExternal(target);
  }

  private async write(document: vscode.TextDocument): Promise<Written> {
    const { uri, version } = document;
    const options = { location: vscode.ProgressLocation.Window, title: 'Writing the report' };
    const report = await vscode.window.withProgress(options, () =>
      this.server.request<Report | null>('ptlang/report', { textDocument: { uri: uri.toString() } }));
    if (report?.html === undefined) throw new Error(report?.problem ?? `Open ${nameOf(document)} first.`);
    return { uri, version, html: report.html, inputs: report.inputs, noCommit: report.noCommit };
  }
}
