// A design that has been issued meets a heavier load.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before } from 'node:test';
import { openExample, type Session } from './support/session';
import { stepsOf } from './support/steps';
import { until, type Workbench } from './support/workbench';

let session: Session | undefined;
let workbench: Workbench;

before(async () => {
  session = await openExample('flat-plate.ptl', { trusted: true }, { viewport: { width: 1366, height: 768 } });
  workbench = session.workbench;
  await workbench.page.keyboard.press('Control+b');
});

after(() => session?.close());

const step = stepsOf(() => workbench);
const verdict = (word: string): Promise<string> => until(() => workbench.verdict(), text => text.includes(`line-3 ${word}`));

async function savedWith(part: string): Promise<string> {
  await workbench.page.keyboard.press('Control+s');
  return until(() => Promise.resolve(readFileSync(join(session?.server.workspace ?? '', 'flat-plate.ptl'), 'utf8')), text => text.includes(part));
}

step('more load fails a frozen design, and its first fix adds steel to what was issued', async () => {
  await verdict('passes');
  await workbench.command('PTLang: Freeze the Steel');
  await workbench.page.locator('.notification-list-item', { hasText: /line-3 is frozen/ }).waitFor();
  await workbench.command('Notifications: Clear All Notifications');
  const issued = (await savedWith('steel = given')).split('\n').filter(line => /^\s*bars /.test(line));

  await workbench.replace('live = 50 psf', 'live = 65 psf');
  await verdict('fails');
  await workbench.select('support all');
  const fix = await workbench.openFixes();
  assert.match(await fix.textContent() ?? '', /as a revision/);
  await workbench.picture('revision');

  await workbench.page.keyboard.press('Enter');
  await verdict('passes');
  const revised = await savedWith('revision = 1');
  assert.ok(issued.length > 0);
  for (const line of [...issued, 'steel = given', 'live = 65 psf']) assert.ok(revised.includes(line), line);
  await workbench.select('revision = 1');
  await workbench.picture('revised');
});
