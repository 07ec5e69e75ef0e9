import { execFileSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import type { BrowserContextOptions } from 'playwright-core';
import { CodeServer } from './codeServer';
import { inRepo } from './repo';
import { Workbench } from './workbench';

/** The folder is not trusted unless this says so. */
export interface Settings { user?: object; folder?: object; trusted?: boolean }

export interface Session { server: CodeServer; workbench: Workbench; close: () => Promise<void> }

/** Opens one of the examples, in a copy of them that is committed to a new git repository. */
export function openExample(name: string, settings: Settings, browser: BrowserContextOptions): Promise<Session> {
  return openFolder(name, settings, browser, workspace => {
    cpSync(inRepo('examples'), workspace, { recursive: true });
    commit(workspace, 'Issue for tender');
  });
}

/** Commits all that a folder holds, and makes it a repository first if it is none. */
export function commit(folder: string, subject: string): void {
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.invalid', '-c', 'commit.gpgsign=false'];
  for (const args of [['init', '-q'], ['add', '.'], [...author, 'commit', '-qm', subject]]) execFileSync('git', args, { cwd: folder });
}

/** Opens one of the files that a test puts in the workspace. */
export async function openFolder(name: string, settings: Settings, browser: BrowserContextOptions, fill: (workspace: string) => void): Promise<Session> {
  const server = new CodeServer(settings.user ?? {});
  try {
    server.configure(settings.folder ?? {});
    fill(server.workspace);
    const workbench = await Workbench.open(await server.start(settings.trusted ?? false), server.workspace, name, browser);
    return { server, workbench, close: () => workbench.close().finally(() => server.stop()) };
  } catch (error) {
    await server.stop();
    throw error;
  }
}
