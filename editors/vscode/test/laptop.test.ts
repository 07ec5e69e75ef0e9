// A newcomer's first hour, on a screen of 1366 px and in a dark theme.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before } from 'node:test';
import type { Locator } from 'playwright-core';
import { inRepo } from './support/repo';
import { commit, openFolder, type Session } from './support/session';
import { stepsOf } from './support/steps';
import { centreOf, until, type Workbench } from './support/workbench';

let session: Session | undefined;
let workbench: Workbench;

before(async () => {
  const settings = { trusted: true, user: { 'workbench.colorTheme': 'Default Dark Modern' } };
  session = await openFolder('level.ptl', settings, { viewport: { width: 1366, height: 768 } }, workspace => {
    const [office, frame] = readFileSync(inRepo('examples/flat-plate.ptl'), 'utf8').split(/^(?=let bay)/m);
    writeFileSync(join(workspace, 'office.ptl'), office ?? '');
    writeFileSync(join(workspace, 'level.ptl'), `import "office.ptl"\n\n${frame}`);
    commit(workspace, 'Issue for tender');
  });
  workbench = session.workbench;
  await press('Control+b');
});

after(() => session?.close());

const step = stepsOf(() => workbench);

const press = (key: string): Promise<void> => workbench.page.keyboard.press(key);
const type = (text: string): Promise<void> => workbench.page.keyboard.type(text, { delay: 60 });
const saved = (name: string): Promise<string> => Promise.resolve(readFileSync(join(session?.server.workspace ?? '', name), 'utf8'));
const suggestions = (): Locator => workbench.page.locator('.suggest-widget.visible .monaco-list-row');
const tab = (name: string): Locator => workbench.page.locator('.editor-group-container').first().locator('.tab', { hasText: name });
const comparison = (selector: string): Locator => workbench.webview.locator(`#comparison ${selector}`);

async function openImport(): Promise<void> {
  await workbench.openByName('office.ptl');
  await until(() => workbench.line('section plate'), line => line !== '');
}

step('beside the preview, every hint shows its ratio', async () => {
  await until(() => workbench.verdict(), verdict => verdict.includes('line-3 passes'));
  await workbench.command('PTLang: Show Preview');
  await workbench.webview.locator('.handle').first().waitFor();
  assert.match(await until(() => workbench.line('span B-C'), line => line.includes('Mu')), /\} ?✓ \d\.\d\d · Mu/);

  const [hint, editor] = [await workbench.editor.getByText(/punching/).last().boundingBox(), await workbench.editor.boundingBox()];
  assert.match(await workbench.line('support all'), /\} ?\d\.\d\d punching/);
  assert.ok(hint && editor && hint.x + 120 < editor.x + editor.width);
  assert.equal((await workbench.editor.locator('.minimap').boundingBox())?.width ?? 0, 0);
  await workbench.picture('hints');
});

step('after a drag, Ctrl+S saves and Ctrl+Z undoes with no click in the text', async () => {
  const drag = async (): Promise<string> => {
    const before = await workbench.line('profile B-C');
    await workbench.webview.locator('body:not(.pending)').waitFor();
    const { x, y } = await centreOf(workbench.webview.locator('[data-handle="through/B-C/low"]'));
    await workbench.page.mouse.move(x, y);
    await workbench.page.mouse.down();
    await workbench.page.mouse.move(x, y - 8, { steps: 2 });
    await workbench.page.mouse.up();
    return until(() => workbench.line('profile B-C'), line => line !== before);
  };

  await drag();
  await press('Control+z');
  await until(() => workbench.line('profile B-C'), line => line === '');
  await until(() => workbench.webview.locator('[data-handle="through/B-C/low"]').getAttribute('aria-valuenow'), height => height === '1');
  await drag();
  await press('Control+s');
  await until(() => saved('level.ptl'), text => text.includes('profile B-C'));
});

step('a comparison has its commit\'s subject, and all its rows on request', async () => {
  await workbench.replace('live = 50 psf', 'live = 120 psf');
  await workbench.command('PTLang: Compare with Revision');
  await workbench.pick('Issue for tender');
  await comparison('li.fails').first().waitFor();
  assert.equal(await comparison('h2').textContent(), 'Since “Issue for tender”');
  assert.equal(await comparison('li').count(), 5);
  await workbench.picture('comparison');

  const all = Number(/\d+/.exec(await comparison('.more').textContent() ?? '')?.[0]);
  await comparison('.more').click();
  await until(() => comparison('li').count(), count => count === all);
  assert.ok(await comparison('ul').evaluate(list => list.scrollHeight <= list.clientHeight));
  await workbench.picture('comparison-all');
});

