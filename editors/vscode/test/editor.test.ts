// The packaged extension in a real VS Code. The tests share one editor, and each goes on from the last.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before } from 'node:test';
import type { Locator } from 'playwright-core';
import { openExample, type Session } from './support/session';
import { stepsOf } from './support/steps';
import { centreOf, until, type Workbench } from './support/workbench';

let session: Session | undefined;
let workbench: Workbench;
const offMachine: string[] = [];

before(async () => {
  session = await openExample('flat-plate.ptl', { folder: { 'ptlang.server.path': '/nowhere/ptlang' } }, { viewport: { width: 1600, height: 1000 } });
  workbench = session.workbench;
  workbench.page.on('request', request => /^https?:\/\/(?!127\.0\.0\.1|[^/]*\.vscode-cdn\.net\/)/.test(request.url()) && offMachine.push(request.url()));
  await workbench.page.keyboard.press('Control+b');
});

after(() => session?.close());

const step = stepsOf(() => workbench);

const lowPoint = (): Locator => workbench.webview.locator('[data-handle="through/B-C/low"]');
const momentFigure = (): Promise<string> => workbench.webview.locator('svg[data-figure="moment"]').innerHTML();
const lenses = (): Promise<string> => workbench.lenses();
const sagging = async (): Promise<number> => Number(/Mu \+([\d.]+)/.exec(await workbench.line('span B-C'))?.[1]);

step('an example opens with its verdict, lens and hints, and an untrusted folder cannot choose the server', async () => {
  assert.match(await until(() => workbench.verdict(), verdict => verdict.includes('line-3')), /line-3 passes/);
  assert.match(await until(lenses, text => text !== ''), /✓ passes.*strand \d+ lb/);
  assert.ok(await until(sagging, moment => moment > 0));
});

step('a design that lacks a check of strength is incomplete, and has no tick', async () => {
  await workbench.replace('exposure = interior', 'exposure = interior; factors { live = 1.5 }');
  assert.match(await until(() => workbench.verdict(), verdict => verdict.includes('incomplete')), /line-3 is incomplete, 1 not checked/);
  assert.match(await until(lenses, text => text.includes('incomplete')), /⚠ incomplete/);
  await workbench.replace('exposure = interior; factors { live = 1.5 }', 'exposure = interior');
  await until(() => workbench.verdict(), verdict => verdict.includes('passes'));
});

step('the preview draws the frame under a strict policy, and follows the cursor', async () => {
  await workbench.command('PTLang: Show Preview');
  await lowPoint().waitFor();
  const policy = await workbench.webview.locator('meta[http-equiv="Content-Security-Policy"]').getAttribute('content');
  assert.match(policy ?? '', /^default-src 'none'; style-src 'nonce-\w+'; script-src 'nonce-\w+'$/);

  await workbench.select('span C-D');
  await workbench.webview.locator('.band[data-place="C-D"]').waitFor();
  assert.equal(await workbench.webview.locator('.band').count(), 1);
});

step('the pointer reads every figure at one place, and a click leads to the line', async () => {
  const [{ x }, { y }] = [await centreOf(lowPoint()), await centreOf(workbench.webview.locator('svg[data-figure="moment"]'))];
  await workbench.page.mouse.move(x, y);
  await workbench.webview.locator('#rule', { hasText: 'B-C at 14.5 ft' }).waitFor();
  assert.equal(await workbench.webview.locator('figure.elevation dd').textContent(), '1.00');
  assert.equal(Math.round(Number(await workbench.webview.locator('figure.moment dd').first().textContent())), await sagging());

  await workbench.page.mouse.click(x, y);
  await workbench.webview.locator('.band[data-place="B-C"]').waitFor();
});

step('more live load raises the hint, redraws the preview and fails a check', async () => {
  const [moment, figure] = [await sagging(), await momentFigure()];
  await workbench.replace('live = 50 psf', 'live = 100 psf');

  await until(sagging, now => now > moment);
  await until(momentFigure, now => now !== figure);
  await until(() => workbench.verdict(), verdict => verdict.includes('fails'));
  await workbench.webview.locator('.verdict.fails').waitFor();
  await workbench.editor.locator('.squiggly-error').first().waitFor();
});

step('a quick fix mends it', async () => {
  await workbench.select('strands = 16');
  const title = await (await workbench.openFixes()).filter({ hasText: /Use \d+ strands/ }).textContent();
  await workbench.page.keyboard.press('Enter');

  await until(() => workbench.line('tendon through'), line => line.includes(`strands = ${/\d+/.exec(title ?? '')?.[0]} }`));
  await until(() => workbench.verdict(), verdict => verdict.includes('passes'));
});

