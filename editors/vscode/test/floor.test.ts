// The tower's plan in a real VS Code. The tests share one editor, and each goes on from the last.
/// <reference lib="dom" />
/// <reference lib="dom.iterable" />
import assert from 'node:assert/strict';
import { after, before } from 'node:test';
import type { Locator } from 'playwright-core';
import { openExample, type Session } from './support/session';
import { stepsOf } from './support/steps';
import { centreOf, until, type Workbench } from './support/workbench';

let session: Session | undefined;
let workbench: Workbench;

before(async () => {
  session = await openExample('tower-floor.ptl', { trusted: true }, { viewport: { width: 1700, height: 1100 } });
  workbench = session.workbench;
  await workbench.page.keyboard.press('Control+b');
});
after(() => session?.close());

const step = stepsOf(() => workbench);
const inPlan = (selector: string): Locator => workbench.webview.locator(`#plan:not(.awaited) ${selector}`);
const grip = (title: string): Locator => inPlan(`.grip[title="${title}"]`);
const lit = (): Promise<string[]> => inPlan('.lit[data-place]').evaluateAll(all => all.map(each => each.dataset.place?.split(' · ')[0] ?? ''));
const strip = (): Promise<string> => workbench.webview.locator('#strip select').inputValue();
const cursorLine = async (): Promise<string> => (await workbench.page.locator('[id="status.editor.selection"]').textContent()) ?? '';

/** The pixels from column A/1 to column A/2, which stand 26 ft apart. */
async function bay(): Promise<number> {
  const [first, second] = [await centreOf(grip('Column A/1')), await centreOf(grip('Column A/2'))];
  return second.x - first.x;
}

async function show(name: string): Promise<void> {
  const button = workbench.webview.locator('#layers').getByRole('button', { name, exact: true });
  await button.click();
  await inPlan(`svg[data-figure="plan-${await button.getAttribute('value')}"]`).waitFor();
}

async function drag(handle: Locator, feetRight: number, feetDown: number): Promise<void> {
  const [{ x, y }, foot] = [await centreOf(handle), await bay() / 26];
  await workbench.page.mouse.move(x, y);
  await workbench.page.mouse.down();
  await workbench.page.mouse.move(x + feetRight * foot, y + feetDown * foot, { steps: 4 });
}

async function undo(): Promise<void> {
  await workbench.page.keyboard.press('Control+z');
}

function collisions(svg: SVGElement): string[] {
  const texts = [...svg.querySelectorAll('text')].map(text => ({ words: text.textContent, box: text.getBoundingClientRect() }));
  return texts.flatMap(({ words, box }, i) => texts.slice(i + 1)
    .filter(({ box: other }) => Math.min(box.right, other.right) - Math.max(box.left, other.left) > 0)
    .filter(({ box: other }) => Math.min(box.bottom, other.bottom) - Math.max(box.top, other.top) > 2)
    .map(other => `"${words}" meets "${other.words}"`));
}

async function everyLayerIsClear(): Promise<void> {
  for (const name of await workbench.webview.locator('#layers button').allTextContents()) {
    await show(name);
    assert.deepEqual(await inPlan('#sheet > div > svg').evaluate(collisions), [], name);
  }
  await show('Geometry');
}

step('the tower has a verdict, a lens and a plan whose labels keep clear of each other in every layer', async () => {
  await until(() => workbench.verdict(), verdict => /level-7|frames/.test(verdict));
  await workbench.command('PTLang: Show Preview');
  await grip('Column C/2').waitFor();
  await until(() => workbench.lenses(), text => /strand \d+ lb/.test(text));
  await everyLayerIsClear();
});

step('the cursor lights its part of the plan, and a click leads to the line', async () => {
  await workbench.select('opening lift');
  assert.deepEqual(await until(lit, names => names.includes('Opening lift')), ['Opening lift']);
  await workbench.select('opening stair');
  await until(lit, names => names.includes('Opening stair'));
  const before = await cursorLine();
  await inPlan('[data-place="Opening lift"]').click();
  await until(lit, names => names.includes('Opening lift'));
  assert.notEqual(await cursorLine(), before);
});

