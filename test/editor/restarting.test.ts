import assert from 'node:assert/strict';
import { BOTH_HOSTS, describeInWorkbench, type Workbench } from './support';

async function insertAtPrintf(bench: Workbench, text: string) {
  await bench.goTo('printf');
  await bench.page.keyboard.insertText(text);
}

/** The stop at the end moves the cursor and takes the focus, so nothing may be typed before it has. */
async function endsWithCount(bench: Workbench, count: number) {
  await bench.terminalShows(`counted ${count} [The program has ended`);
  await bench.page
    .locator('#status\\.editor\\.selection', { hasText: `Ln ${bench.lineNumber('return 0')},` })
    .waitFor();
  await bench.page.locator('.editor-instance .monaco-editor.focused').waitFor();
}

describeInWorkbench('running again', BOTH_HOSTS, (bench) => {
  it('F5, Restart and Stop run the latest text after a broken build, a closed terminal and an edit', async () => {
    const editor = bench();
    await editor.open('again.c');
    await editor.start();
    await endsWithCount(editor, 1);

    await insertAtPrintf(editor, 'count += 1');
    await editor.click('Restart');
    await editor.notification('Not restarted').waitFor();
    await editor.screenshot('not restarted');
    await editor.goTo('printf', 'count += 1'.length + 1);
    await editor.page.keyboard.insertText(';');
    await editor.press('F5');
    await endsWithCount(editor, 2);

    await editor.command('Terminal: Kill the Active Terminal Instance');
    await insertAtPrintf(editor, 'count += 10;');
    await editor.click('Restart');
    await endsWithCount(editor, 12);

    await insertAtPrintf(editor, 'count += 100;');
    await editor.press('F5');
    await endsWithCount(editor, 112);

    await insertAtPrintf(editor, '?');
    await editor.click('Restart');
    await editor.page.locator('.markers-panel:visible').waitFor();
    await editor.click('Stop');
    await editor.page.locator('.debug-toolbar:visible').waitFor({ state: 'hidden' });

    await editor.goTo('printf', 2);
    await editor.press('Backspace');
    await editor.start();
    await endsWithCount(editor, 112);
    await insertAtPrintf(editor, 'count += 1000;');
    await editor.click('Restart');
    await editor.click('Restart');
    await editor.terminalShows(/counted 1112\b.*has ended/);
  });

  it('a step over scanf lends the focus to the terminal, and a second program is offered the machine', async () => {
    const editor = bench();
    const { page } = editor;
    const status = page.locator('.statusbar-item', { hasText: 'asks is waiting for input' });
    await editor.open('asks.c');
    await editor.breakpoint('scanf("%d", &first)');
    await editor.start();
    await editor.stoppedAt('scanf("%d", &first)');
    await editor.press('F10');
    await status.waitFor();
    await page.locator('.xterm.focus').waitFor();
    await editor.screenshot('waiting for input');
    await page.keyboard.type('7\n');
    await editor.variableIs('first', '7');
    await page.locator('.editor-instance .monaco-editor.focused').waitFor();
    await status.waitFor({ state: 'hidden' });

    await editor.press('F5');
    await page.locator('.xterm.focus').waitFor();
    await editor.open('edited.c');
    await editor.command('Sysglass: Run C File');
    await editor.pick('On the running machine');
    await editor.terminalShows(/counted \d+ \[edited has exited with status 0\.\]/, 1);

    await editor.goTo('return 0');
    await editor.command('Sysglass: Send Signal...');
    await editor.pick('pid 2 asks');
    await editor.pick('SIGUSR1');
    await status.waitFor({ state: 'hidden' });
    await status.waitFor();
    assert.equal(await page.locator('.editor-instance .monaco-editor.focused').count(), 1);
    await editor.screenshot('two programs');
  });
});
