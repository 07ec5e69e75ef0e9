import * as vscode from 'vscode';
import type { Designed } from '../protocol';
import type { Server } from '../server';

/** Tells what a search for tendons found. A notification has no room for lines, so the whole account is in a channel of its own. */
export function showDesigned(server: Server): vscode.Disposable {
  const output = vscode.window.createOutputChannel('PTLang Tendons');

  async function show(designed: Designed): Promise<void> {
    output.replace(`${designed.notes.join('\n')}\n`);
    const say = designed.succeeded ? vscode.window.showInformationMessage : vscode.window.showWarningMessage;
    if (await say(headlineOf(designed), 'Show Details')) output.show(true);
  }

  return vscode.Disposable.from(output, server.onDesigned(show));
}

// One frame's verdict must not stand for several.
function headlineOf({ succeeded, changed, notes }: Designed): string {
  const [first, ...others] = notes.filter(note => !note.startsWith(' '));
  if (first !== undefined && others.length === 0) return first.replace(/:$/, '.');
  const text = changed ? 'The text has been changed.' : 'The text is as it was.';
  return `${succeeded ? '' : 'Not every frame could be designed. '}${text} The details give each frame's verdict.`;
}
