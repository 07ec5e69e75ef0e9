// No verdict outlives what it was made from.
// The editor is told of none of these changes: the import lies outside its folder, and the repository starts above it.
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before } from 'node:test';
import type { Locator } from 'playwright-core';
import { commit, openFolder, type Session } from './support/session';
import { stepsOf } from './support/steps';
import { until, type Workbench } from './support/workbench';

let session: Session | undefined;
let workbench: Workbench;
let job = '';

// 12 by 30 in carries this load over 40 ft with ten strands, and 12 by 22 in does not.
const section = (depth: number): string => `section joist { shape = rectangle, width = 12 in, depth = ${depth} in }\n`;
const beam = (name: string): string => `import "../office/joists.ptl"
concrete mix { fc = 5000 psi, fci = 4500 psi }

frame ${name} {
  code = ACI318-19, system = beam, exposure = interior, concrete = mix, section = joist
  span A-B { length = 40 ft }
  support all { width = 0 }
  load floor on all { dead = 0.5 klf, live = 1 klf }
  tendon main { strands = 10 }
  profile A-B { shape = parabola, mid = 4 in }
}
`;

const setDepth = (depth: number): void => writeFileSync(join(job, 'office/joists.ptl'), section(depth));
const reportTab = (): Locator => workbench.page.locator('.tab', { hasText: 'Report north.ptl' });
const reportTitle = async (): Promise<string> => (await reportTab().locator('.label-name').textContent()) ?? '';

before(async () => {
  session = await openFolder('north.ptl', { trusted: true }, { viewport: { width: 1500, height: 900 } }, workspace => {
    job = join(workspace, '..');
    mkdirSync(join(job, 'office'));
    setDepth(30);
    for (const name of ['north', 'south']) writeFileSync(join(workspace, `${name}.ptl`), beam(`${name}-beam`));
    commit(job, 'Issue for tender');
  });
  workbench = session.workbench;
});

after(() => session?.close());

const step = stepsOf(() => workbench);

step('"since HEAD" follows a commit, in the lens and in the preview', async () => {
  await until(() => workbench.verdict(), verdict => verdict.includes('north-beam'));
  await workbench.replace('strands = 10', 'strands = 11');
  await workbench.page.keyboard.press('Control+s');
  await until(() => workbench.lenses(), text => text.includes('since HEAD: 1 input changed'));
  await workbench.command('PTLang: Compare with Revision');
  await workbench.pick('the last commit');
  await workbench.webview.locator('#comparison li', { hasText: '10 → 11' }).first().waitFor();

  commit(job, 'Add a strand');
  await workbench.webview.locator('#comparison .summary', { hasText: 'nothing has changed' }).waitFor();
  await until(() => workbench.lenses(), text => text.includes('strand') && !text.includes('since HEAD'));
  await workbench.page.locator('.tab', { hasText: 'Preview' }).click({ button: 'middle' });
});

step('a change to an import fails the design and dates its report, until it is undone', async () => {
  await workbench.command('PTLang: Show Report');
  assert.equal(await reportTitle(), 'Report north.ptl');
  await workbench.focusEditor();

  setDepth(22);
  await until(() => workbench.verdict(), verdict => verdict.includes('fails'));
  await until(reportTitle, title => title.endsWith('(out of date)'));
  setDepth(30);
  await until(reportTitle, title => title === 'Report north.ptl');
});

step('a renamed folder is a missing import', async () => {
  renameSync(join(job, 'office'), join(job, 'old office'));
  await until(() => workbench.verdict(), verdict => verdict.includes('1 error'));
  renameSync(join(job, 'old office'), join(job, 'office'));
  await until(() => workbench.verdict(), verdict => verdict.includes('north-beam'));
});

step('a report says that it is no longer watched once its design is closed', async () => {
  await workbench.page.locator('.explorer-item', { hasText: 'south.ptl' }).dblclick();
  await until(() => workbench.verdict(), verdict => verdict.includes('south-beam'));
  await workbench.page.locator('.editor-group-container').first().locator('.tab', { hasText: 'north.ptl' }).click({ button: 'middle' });
  await until(reportTitle, title => title.endsWith('(may be out of date)'));
});

step('the button of a report saves its own design, as that stands now', async () => {
  setDepth(22.25);
  await reportTab().click();
  await workbench.page.locator('.editor-actions .codicon-save').click();
  await workbench.save('north.html');

  const saved = readFileSync(join(session?.server.workspace ?? '', 'north.html'), 'utf8');
  assert.match(saved, /north-beam/);
  assert.match(saved, /22\.25 in/);
  await workbench.webview.getByText('22.25 in').first().waitFor({ state: 'attached' });
});
