import * as vscode from 'vscode';

/** The client library traces only to a channel whose level is Trace, which no extension can set. This one follows ptlang.trace.server. */
export function traceChannel(output: vscode.LogOutputChannel): vscode.LogOutputChannel {
  const level = (): vscode.LogLevel =>
    vscode.workspace.getConfiguration('ptlang').get<string>('trace.server', 'off') === 'off' ? vscode.LogLevel.Info : vscode.LogLevel.Trace;
  const onChange: vscode.Event<vscode.LogLevel> = listener =>
    vscode.workspace.onDidChangeConfiguration(event => event.affectsConfiguration('ptlang.trace') && void listener(level()));
  return Object.create(output, {
    logLevel: { get: level },
    onDidChangeLogLevel: { value: onChange },
    trace: { value: (message: string) => output.info(message) },
  }) as vscode.LogOutputChannel;
}
