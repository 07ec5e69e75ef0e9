// Takes the editor's pictures for the manual and the README from a real VS Code.
import { inRepo } from './support/repo';
import { openExample } from './support/session';
import { centreOf, until, type Workbench } from './support/workbench';

const settings = {
  'workbench.colorTheme': 'Dark Modern',
  'workbench.activityBar.location': 'hidden',
  'workbench.layoutControl.enabled': false,
  'window.commandCenter': false,
  'window.menuBarVisibility': 'hidden',
  'breadcrumbs.enabled': false,
  'editor.fontFamily': '"JetBrains Mono", monospace',
  'editor.fontSize': 13,
  'editor.lineHeight': 20,
  'editor.inlayHints.fontSize': 11,
  'editor.inlayHints.padding': true,
  'editor.cursorBlinking': 'solid',
  'editor.folding': false,
  'editor.glyphMargin': false,
  'editor.matchBrackets': 'never',
  'editor.stickyScroll.enabled': false,
  'editor.scrollBeyondLastLine': false,
  'editor.scrollbar.horizontal': 'hidden',
  'ptlang.codeLens.changes': false,
};

const view = { viewport: { width: 1440, height: 960 }, deviceScaleFactor: 1.5 };

async function failingWithItsFixes(workbench: Workbench): Promise<void> {
  await workbench.replace('live = 50 psf', 'live = 80 psf');
  await workbench.webview.locator('.verdict.fails').waitFor();
  await workbench.editor.locator('.codelens-decoration', { hasText: 'fails' }).waitFor();
  await workbench.select('16');
  await workbench.page.keyboard.press('ArrowLeft');
  await (await workbench.openFixes()).waitFor();
  await workbench.page.screenshot({ path: inRepo('docs/images/editor-fixes.png') });
  await workbench.page.keyboard.press('Enter');
}

async function comparedWithItsReadOut(workbench: Workbench): Promise<void> {
  await workbench.command('PTLang: Compare with Revision');
  await workbench.pick('HEAD');
  await workbench.webview.locator('#comparison li').first().waitFor();
  await workbench.select('span C-D');
  await workbench.webview.locator('svg[data-figure="moment"]').hover({ position: { x: 615, y: 50 } });
  await workbench.page.locator('iframe.webview').screenshot({ path: inRepo('docs/images/editor-compare.png') });
}

async function frame(): Promise<void> {
  const { server, workbench, close } = await openExample('flat-plate.ptl', { user: settings, trusted: true }, view);
  try {
    await until(() => workbench.verdict(), verdict => verdict.includes('passes'));
    await workbench.page.keyboard.press('Control+b');
    await workbench.command('PTLang: Show Preview');
    await workbench.webview.locator('.handle').first().waitFor();
    await failingWithItsFixes(workbench);

    server.configure({ 'workbench.colorTheme': 'Light Modern' });
    await workbench.webview.locator('body.vscode-light').waitFor();
    await comparedWithItsReadOut(workbench);
  } finally {
    await close();
  }
}

async function wholeFloor(workbench: Workbench): Promise<void> {
  await workbench.webview.getByRole('button', { name: 'Tendons along x' }).click();
  await workbench.webview.locator('#plan:not(.awaited)', { hasText: 'band on A' }).waitFor();
  await until(() => workbench.line('tendon band'), line => line.includes('P/A'));
  await workbench.page.mouse.move(0, 0);
  await workbench.page.screenshot({ path: inRepo('docs/images/editor.png') });
}

async function floor(): Promise<void> {
  const user = { ...settings, 'editor.fontSize': 12 };
  const larger = { viewport: { width: 1600, height: 1140 }, deviceScaleFactor: 1.35 };
  const { workbench, close } = await openExample('tower-floor.ptl', { user, trusted: true }, larger);
  const column = (name: string): Promise<{ x: number; y: number }> => centreOf(workbench.webview.locator(`#plan:not(.awaited) [title="Column ${name}"]`));
  try {
    await until(() => workbench.verdict(), verdict => verdict.includes('frames'));
    await workbench.page.keyboard.press('Control+b');
    await workbench.command('PTLang: Show Preview');
    await wholeFloor(workbench);

    await workbench.webview.getByRole('button', { name: 'Worst ratio' }).click();
    await workbench.webview.locator('svg[data-figure="plan-ratios"]').waitFor();
    await workbench.webview.locator('[data-frame="level-7.4"]').click();

    const [{ x, y }, next] = [await column('B/4'), await column('C/4')];
    await workbench.page.mouse.move(x, y);
    await workbench.page.mouse.down();
    await workbench.page.mouse.move(x, y + (next.y - y) * 8 / 22, { steps: 4 });
    await workbench.page.mouse.up();
    await until(() => column('B/4'), now => now.y > y + 10);
    await workbench.select('support B on 4');
    await until(() => workbench.line('support B on 4'), line => line.includes('punching'));
    await workbench.page.screenshot({ path: inRepo('docs/images/editor-plan.png') });
  } finally {
    await close();
  }
}

// With names, only those pictures are taken.
async function main(names: string[]): Promise<void> {
  for (const [name, take] of Object.entries({ frame, floor })) if (names.length === 0 || names.includes(name)) await take();
}

void main(process.argv.slice(2));
