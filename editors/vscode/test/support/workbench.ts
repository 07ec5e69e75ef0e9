import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { chromium, type Browser, type BrowserContextOptions, type FrameLocator, type Locator, type Page } from 'playwright-core';
import { onPath } from './codeServer';

const patience = 60_000;

const offline = [
  '--disable-gpu', '--disable-quic', '--no-first-run', '--disable-background-networking', '--disable-component-update', '--disable-sync',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

/** Waits for a reading to be as wanted, and gives it. */
export async function until<T>(read: () => Promise<T>, wanted: (value: T) => boolean): Promise<T> {
  const deadline = Date.now() + patience;
  for (let value = await read(); ; value = await read()) {
    if (wanted(value)) return value;
    if (Date.now() > deadline) throw new Error(`Waited in vain for ${wanted.toString()}; the last reading was ${JSON.stringify(value)}.`);
    await pause(100);
  }
}

export async function centreOf(locator: Locator): Promise<{ x: number; y: number }> {
  const box = await until(() => locator.boundingBox(), found => found !== null);
  return { x: (box?.x ?? 0) + (box?.width ?? 0) / 2, y: (box?.y ?? 0) + (box?.height ?? 0) / 2 };
}

/** VS Code in Chromium, worked as a user would work it. */
export class Workbench {
  private constructor(private readonly browser: Browser, readonly page: Page) {}

  static async open(address: string, folder: string, file: string, options: BrowserContextOptions): Promise<Workbench> {
    const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? onPath('chromium'), args: offline });
    try {
      const page = await (await browser.newContext({ locale: 'en-US', ...options })).newPage();
      page.setDefaultTimeout(patience);
      const payload = JSON.stringify([['openFile', `vscode-remote://${new URL(address).host}${folder}/${file}`]]);
      await page.goto(`${address}/?folder=${encodeURIComponent(folder)}&payload=${encodeURIComponent(payload)}`);
      await page.locator('.monaco-editor .view-line').first().waitFor({ timeout: 2 * patience });
      return new Workbench(browser, page);
    } catch (error) {
      await browser.close();
      throw error;
    }
  }

  /** The page of the preview, or of the report, that was opened last. */
  get webview(): FrameLocator {
    return this.page.locator('iframe.webview').last().contentFrame().frameLocator('#active-frame');
  }

  get editor(): Locator {
    return this.page.locator('.editor-group-container').first().locator('.monaco-editor').first();
  }

  /** The visible line that holds some text, with its hint; empty if there is none. */
  async line(text: string): Promise<string> {
    const lines = await this.editor.locator('.view-line').allTextContents();
    return lines.map(line => line.replace(/\s+/g, ' ').trim()).find(line => line.includes(text)) ?? '';
  }

  async verdict(): Promise<string> {
    return (await this.page.locator('.statusbar-item[id$="ptlang.verdict"]').allTextContents()).join().trim();
  }

  async lenses(): Promise<string> {
    return (await this.editor.locator('.codelens-decoration').allTextContents()).join().replace(/\s+/g, ' ');
  }

  /** Takes the name that the dialog of Save Report offers, which must be this one. */
  async save(name: string): Promise<void> {
    await until(() => this.page.locator('.quick-input-box input').inputValue(), path => path.endsWith(name));
    await this.page.locator('.quick-input-widget').getByRole('button', { name: /^(OK|Save Report)$/ }).click();
    await this.page.locator('.notification-list-item', { hasText: 'The report is saved as' }).first().waitFor();
  }

  /** The palette lists only the commands that exist as it opens, and closes if anything takes the focus; it is then opened again. */
  async command(title: string): Promise<void> {
    await this.choose('F1', `>${title}`, title);
  }

  async openByName(file: string): Promise<void> {
    await this.choose('Control+p', file, file);
  }

  async pick(label: string, timeout = patience): Promise<void> {
    await this.page.locator('.quick-input-list .monaco-list-row', { hasText: label }).first().click({ timeout });
  }

  /** Selects the first occurrence of some text, with the editor's own search. */
  async select(text: string): Promise<void> {
    await this.focusEditor();
    await this.page.keyboard.press('Control+Home');
    await this.page.keyboard.press('Control+f');
    await this.editor.locator('.find-widget .find-part textarea').fill(text);
    await this.editor.locator('.find-widget .matchesCount', { hasText: /^1 of/ }).waitFor();
    await this.page.keyboard.press('Escape');
  }

  async replace(text: string, typed: string): Promise<void> {
    await this.select(text);
    await this.page.keyboard.insertText(typed);
  }

  /** VS Code drops a request for fixes that its own, for the light bulb, overtakes. So this waits for the bulb, as a user would. */
  async openFixes(): Promise<Locator> {
    await this.editor.locator('.codicon-lightbulb-autofix, .codicon-gutter-lightbulb-auto-fix').first().waitFor();
    await this.page.keyboard.press('Control+.');
    return this.page.locator('.action-widget .monaco-list-row.focused');
  }

  /** Only if PTLANG_PICTURES names a folder for it. */
  async picture(name: string): Promise<void> {
    if (process.env.PTLANG_PICTURES) await this.page.screenshot({ path: join(process.env.PTLANG_PICTURES, `${name}.png`) });
  }

  async trust(): Promise<void> {
    await this.command('Manage Workspace Trust');
    await this.page.locator('.workspace-trust-editor').getByRole('button', { name: /^Trust(,|$)/ }).click();
    await this.page.locator('.workspace-trust-editor', { hasText: 'You trust this folder' }).waitFor();
    await this.page.locator('.monaco-modal-editor-block .codicon-close:visible').first().click();
    await this.page.locator('.workspace-trust-editor').waitFor({ state: 'hidden' });
  }

  async focusEditor(): Promise<void> {
    await this.page.locator('.editor-group-container').first().locator('.tab.active').click();
    // A click on a tab hands the focus on a moment later, which would close a palette that was opened meanwhile.
    await this.page.waitForTimeout(500);
  }

  async close(): Promise<void> {
    await this.browser.close();
  }

  private async choose(key: string, typed: string, label: string): Promise<void> {
    await until(() => this.tryChoosing(key, typed, label).then(() => 'done', String), outcome => outcome === 'done');
  }

  private async tryChoosing(key: string, typed: string, label: string): Promise<void> {
    const timeout = patience / 6;
    await this.focusEditor();
    await this.page.keyboard.press(key);
    await this.page.locator('.quick-input-box input').fill(typed, { timeout });
    await this.pick(label, timeout);
  }
}