step('dragging a low point overrules the shared statement, as one undo step', async () => {
  await workbench.webview.locator('.verdict:not(.fails)').waitFor();
  const [{ x, y }, figure] = [await centreOf(lowPoint()), await momentFigure()];
  await workbench.page.mouse.move(x, y);
  await workbench.page.mouse.down();
  await workbench.page.mouse.move(x, y - 12, { steps: 4 });

  // The drawing follows the drag, and the text waits for its end.
  await until(momentFigure, now => now !== figure);
  assert.equal(await workbench.line('profile B-C'), '');
  await workbench.page.mouse.up();
  const line = await until(() => workbench.line('profile B-C'), found => found !== '');
  assert.match(line, /^profile B-C \{ low = [23]( [13]\/[24])? in \}/);
  assert.notEqual(await workbench.line('profile A..D { low = 1 in }'), '');

  await workbench.page.keyboard.press('Control+z');
  await until(() => workbench.line('profile B-C'), found => found === '');
  await until(momentFigure, now => now === figure);
});

step('Esc gives up a drag, and each press of an arrow key is one step', async () => {
  const [{ x, y }, figure] = [await centreOf(lowPoint()), await momentFigure()];
  await workbench.page.mouse.move(x, y);
  await workbench.page.mouse.down();
  await workbench.page.mouse.move(x, y - 12, { steps: 4 });
  await until(momentFigure, now => now !== figure);
  await workbench.page.keyboard.press('Escape');
  await workbench.page.mouse.up();
  await until(momentFigure, now => now === figure);
  assert.equal(await workbench.line('profile B-C'), '');

  await lowPoint().focus();
  for (let i = 0; i < 3; i++) await workbench.page.keyboard.press('ArrowUp');
  await until(() => workbench.line('profile B-C'), line => line.includes('low = 1 3/4 in'));
  await workbench.select('profile B-C');
  await workbench.page.keyboard.press('Control+Shift+k');
  await until(momentFigure, now => now === figure);
});

step('a half-typed line greys the drawing and says that it is out of date', async () => {
  await workbench.replace('29 ft', '29');
  assert.match(await workbench.webview.locator('.stale #problem').textContent() ?? '', /^Out of date\. Line \d+: /);
  await until(() => workbench.verdict(), verdict => verdict.includes('1 error'));

  await workbench.page.keyboard.insertText(' ft');
  await workbench.webview.locator('body:not(.stale)').waitFor();
});

step('once the folder is trusted its server is tried, and the message says what to do', async () => {
  assert.doesNotMatch(await lenses(), /since HEAD/);
  await workbench.trust();
  await workbench.page.locator('.notification-list-item', { hasText: 'ptlang.server.path names "/nowhere/ptlang". Correct it' }).first().waitFor();
  await until(() => workbench.verdict(), verdict => verdict.includes('not running'));

  session?.server.configure({ 'ptlang.inlayHints.deflections': true });
  await until(() => workbench.line('span B-C'), line => line.includes('Δ'));
  await workbench.command('Notifications: Clear All Notifications');
});

step('the lens gives the change since HEAD, and a revision is overlaid in the preview', async () => {
  assert.match(await until(lenses, text => text.includes('since HEAD')), /since HEAD: 2 inputs changed, strand \+/);
  await workbench.command('PTLang: Compare with Revision');
  await workbench.pick('Issue for tender');

  await workbench.webview.locator('#comparison li', { hasText: '50 psf → 100 psf' }).first().waitFor();
  assert.ok(await workbench.webview.locator('[data-figure="moment"] polyline.earlier').count() > 0);
  await workbench.webview.getByText('Stop comparing').click();
  await until(() => workbench.webview.locator('polyline.earlier').count(), count => count === 0);
});

step('the report opens for the unsaved text', async () => {
  await workbench.command('PTLang: Show Report');
  const tab = workbench.page.locator('.tab', { hasText: 'Report flat-plate.ptl' });
  await tab.waitFor();
  await workbench.webview.getByText('100 psf').first().waitFor({ state: 'attached' });
  await tab.click({ button: 'middle' });
  await lowPoint().waitFor();
});

step('the report is saved beside the design', async () => {
  await workbench.command('PTLang: Save Report');
  await workbench.save('flat-plate.html');
  assert.match(readFileSync(join(session?.server.workspace ?? '', 'flat-plate.html'), 'utf8'), /100 psf/);
  await workbench.command('Notifications: Clear All Notifications');
});

step('force = auto is shown live, and the design is written out', async () => {
  await workbench.replace(/strands = \d+/.exec(await workbench.line('tendon through'))?.[0] ?? '', 'force = auto');
  await until(() => workbench.line('force = auto'), line => /[\d.]+ strands/.test(line));

  await workbench.command('PTLang: Design the Tendons');
  await until(() => workbench.line('tendon through'), line => /\{ strands = \d+ \}/.test(line));
  await workbench.page.locator('.notification-list-item', { hasText: 'line-3: through with' }).first().waitFor();
});

step('a new floor opens untitled, and its plan leads from frame to frame', async () => {
  await workbench.command('PTLang: New Design');
  await workbench.pick('Every grid line');
  await workbench.pick('SI units');

  await until(() => workbench.verdict(), verdict => /\d+ frames/.test(verdict));
  const bubble = workbench.webview.locator('#plan [data-frame]').last();
  const name = await bubble.getAttribute('data-frame');
  await bubble.click();
  await until(() => workbench.webview.locator('select').inputValue(), shown => shown === name);
});

step('nothing was asked of the network', () => assert.deepEqual(offMachine, []));
