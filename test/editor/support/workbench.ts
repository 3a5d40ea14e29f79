import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import type { Page } from 'playwright-core';
import { ROOT } from '../../../scripts/editor/commands';

/** How long any condition may take. It is generous, because a busy machine is slow. */
export const PATIENCE = Number(process.env.SYSGLASS_PATIENCE ?? 60) * 1000;
const SCREENSHOTS = join(ROOT, '.cache', 'screenshots');

/** Retries an assertion until it holds. */
export async function eventually<T>(attempt: () => Promise<T>): Promise<T> {
  for (const deadline = Date.now() + PATIENCE; ; await delay(100)) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

const plain = (text: string) => text.replace(/[\s\u00a0]+/g, ' ').trim();

/** A real VS Code window, driven as a person would drive it. */
export class Workbench {
  private current = '';
  private hasBreakpoints = false;

  constructor(
    readonly page: Page,
    readonly host: 'node' | 'browser',
    readonly folder: string,
  ) {}

  async ready() {
    await this.page
      .locator('.explorer-folders-view .monaco-list-row')
      .first()
      .waitFor({ timeout: 3 * PATIENCE });
  }

  /** Puts a file into the workspace. The browser host sees it only if its folder has not been listed yet. */
  write(name: string, contents: string | Uint8Array) {
    mkdirSync(dirname(join(this.folder, name)), { recursive: true });
    writeFileSync(join(this.folder, name), contents);
  }

  press(key: string) {
    return this.page.keyboard.press(key);
  }

  // Quick picks and commands

  private get quickInput() {
    return this.page.locator('.quick-input-box input');
  }

  private choice(label: string | RegExp) {
    return this.page.locator('.quick-input-list .monaco-list-row:visible', { hasText: label }).first();
  }

  private async openPalette(text: string) {
    await eventually(async () => {
      await this.press('F1');
      await this.quickInput.fill(text, { timeout: 3000 });
    });
  }

  /** Chooses from the quick pick that is open, or about to open. */
  async pick(label: string) {
    await eventually(async () => {
      await this.quickInput.fill(label, { timeout: 2000 });
      await this.choice(label).waitFor({ timeout: 2000 });
    });
    await this.choice(label).click();
  }

  /** Runs a command by its title in the palette, such as `Sysglass: New Terminal`. */
  async command(title: string) {
    const exactly = this.page.locator('.label-name').getByText(title, { exact: true });
    const row = this.page.locator('.quick-input-list .monaco-list-row:visible', { has: exactly }).first();
    // The palette lists the commands that were enabled when it opened.
    await eventually(async () => {
      await this.openPalette(`>${title}`);
      await row.waitFor({ timeout: PATIENCE / 5 }).catch(async (error) => {
        await this.press('Escape');
        throw error;
      });
    });
    await row.click();
  }

  async theme(name: string) {
    await this.command('Preferences: Color Theme');
    await this.pick(name);
  }

  // The editor

  async open(name: string) {
    const base = name.split('/').at(-1)!;
    // The browser host has no file search, but both hosts open a full path.
    await this.openPalette(`${this.host === 'node' ? this.folder : ''}/${name}`);
    await this.choice(base).click();
    await this.page
      .locator(`.editor-instance .monaco-editor.focused[data-uri$="${encodeURIComponent(base)}"]`)
      .waitFor();
    this.current = name;
  }

  /** The number of the first line of the open file that holds `text`. */
  lineNumber(text: string) {
    const lines = readFileSync(join(this.folder, this.current), 'utf8').split('\n');
    const index = lines.findIndex((line) => line.includes(text));
    if (index < 0) throw new Error(`${this.current} has no line with ${text}`);
    return index + 1;
  }

  /** A line that is on screen, with whatever is shown at its end. */
  line(text: string) {
    return this.page.locator('.editor-instance .view-line', { hasText: text }).first();
  }

  async goTo(text: string, column = 1) {
    await this.openPalette(`:${this.lineNumber(text)}:${column}`);
    await this.choice(/Go to line|Press 'Enter'/i).waitFor();
    await this.press('Enter');
    await this.cursorAt(text);
  }

  private cursorAt(text: string) {
    return this.page.locator('#status\\.editor\\.selection', { hasText: `Ln ${this.lineNumber(text)},` }).waitFor();
  }

  /** What decorations add to the end of a line. */
  inlineText(text: string) {
    return this.line(text).evaluate((line) =>
      [...line.querySelectorAll('span')]
        .map((span) => getComputedStyle(span, '::after').content)
        .filter((content) => content !== 'none')
        .map((content) => content.slice(1, -1).replace(/\\(.)/g, '$1'))
        .join(' '),
    );
  }

  // Debugging

  async breakpoint(text: string) {
    await this.goTo(text);
    await this.press('F9');
    this.hasBreakpoints = true;
    await this.page.locator('.glyph-margin-widgets [class*="codicon-debug-breakpoint"]').first().waitFor();
  }

  /** Presses F5, and waits until the session is there. */
  async start() {
    await this.press('F5');
    await this.page.locator('.debug-toolbar:visible').waitFor();
  }

  /** A button of the debug toolbar or of the editor's title, by the start of its tooltip. */
  async click(button: string) {
    const action = `.action-label[aria-label^="${button}"]:not(.disabled):visible`;
    await this.page.locator(`.debug-toolbar ${action}, .editor-actions ${action}`).first().click();
  }

  /** Waits until a thread is marked as stopped at the line that holds `text`. */
  async stoppedAt(text: string) {
    const topsOf = (parts: Element[]) => parts.map((part) => part.getBoundingClientRect().top);
    const number = new RegExp(`^${this.lineNumber(text)}$`);
    await eventually(async () => {
      const [wanted] = await this.page
        .locator('.editor-instance .line-numbers', { hasText: number })
        .evaluateAll(topsOf);
      const marked = await this.page.locator('.debug-top-stack-frame-line').evaluateAll(topsOf);
      assert.ok(marked.includes(wanted), `not stopped at ${text}`);
    });
  }

  /** The stop at a program's end moves the focus to the editor, which closes a quick pick that is open. */
  async stoppedAtEnd() {
    await this.page.locator('.debug-call-stack', { hasText: 'main (returned)' }).waitFor();
    await this.page.locator('.editor-instance .monaco-editor.focused').waitFor();
  }

  /** A row of Call Stack, such as `pid 3`. */
  thread(name: string | RegExp) {
    return this.page.locator('.debug-call-stack .thread', { hasText: name }).first();
  }

  /** Chooses from the menu of a row of Call Stack. */
  async threadMenu(name: string | RegExp, item: string) {
    await this.thread(name).click({ button: 'right' });
    await this.page.locator('.monaco-menu .action-item', { hasText: item }).hover();
    await this.page.locator('.monaco-menu .action-item.focused', { hasText: item }).waitFor();
    await this.press('Enter');
  }

  /** The value that Variables shows, opening the first scope if it has to. */
  async variable(name: string) {
    const scope = this.page.locator('.debug-variables .monaco-list-row[aria-level="1"]').first();
    if ((await scope.getAttribute('aria-expanded')) === 'false') await scope.click();
    const label = this.page.locator('.name', { hasText: new RegExp(`^${name}\\b`) });
    const row = this.page.locator('.debug-variables .expression', { has: label }).first();
    return plain(await row.locator('.value').innerText({ timeout: 2000 }));
  }

  async variableIs(name: string, value: string) {
    await eventually(async () => assert.equal(await this.variable(name), value));
  }

  /** Waits until a new watch expression has this value. */
  async evaluates(expression: string, value: string) {
    const watch = this.page.locator('.debug-watch');
    const shown = watch.locator('.expression', { hasText: expression }).last().locator('.value');
    // A stop that is still being drawn takes the focus, which cancels the input box.
    await eventually(async () => {
      await this.page.locator('.pane-header', { hasText: 'Watch' }).hover();
      await this.page.locator('.pane-header .action-label[aria-label^="Add Expression"]').click();
      await watch.locator('input').fill(expression, { timeout: PATIENCE / 10 });
      await this.press('Enter');
      await shown.waitFor({ timeout: PATIENCE / 10 });
    });
    await eventually(async () => assert.equal(await shown.innerText(), value));
  }

  // Terminals

  /** Brings a terminal to the front. They count from 0, in the order of their tabs. */
  private async terminal(index: number) {
    const tab = this.page.locator('.tabs-list .monaco-list-row:visible').nth(index);
    // The list of tabs vanishes when only one terminal is left, which can be at any moment.
    await eventually(async () => {
      const [selected] = await tab.evaluateAll((tabs) => tabs.map((each) => each.getAttribute('aria-selected')));
      if (selected !== 'true' && (index > 0 || selected !== undefined)) await tab.click({ timeout: PATIENCE / 10 });
    });
    return this.page.locator('.terminal-split-pane .xterm:visible').first();
  }

  /** The visible text, with single spaces between its words and lines. */
  async terminalText(index = 0) {
    return plain(await (await this.terminal(index)).locator('.xterm-rows').innerText());
  }

  async terminalShows(text: string | RegExp, index = 0) {
    await eventually(async () => {
      const shown = await this.terminalText(index);
      if (typeof text === 'string' ? !shown.includes(text) : !text.test(shown))
        throw new Error(`terminal ${index} does not show ${text}: ${shown}`);
    });
  }

  /** `\n` is Enter. */
  async type(text: string, index = 0) {
    await (await this.terminal(index)).click();
    await this.page.keyboard.type(text);
  }

  async pressInTerminal(key: string, index = 0) {
    await (await this.terminal(index)).click();
    await this.press(key);
  }

  // Everything else

  /** The document of the webview that has an element matching `selector`. */
  webview(selector: string) {
    return eventually(async () => {
      for (const frame of this.page.frames().slice(1))
        if (await frame.locator(selector).first().isVisible()) return frame;
      throw new Error(`no webview shows ${selector}`);
    });
  }

  notification(text: string | RegExp) {
    return this.page.locator('.notification-toast', { hasText: text });
  }

  dialog(text: string) {
    return this.page.locator('.monaco-dialog-box', { hasText: text });
  }

  async answer(question: string, button: string) {
    await this.dialog(question).getByRole('button', { name: button }).click();
  }

  /** Returns the file's path. */
  async screenshot(name: string) {
    const path = join(SCREENSHOTS, `${name.replace(/\W+/g, '-').slice(0, 80)}-${this.host}.png`);
    await this.page.screenshot({ path });
    return path;
  }

  /** The status bar's count of the files that programs have left. */
  get filesToSave() {
    return this.page.locator('.statusbar-item', { hasText: /files? to save/ });
  }

  async discardFiles() {
    await this.command('Sysglass: Discard Files Written by the Program...');
    await this.page.locator('.quick-input-list:visible', { hasText: 'bytes' }).waitFor();
    await this.press('Enter');
    await this.filesToSave.waitFor({ state: 'hidden' });
  }

  async reset() {
    await this.press('Escape');
    const toolbar = this.page.locator('.debug-toolbar:visible');
    if (await toolbar.count()) {
      await this.click('Stop');
      await toolbar.waitFor({ state: 'hidden' });
    }
    if (this.hasBreakpoints) await this.command('Remove All Breakpoints');
    this.hasBreakpoints = false;
    const dirty = this.page.locator('.tab.dirty');
    if (await dirty.count()) await this.command('View: Revert and Close Editor');
    await this.command('View: Close All Editors');
    if (await this.filesToSave.count()) await this.discardFiles();
    if (await this.page.locator('.notification-toast').count())
      await this.command('Notifications: Clear All Notifications');
  }
}
