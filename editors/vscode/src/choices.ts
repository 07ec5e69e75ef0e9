import * as vscode from 'vscode';
import { CompletionTriggerKind, type CompletionList } from 'vscode-languageclient/node';
import { designFiles, type Server } from './server';

/** Opens the list after "= ", where the value is a choice. The server is asked first, so that no empty list is shown. */
export function offerChoices(server: Server): vscode.Disposable {
  async function offer({ document, contentChanges: [change] }: vscode.TextDocumentChangeEvent): Promise<void> {
    if (change?.text !== ' ' || !vscode.languages.match(designFiles, document)) return;
    const [{ line, character }, version] = [change.range.start.translate(0, 1), document.version];
    if (line >= document.lineCount || !document.lineAt(line).text.slice(0, character).endsWith('= ')) return;

    const context = { triggerKind: CompletionTriggerKind.TriggerCharacter, triggerCharacter: ' ' };
    const params = { textDocument: { uri: document.uri.toString() }, position: { line, character }, context };
    const list = await server.requestOnce<CompletionList | unknown[] | null>('textDocument/completion', params).catch(() => null);
    const editor = vscode.window.activeTextEditor;
    const waiting = editor?.document === document && document.version === version && editor.selection.active.isEqual(new vscode.Position(line, character));
    if (waiting && (Array.isArray(list) ? list : list?.items)?.length) await vscode.commands.executeCommand('editor.action.triggerSuggest', { auto: true });
  }

  // The client library hears of the change after this does, and must send it before the question.
  return vscode.workspace.onDidChangeTextDocument(event => event.reason === undefined && setTimeout(() => void offer(event)));
}
