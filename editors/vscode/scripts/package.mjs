// Builds the .vsix with the server inside.
//   npm run package -- [--target linux-x64] [--server FOLDER] [--out FILE]
// Without --server it publishes one: self-contained for a target, and otherwise portable, for the .NET runtime.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import process from 'node:process';
import { parseArgs } from 'node:util';
import { createVSIX } from '@vscode/vsce';
import { build } from 'esbuild';

const home = resolve(import.meta.dirname, '..');
const repo = resolve(home, '../..');
const { values: options } = parseArgs({ options: { target: { type: 'string' }, server: { type: 'string' }, out: { type: 'string' } } });
const fromCaller = path => resolve(process.env.INIT_CWD ?? '.', path);
const stage = mkdtempSync(join(tmpdir(), 'ptlang-vsix-'));

try {
  await bundle();
  addServer(join(stage, 'server'));
  await createVSIX({
    cwd: stage,
    packagePath: options.out ? fromCaller(options.out) : join(home, options.target ? `ptlang-${options.target}.vsix` : 'ptlang.vsix'),
    target: options.target,
    dependencies: false,
    allowMissingRepository: true,
  });
} catch (error) {
  process.stderr.write(`${error.message}\n`);
  process.exitCode = 1;
} finally {
  rmSync(stage, { recursive: true });
}

async function bundle() {
  const common = { absWorkingDir: home, bundle: true, minify: true, metafile: true, outdir: join(stage, 'dist') };
  const bundles = [
    await build({ ...common, entryPoints: { extension: 'src/extension.ts' }, platform: 'node', target: 'node20', external: ['vscode'] }),
    await build({ ...common, entryPoints: { preview: 'webview/main.ts' }, target: 'es2022' }),
  ];
  const own = ['README.md', 'language-configuration.json', 'media', 'walkthrough'];
  for (const name of own) cpSync(join(home, name), join(stage, name), { recursive: true });
  cpSync(join(repo, 'grammar/ptlang.tmLanguage.json'), join(stage, 'dist/ptlang.tmLanguage.json'));
  cpSync(join(repo, 'LICENSE'), join(stage, 'LICENSE'));
  cpSync(join(home, 'package.json'), join(stage, 'package.json'));
  writeFileSync(join(stage, '.vscodeignore'), '**/*.pdb\n');
  writeFileSync(join(stage, 'dist/NOTICE.txt'), noticesOf(bundles.flatMap(({ metafile }) => Object.keys(metafile.inputs))));
}

// Each library's licence asks that its notice go with every copy. The server brings its own.
function noticesOf(sources) {
  const libraries = new Set(sources.flatMap(source => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(source) ?? []));
  return [...libraries].sort().map(library => {
    const files = readdirSync(join(home, library)).filter(name => /licen[cs]e|notice/i.test(name));
    if (files.length === 0) throw new Error(`${library} is in the extension, and has no licence file to go with it.`);
    return [`== ${library.replace(/.*node_modules\//, '')}`, ...files.map(name => readFileSync(join(home, library, name), 'utf8'))].join('\n\n');
  }).join('\n\n');
}

function addServer(folder) {
  if (options.server) {
    const source = fromCaller(options.server);
    if (!['ptlang', 'ptlang.exe', 'ptlang.dll'].some(name => existsSync(join(source, name))))
      throw new Error(`${source} holds no ptlang program. Name the output folder of 'dotnet publish src/PTLang.Cli'.`);
    cpSync(source, folder, { recursive: true });
    return;
  }

  const runtime = options.target?.replace('win32', 'win').replace('darwin', 'osx').replace('alpine', 'linux-musl').replace('armhf', 'arm');
  const kind = runtime ? ['-r', runtime, '--self-contained'] : ['-p:UseAppHost=false', '-p:PublishReadyToRun=false'];
  execFileSync('dotnet', ['publish', join(repo, 'src/PTLang.Cli'), '-c', 'Release', '-o', folder, '--nologo', ...kind], { stdio: 'inherit' });
}
