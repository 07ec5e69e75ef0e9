import * as vscode from 'vscode';
import type { Move, PlanMove, Range } from '../protocol';
import type { Server } from '../server';

interface MoveResult { edits: { range: Range; newText: string }[]; problem?: string }

/** Writes what was dragged into the text as one edit, and so one undo step. Text that has changed since the drag began is left alone. */
export async function applyMove(server: Server, document: vscode.TextDocument, version: number, frame: string, move: Move | PlanMove): Promise<void> {
  const method = 'height' in move ? 'ptlang/moveTendon' : 'ptlang/moveInPlan';
  try {
    const result = await server.request<MoveResult>(method, { textDocument: { uri: document.uri.toString(), version }, frame, move });
    if (document.version !== version) return;
    if (result.problem) throw new Error(result.problem);

    const edit = new vscode.WorkspaceEdit();
    edit.set(document.uri, result.edits.map(({ range, newText }) => vscode.TextEdit.replace(toRange(range), newText)));
    await vscode.workspace.applyEdit(edit);
  } catch (error) {
    void vscode.window.showWarningMessage(error instanceof Error ? error.message : String(error));
  }
}

export async function revealRange(document: vscode.TextDocument, range: Range): Promise<void> {
  const start = toRange(range).start;
  await vscode.window.showTextDocument(document, { viewColumn: columnOf(document), selection: new vscode.Range(start, start) });
}

/** Gives the focus back to a design's text, and runs one of the editor's commands there. */
export async function inText(document: vscode.TextDocument, command: string): Promise<void> {
  await vscode.window.showTextDocument(document, { viewColumn: columnOf(document) });
  await vscode.commands.executeCommand(command);
}

function columnOf(document: vscode.TextDocument): vscode.ViewColumn {
  return vscode.window.visibleTextEditors.find(editor => editor.document === document)?.viewColumn ?? vscode.ViewColumn.One;
}

function toRange({ start, end }: Range): vscode.Range {
  return new vscode.Range(start.line, start.character, end.line, end.character);
}