step('an imported file keeps its design\'s verdict, preview and comparison', async () => {
  await openImport();
  await workbench.replace('depth = 8 in', 'depth = 9 in');
  await comparison('li').filter({ hasText: '8 in → 9 in' }).waitFor();
  await until(() => workbench.verdict(), verdict => verdict.includes('line-3'));
  await workbench.picture('import');
  await workbench.replace('depth = 9 in', 'depth = 8 in');
  await press('Control+s');
});

step('they stay when the design\'s own tab goes', async () => {
  await tab('level.ptl').click();
  await until(() => workbench.line('span B-C'), line => line !== '');
  await press('Control+s');
  await until(() => saved('level.ptl'), text => text.includes('120 psf'));
  await tab('office.ptl').click();
  await tab('level.ptl').click({ button: 'middle' });
  await workbench.replace('fc = 5000 psi', 'fc = 6000 psi');
  await comparison('li').filter({ hasText: '5000 psi → 6000 psi' }).waitFor();
  await until(() => workbench.verdict(), verdict => verdict.includes('line-3'));
  await workbench.webview.getByText('Stop comparing').click();
});

step('in a snippet, Tab leads on from a unit, whether or not the list is still open', async () => {
  await workbench.focusEditor();
  await press('Control+End');
  await workbench.page.keyboard.type('colum', { delay: 15 });
  await suggestions().filter({ hasText: 'column' }).first().waitFor();
  await press('Enter');
  await type('post');
  await press('Tab');
  await type('30 i');
  await suggestions().first().waitFor();
  await type('n');
  await suggestions().first().waitFor({ state: 'hidden' });
  await press('Tab');
  await type('20 f');
  await suggestions().first().waitFor();
  await press('t');
  await press('Tab');
  await type('10 ft');
  await until(() => workbench.line('column post'), line => line.startsWith('column post { c1 = 30 in, c2 = 20 ft, height = 10 ft }'));
  await press('Escape');
  await press('Escape');
});

step('an equals sign opens its choices, which hold no whole design', async () => {
  await press('Control+End');
  await type('\nframe other { concrete = ');
  await suggestions().filter({ hasText: 'c5' }).first().waitFor();
  await workbench.picture('choices');
  await type('n');
  await until(() => suggestions().allTextContents(), rows => !rows.join().includes('c5'));
  assert.doesNotMatch((await suggestions().allTextContents()).join(), /new-/);
  await workbench.command('File: Revert File');
  await until(() => workbench.verdict(), verdict => verdict.includes('line-3 fails'));
});

step('the optimiser\'s result is a whole sentence, with its details a click away', async () => {
  await workbench.command('PTLang: Optimize the Tendons');
  const toast = workbench.page.locator('.notification-list-item.expanded', { hasText: /line-3: .* It passes\./ });
  await toast.waitFor({ timeout: 180_000 });
  await workbench.picture('optimised');
  await toast.getByRole('button', { name: 'Show Details' }).click();
  await workbench.page.locator('.panel .view-line', { hasText: /Strand/ }).first().waitFor();
  await workbench.picture('details');
});

step('freezing writes the steel out, and the design still passes', async () => {
  await workbench.command('PTLang: Freeze the Steel');
  await workbench.page.locator('.notification-list-item', { hasText: /line-3 is frozen, with .* It passes\./ }).waitFor();
  await workbench.picture('frozen');
});

step('the trace setting logs the protocol', async () => {
  session?.server.configure({ 'ptlang.trace.server': 'messages' });
  await workbench.command('Output: Show Output Channels');
  await workbench.page.locator('.quick-input-box input').fill('PTLang');
  await workbench.page.locator('.quick-input-list .label-name', { hasText: /^PTLang$/ }).click();
  await workbench.focusEditor();
  await until(async () => {
    await type(' ');
    return workbench.page.locator('.panel .view-lines').allTextContents();
  }, lines => /(Sending|Received)\s(notification|request|response)/.test(lines.join()));
  await press('Control+j');
});

step('the report is dark on white, and has the commit', async () => {
  await workbench.command('PTLang: Show Report');
  await workbench.page.locator('.tab', { hasText: 'Report level.ptl' }).waitFor();
  const block = workbench.webview.locator('.title-block');
  assert.match(await block.textContent() ?? '', /Commit[0-9a-f]{7} files changed since/);
  for (const text of [block.locator('h1'), block.locator('code').first()]) {
    const colour = await text.evaluate(found => getComputedStyle(found).color);
    assert.ok(colour.match(/\d+/g)?.every(channel => Number(channel) < 80), colour);
  }

  await workbench.picture('report');
});
