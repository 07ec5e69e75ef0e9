import * as vscode from 'vscode';
import { offerChoices } from './choices';
import { pickRevision } from './commands/compare';
import { showDesigned } from './commands/designed';
import { newDesign } from './commands/newDesign';
import { Reports } from './commands/report';
import { Designs } from './designs';
import { inText } from './preview/editing';
import { Previews } from './preview/previews';
import { frameAt } from './ranges';
import { Server } from './server';
import { showVerdict } from './statusBar';

let running: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const server = running = new Server(context.extensionPath);
  const designs = new Designs(server);
  const previews = new Previews(context.extensionUri, server, designs);
  const reports = new Reports(server, designs);

  async function rewriteTendons(command: string): Promise<void> {
    const document = designs.require();
    const frame = previews.frame ?? frameAt(server.statusOf(document)?.frames ?? [], designs.cursor)?.name;
    await server.request('workspace/executeCommand', { command, arguments: [document.uri.toString(), frame] });
  }

  async function compare(revision: unknown, frame: unknown): Promise<void> {
    const chosen = typeof revision === 'string' ? revision : await pickRevision(server, designs.require());
    if (chosen) previews.show(textOrNothing(frame)).compareWith(chosen);
  }

  const commands: Record<string, (...args: unknown[]) => unknown> = {
    'ptlang.showPreview': frame => void previews.show(textOrNothing(frame)),
    'ptlang.showReport': () => reports.show(),
    'ptlang.saveReport': () => reports.save(),
    'ptlang.newDesign': () => newDesign(server).then(made => made && void previews.show()),
    'ptlang.design': () => rewriteTendons('ptlang.server.design'),
    'ptlang.optimize': () => rewriteTendons('ptlang.server.optimize'),
    'ptlang.freeze': () => rewriteTendons('ptlang.server.freeze'),
    'ptlang.compareWithRevision': compare,
    // The preview has the focus after a drag, and is no document to undo or to save.
    'ptlang.undo': () => inText(designs.require(), 'undo'),
    'ptlang.redo': () => inText(designs.require(), 'redo'),
    'ptlang.save': () => inText(designs.require(), 'workbench.action.files.save'),
    'ptlang.restartServer': () => server.restart(),
  };
  context.subscriptions.push(server, designs, previews, showVerdict(server, designs), showDesigned(server), offerChoices(server));
  for (const [name, command] of Object.entries(commands))
    context.subscriptions.push(vscode.commands.registerCommand(name, (...args: unknown[]) => reportingFailure(() => command(...args))));
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}

// A menu passes its command the document's address, where a code lens passes a name.
function textOrNothing(argument: unknown): string | undefined {
  return typeof argument === 'string' ? argument : undefined;
}

async function reportingFailure(action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (error) {
    void vscode.window.showErrorMessage(error instanceof Error ? error.message : String(error));
  }
}
