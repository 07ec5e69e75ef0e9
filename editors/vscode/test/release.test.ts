// The extension that VSIX names and the program that PTLANG names, as a release has them. tests/release/unpacked runs this.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before } from 'node:test';
import { openFolder, type Session } from './support/session';
import { stepsOf } from './support/steps';
import { until, type Workbench } from './support/workbench';

const program = process.env.PTLANG ?? 'ptlang';
let session: Session | undefined;
let workbench: Workbench;

before(async () => {
  session = await openFolder('slab.ptl', { trusted: true }, { viewport: { width: 1600, height: 1000 } }, workspace => {
    writeFileSync(join(workspace, 'slab.ptl'), execFileSync(program, ['new', 'two-way']));
  });
  workbench = session.workbench;
});

after(() => session?.close());

const step = stepsOf(() => workbench);
const verdict = (wanted: RegExp): Promise<string> => until(() => workbench.verdict(), text => wanted.test(text));

step('the extension takes a starter to a saved report with its own server', async () => {
  await verdict(/passes/);
  await workbench.command('PTLang: Save Report');
  await workbench.save('slab.html');
  assert.match(readFileSync(join(session?.server.workspace ?? '', 'slab.html'), 'utf8'), /class="title-block"[^]*<\/html>/);
});

step('the archive\'s program serves the editor too, and writes its starters', async () => {
  session?.server.configure({ 'ptlang.server.path': '/nowhere/ptlang' });
  await verdict(/not running/);
  session?.server.configure({ 'ptlang.server.path': program });
  await verdict(/passes/);
  await workbench.command('PTLang: New Design');
  await workbench.pick('Every grid line');
  await workbench.pick('SI units');
  await verdict(/\d+ frames/);
});