step('a dragged corner stays dimensioned from its grid lines, as one undo step, and Esc gives a drag up', async () => {
  await workbench.select('outline {');
  await drag(grip('Outline, point 6'), 3, 0);
  await workbench.page.keyboard.press('Escape');
  await workbench.page.mouse.up();
  await drag(grip('Outline, point 6'), 2, 0);
  assert.equal(await workbench.webview.locator('.grip.held').textContent(), '+2\'-0", 0');
  await workbench.page.mouse.up();
  await until(() => workbench.line('grid(A, 4) + [rim + 2 ft, -rim]'), line => line !== '');
  await undo();
  await until(() => workbench.line('grid(A, 4) + [rim, -rim]'), line => line !== '');
});

step('it zooms about the pointer and pans, and the labels stay clear', async () => {
  const [whole, column] = [await bay(), await centreOf(grip('Column C/2'))];
  await workbench.page.mouse.move(column.x, column.y);
  await workbench.page.keyboard.down('Control');
  for (let i = 0; i < 3; i++) await workbench.page.mouse.wheel(0, -100);
  await workbench.page.keyboard.up('Control');
  await until(bay, now => now > 2.4 * whole);
  const zoomed = await centreOf(grip('Column C/2'));
  assert.ok(Math.hypot(zoomed.x - column.x, zoomed.y - column.y) < 3);

  await workbench.page.mouse.move(column.x + 40, column.y + 40);
  await workbench.page.mouse.down();
  await workbench.page.mouse.move(column.x + 70, column.y + 40, { steps: 3 });
  await workbench.page.mouse.up();
  await until(() => centreOf(grip('Column C/2')), now => Math.abs(now.x - zoomed.x - 30) < 2);
  await everyLayerIsClear();
});

step('a click on a strip or on its bubble opens its diagrams', async () => {
  await show('Tendons along x');
  const { x, y } = await centreOf(grip('Column C/2'));
  await workbench.page.mouse.click(x + 40, y - 20);
  await until(strip, name => name === 'level-7.C');
  await inPlan('[data-frame="level-7.2"]').click();
  await until(strip, name => name === 'level-7.2');
  await workbench.webview.locator('svg[data-figure="moment"]').waitFor();
});

step('half-typed text greys the plan, and keeps the layer, the view and the strip', async () => {
  await show('Elastic deflection');
  const zoomed = await bay();
  await workbench.replace('26 ft', '26');
  assert.match(await workbench.webview.locator('.stale #problem').textContent() ?? '', /^Out of date\. Line \d+: /);
  assert.ok(await workbench.webview.locator('svg[data-figure="plan-deflection"]').isVisible());
  await workbench.page.keyboard.insertText(' ft');
  await workbench.webview.locator('body:not(.stale) #plan:not(.awaited) svg[data-figure="plan-deflection"]').waitFor();
  assert.equal(await strip(), 'level-7.2');
  assert.equal(Math.round(await bay()), Math.round(zoomed));
  await workbench.webview.getByRole('button', { name: 'Show the whole floor' }).click();
  await until(bay, now => now < zoomed / 2);
});

step('more live load fails the tower, until it is taken off', async () => {
  const before = await until(() => workbench.verdict(), verdict => verdict.includes('frames'));
  await workbench.replace('live = 40 psf', 'live = 150 psf');
  await until(() => workbench.verdict(), verdict => verdict.includes('fail') && verdict !== before);
  await workbench.replace('live = 150 psf', 'live = 40 psf');
  await until(() => workbench.verdict(), verdict => verdict === before);
});

step('a dragged column is shifted from its crossing, and fails the tower', async () => {
  assert.match(await workbench.verdict(), /frames pass/);
  await show('Worst ratio');
  const failures = (): Promise<number> => inPlan('[data-place*=" fails "]').count();
  const failing = await failures();
  await workbench.select('support all');
  await drag(grip('Column B/4'), 0, 10);
  await workbench.page.mouse.up();
  await until(() => workbench.line('support B on 4'), line => line.startsWith('support B on 4 { shift = [0, 10 ft] }'));
  await until(() => workbench.verdict(), verdict => verdict.includes('fail'));
  await workbench.webview.locator('#header .verdict.fails').waitFor();
  await until(failures, count => count > failing);
});

step('the comparison names the shift, and shows where the column stood', async () => {
  await workbench.command('PTLang: Compare with Revision');
  await workbench.pick('the last commit');
  await workbench.webview.locator('#comparison li', { hasText: 'support B/4: shift' }).waitFor({ state: 'attached' });
  await inPlan('.was').waitFor({ state: 'attached' });
});
