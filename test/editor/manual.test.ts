import assert from 'node:assert/strict';
import type { Frame } from 'playwright-core';
import { BOTH_HOSTS, describeInWorkbench, eventually, type Workbench } from './support';

const scrollOf = (page: Frame) => page.evaluate(() => Math.round(window.scrollY));

/** Presses a button of a step of Get Started, and waits for the example that it opens. */
async function follow({ page }: Workbench, step: string, button: string, file: string) {
  await page.locator('.getting-started-step', { hasText: step }).locator('.step-title').click();
  await page.locator('.getting-started-step.expanded .monaco-button', { hasText: button }).click();
  await page.locator(`.monaco-editor.focused[data-uri$="${file}"]`).waitFor();
  await page.locator('.debug-toolbar:visible').waitFor({ state: 'hidden' });
}

async function breakAt({ page }: Workbench, line: number) {
  const number = page.locator('.monaco-editor.focused .line-numbers', { hasText: new RegExp(`^${line}$`) });
  const box = (await number.boundingBox())!;
  await page.mouse.click(box.x - 9, box.y + box.height / 2);
  await page.locator('.monaco-editor.focused [class*="codicon-debug-breakpoint"]').first().waitFor();
}

function stoppedIn({ page }: Workbench, file: string, line: number) {
  return page
    .locator('.debug-call-stack .stack-frame', { hasText: new RegExp(`${file}\\s*${line}\\b`) })
    .first()
    .waitFor();
}

describeInWorkbench(
  'the manual',
  BOTH_HOSTS,
  (bench) => {
    it('searches the text, opens at the name asked for, and goes back and forward', async () => {
      const editor = bench();
      await editor.command('Sysglass: Open Manual Page');
      const input = editor.page.locator('.quick-input-box input');
      const rows = editor.page.locator('.quick-input-list .monaco-list-row:visible');
      await input.fill('file lock');
      await eventually(async () =>
        assert.match((await rows.allInnerTexts()).slice(0, 3).sort().join(), /^fcntl[^]*flock[^]*lockf/),
      );
      await editor.screenshot('manual search');
      await input.fill('l_whence');
      await editor.press('Enter');
      const page = await editor.webview('#asked:has-text("l_whence")');
      assert.ok(
        await page.locator('#asked').evaluate((item) => item.getBoundingClientRect().bottom < window.innerHeight),
      );
      await editor.screenshot('manual at a name');

      const link = page.getByRole('link', { name: 'open(2)' });
      await link.scrollIntoViewIfNeeded();
      const left = await scrollOf(page);
      await link.click();
      await page.locator('h1:has-text("open(2)")').waitFor();
      assert.equal(await scrollOf(page), 0);
      await page.getByRole('button', { name: 'Back' }).click();
      await page.locator('h1:has-text("fcntl(2)")').waitFor();
      assert.equal(await scrollOf(page), left);
      await page.getByRole('button', { name: 'Forward' }).click();
      await page.locator('h1:has-text("open(2)")').waitFor();
      assert.ok(await page.getByRole('button', { name: 'Forward' }).isDisabled());
    });

    it('hovers and stops in a header', async () => {
      const editor = bench();
      await editor.open('header/shut.h');
      // The word becomes an element of its own only once the line is coloured.
      const word = editor.line('close(fd)').getByText('close', { exact: true });
      await word.hover();
      await editor.page.locator('.monaco-hover:visible', { hasText: 'Open the manual page close(2)' }).waitFor();
      await editor.press('Escape');
      await editor.breakpoint('close(fd)');
      await editor.open('header/shuts.c');
      await editor.start();
      await stoppedIn(editor, 'shut.h', 4);
    });

    it('has a Get Started whose steps work in order', async () => {
      const editor = bench();
      await editor.command('Welcome: Open Walkthrough...');
      await editor.pick('Get Started with Sysglass');
      await follow(editor, 'Run a program', 'Open a First Program', '01-open-and-write.c');
      await editor.click('Run C File');
      await editor.terminalShows('wrote 22 bytes');
      await editor.screenshot('get started 1');

      await follow(editor, 'Stop in any process', 'Open a Program That Forks', '12-fork-and-pipe.c');
      await breakAt(editor, 19);
      await editor.start();
      await editor.terminalShows('Say something');
      await editor.type('hi\n');
      await stoppedIn(editor, '12-fork-and-pipe.c', 19);
      await editor.screenshot('get started 2');

      await follow(editor, 'Watch the kernel', 'Open a Program That Uses dup', '04-dup-versus-open.c');
      await breakAt(editor, 19);
      await editor.start();
      await stoppedIn(editor, '04-dup-versus-open.c', 19);
      await editor.press('F10');
      await stoppedIn(editor, '04-dup-versus-open.c', 20);
      await editor.screenshot('get started 3');

      await follow(editor, 'Go back', 'Open the Lost Update', '20-lost-update.c');
      await breakAt(editor, 13);
      await editor.start();
      await stoppedIn(editor, '20-lost-update.c', 13);
      await editor.click('Step Back');
      await stoppedIn(editor, '20-lost-update.c', 12);
      await editor.screenshot('get started 4');

      await follow(editor, 'Run two programs at once', 'Open a Program That Takes a Lock', '18-two-terminals.c');
      await editor.start();
      await editor.terminalShows('The printer is mine');
      await editor.page.locator('.getting-started-step.expanded .monaco-button', { hasText: 'New Terminal' }).click();
      await editor.terminalShows('$', 1);
      await editor.type('./18-two-terminals\n', 1);
      await editor.terminalShows('The printer is busy', 1);
      await editor.type('\n');
      await editor.terminalShows('The printer is mine', 1);
      await editor.screenshot('get started 5');
      assert.equal(await editor.page.locator('.getting-started-step .codicon.complete').count(), 5);
      await editor.command('Remove All Breakpoints');
    });
  },
  { slowIn: 'node' },
);
