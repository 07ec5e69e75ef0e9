import * as vscode from 'vscode';
import type { Designs } from './designs';
import type { Status } from './protocol';
import type { Server } from './server';

/** The verdict of the design in hand. */
export function showVerdict(server: Server, designs: Designs): vscode.Disposable {
  const item = vscode.window.createStatusBarItem('ptlang.verdict', vscode.StatusBarAlignment.Left);
  item.name = 'PTLang Verdict';
  let waiting: NodeJS.Timeout | undefined;

  function show(text: string, tooltip: string, background?: 'error' | 'warning'): void {
    item.text = text;
    item.tooltip = tooltip;
    item.backgroundColor = background && new vscode.ThemeColor(`statusBarItem.${background}Background`);
    item.command = server.stopped ? 'ptlang.restartServer' : 'ptlang.showPreview';
    item.show();
  }

  function showStatus({ errors, frames: all }: Status): void {
    const [frames, plate] = [all.filter(frame => !frame.isPlate), all.find(frame => frame.isPlate)];
    const tooltip = all.map(frame => `${frame.name}: ${frame.verdict}`).join('\n');
    const failing = frames.filter(frame => frame.state === 'fails').length;
    const unchecked = frames.filter(frame => frame.state === 'notChecked').length;
    const incomplete = frames.filter(frame => frame.state === 'incomplete').length;
    const caveat = frames.find(frame => frame.caveat)?.caveat ?? '';
    const [only] = frames.length === 1 ? frames : [];
    if (errors > 0) show(`$(warning) ${errors} ${errors === 1 ? 'error' : 'errors'} in the input`, tooltip, 'warning');
    else if (plate && failing === 0) show(`$(warning) ${plate.name} is ${plate.verdict}`, tooltip, 'warning');
    else if (frames.length === 0) item.hide();
    else if (only && incomplete) show(`$(warning) ${only.name} is ${only.verdict}`, tooltip, 'warning');
    else if (only) show(`$(${failing ? 'error' : 'pass'}) ${only.name} ${only.verdict}`, tooltip, failing ? 'error' : undefined);
    else if (failing > 0) show(`$(error) ${failing} of ${frames.length} frames ${failing === 1 ? 'fails' : 'fail'}`, tooltip, 'error');
    else if (incomplete > 0) show(`$(warning) ${incomplete} of ${frames.length} frames ${incomplete === 1 ? 'is' : 'are'} incomplete`, tooltip, 'warning');
    else show(`$(pass) ${frames.length} frames pass${unchecked ? `, ${unchecked} not fully checked` : ''}${caveat}`, tooltip);
  }

  function update(): void {
    const document = designs.document;
    const status = document && server.statusOf(document);
    const elsewhere = vscode.window.activeTextEditor !== undefined && !designs.concerns(vscode.window.activeTextEditor.document);
    if (document && !elsewhere && !status && !server.stopped) {
      // Most answers come within a frame or two, and a spinner for those would only flicker.
      waiting ??= setTimeout(() => show('$(sync~spin) Analysing', 'PTLang is analysing this text.'), 150);
      return;
    }

    clearTimeout(waiting);
    waiting = undefined;
    if (!document || elsewhere) item.hide();
    else if (status) showStatus(status);
    else show('$(error) PTLang is not running', 'Restart the server', 'error');
  }

  update();
  const events = [server.onStatus, designs.onChange, vscode.window.onDidChangeActiveTextEditor, vscode.workspace.onDidChangeTextDocument];
  return vscode.Disposable.from(item, ...events.map(event => event(update)), { dispose: () => clearTimeout(waiting) });
}
