import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { inRepo } from './repo';

const quiet = {
  'telemetry.telemetryLevel': 'off',
  'update.mode': 'none',
  'extensions.autoCheckUpdates': false,
  'extensions.autoUpdate': false,
  'chat.disableAIFeatures': true,
  'workbench.enableExperiments': false,
  'workbench.settings.enableNaturalLanguageSearch': false,
  'workbench.startupEditor': 'none',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'json.schemaDownload.enable': false,
  'npm.fetchOnlinePackageInfo': false,
  'remote.autoForwardPorts': false,
  'security.workspace.trust.startupPrompt': 'never',
  'security.workspace.trust.banner': 'never',
  'git.enabled': false,
  'files.autoSave': 'off',
};

export function onPath(program: string): string {
  const found = (process.env.PATH ?? '').split(delimiter).map(folder => join(folder, program)).find(existsSync);
  if (!found) throw new Error(`${program} is not on the PATH. See docs/development/testing.md.`);
  return found;
}

/** A real VS Code, served on the loopback address, with the packaged extension installed and an empty folder to work in. */
export class CodeServer {
  private readonly home = mkdtempSync(join(tmpdir(), 'ptlang-editor-'));
  private process: ReturnType<typeof spawn> | undefined;

  readonly workspace = join(this.home, 'Tower/Level 2');

  constructor(settings: object) {
    mkdirSync(this.workspace, { recursive: true });
    mkdirSync(join(this.home, 'data/User'), { recursive: true });
    writeFileSync(join(this.home, 'data/User/settings.json'), JSON.stringify({ ...quiet, ...settings }));
  }

  /** Writes the folder's own settings, which a running editor picks up. */
  configure(settings: object): void {
    mkdirSync(join(this.workspace, '.vscode'), { recursive: true });
    writeFileSync(join(this.workspace, '.vscode/settings.json'), JSON.stringify(settings));
  }

  /** Gives its address. */
  async start(trusted: boolean): Promise<string> {
    // The launcher of conda-forge's build splits arguments at spaces, so this runs what the launcher would.
    const prefix = process.env.CODE_SERVER ?? dirname(dirname(realpathSync(onPath('code-server'))));
    const node = join(prefix, 'bin/node');
    const args = [
      join(prefix, 'share/code-server/out/node/entry.js'), '--disable-telemetry', '--disable-update-check',
      '--user-data-dir', join(this.home, 'data'), '--extensions-dir', join(this.home, 'extensions'),
    ];
    const env = { ...process.env, XDG_CONFIG_HOME: join(this.home, 'config'), XDG_DATA_HOME: join(this.home, 'share'), EXTENSIONS_GALLERY: '{}' };
    execFileSync(node, [...args, '--install-extension', process.env.VSIX ?? inRepo('editors/vscode/ptlang.vsix')], { env });

    const serving = ['--bind-addr', '127.0.0.1:0', '--auth', 'none', '--disable-proxy', '--disable-getting-started-override'];
    if (trusted) serving.push('--disable-workspace-trust');
    args.push(...serving, '--idle-timeout-seconds', '300');
    const server = this.process = spawn(node, args, { env, detached: true, stdio: ['ignore', 'pipe', 'ignore'] });
    return new Promise((resolve, reject) => {
      let log = '';
      server.on('exit', () => reject(new Error(`code-server stopped:\n${log}`)));
      server.stdout.on('data', (chunk: Buffer) => {
        const address = /listening on (http:\/\/127\.0\.0\.1:\d+)/.exec(log += chunk.toString())?.[1];
        if (address) resolve(address);
      });
    });
  }

  /** The language server outlives the browser, so the whole process group goes. */
  async stop(): Promise<void> {
    if (this.process?.pid && this.process.exitCode === null) {
      const exited = once(this.process, 'exit');
      process.kill(-this.process.pid, 'SIGKILL');
      await exited;
    }

    rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }
}
