import assert from 'node:assert/strict';
import { describeInWorkbench, eventually, type Workbench } from './support';

const ODD_NAME = '[x](command:a) $(bug) 1:2.txt';

function shows({ page }: Workbench, name: string, text: string) {
  const lines = page.locator(`.editor-instance .monaco-editor[data-uri*="${name}"] .view-lines`).first();
  return eventually(async () => assert.equal((await lines.innerText()).replace(/\s+/g, ' ').trim(), text));
}

describeInWorkbench(
  'files that programs write',
  ['node', 'browser'],
  (bench) => {
    it('an open one follows the machine both ways, and outlives it and the window', async () => {
      const editor = bench();
      await editor.open('diary.c');
      await editor.breakpoint('"tuesday"');
      await editor.start();
      await editor.stoppedAt('"tuesday"');
      await editor.command('Sysglass: Open File in the Machine...');
      await editor.pick('/etc/hostname');
      await editor.page.locator('.tab.active', { hasText: 'hostname' }).waitFor();
      await editor.command('Sysglass: Open File in the Machine...');
      await editor.page.locator('.quick-input-list', { hasText: 'diary.txt' }).waitFor();
      await editor.screenshot('files of the machine');
      await editor.pick('diary.txt');
      await shows(editor, 'diary.txt', 'monday');
      await editor.command('View: Move Editor into Next Group');
      await editor.click('Step Over');
      await shows(editor, 'diary.txt', 'monday tuesday');
      await editor.click('Step Back');
      await shows(editor, 'diary.txt', 'monday');
      await editor.click('Stop');
      await editor.notification(/wrote diary.txt.*before you went back/).waitFor();
      await shows(editor, 'diary.txt', 'monday tuesday');
      await editor.screenshot('files left by a machine');

      // Under Node a reload opens a real shell in the terminal panel, which later tests would take for the machine's.
      if (editor.host === 'browser') {
        await editor.page.reload();
        await editor.page.locator('.monaco-workbench .statusbar-item').first().waitFor();
        await editor.open('diary.c');
      }
      await editor.filesToSave.waitFor();
      await editor.command('View: Close All Editors');
      await editor.command('Sysglass: Open File in the Machine...');
      // There is a list only if earlier tests have left files too.
      const row = editor.page.locator('.quick-input-list .monaco-list-row:visible', { hasText: 'diary.txt' });
      await row.or(editor.page.locator('.tab.active', { hasText: 'diary.txt' })).click();
      await shows(editor, 'diary.txt', 'monday tuesday');
      await editor.discardFiles();
    });

    it('Run offers them once however often it runs, and Save minds an unsaved editor', async () => {
      const editor = bench();
      const offer = editor.notification('wrote diary.txt, which is not saved yet');
      const run = async () => {
        await editor.open('diary.c');
        await editor.click('Run C File');
      };
      await run();
      await offer.getByRole('button', { name: 'Save' }).click();
      await editor.notification('Saved 1 file').waitFor();
      await editor.open('diary.txt');
      await shows(editor, 'diary.txt', 'monday tuesday');
      await editor.page.keyboard.type('mine ');

      await run();
      const first = await offer.elementHandle();
      await run();
      await first!.waitForElementState('hidden');
      await eventually(async () => assert.equal(await offer.count(), 1));
      await editor.open('diary.txt');
      await editor.page.keyboard.type('unsaved ');
      await editor.filesToSave.click();
      await editor.page.locator('.quick-input-list', { hasText: 'replaces your file' }).waitFor();
      await editor.press('Enter');
      await editor.answer('unsaved changes in an editor', 'Overwrite');
      await shows(editor, 'diary.txt', 'monday tuesday');
      await editor.page.locator('.tab.dirty').waitFor({ state: 'hidden' });
      await editor.filesToSave.waitFor({ state: 'hidden' });
    });

    it('a name stays text, and the setting saves without a question', async () => {
      const editor = bench();
      const writeInShell = async (command: string) => {
        await editor.command('Sysglass: New Terminal');
        await editor.page.locator('.debug-toolbar:visible').waitFor();
        await editor.terminalShows(/^[^>]*\$$/);
        await editor.type(`${command}\n`);
        await editor.filesToSave.waitFor();
        await editor.click('Stop');
      };
      await writeInShell(`echo odd > '${ODD_NAME}'`);
      const offer = editor.notification('$(bug) 1:2.txt');
      await offer.waitFor();
      assert.equal(await offer.locator('.notification-list-item-message a').count(), 0);
      await offer.getByRole('button', { name: 'Open' }).click();
      await shows(editor, '2.txt', 'odd');
      await editor.discardFiles();

      await editor.open('.vscode/settings.json');
      await editor.press('Control+Home');
      await editor.press('End');
      await editor.page.keyboard.insertText('"sysglass.saveFiles": "always",');
      await editor.press('Control+s');
      await editor.open('diary.c');
      await writeInShell('mkdir kept; echo always > kept/always.txt');
      await editor.page.locator('.statusbar-item', { hasText: 'Saved kept/always.txt' }).waitFor();
      await editor.open('kept/always.txt');
      await shows(editor, 'always.txt', 'always');
      await editor.open('.vscode/settings.json');
      await editor.press('Control+z');
      await editor.press('Control+s');
      await editor.page.locator('.tab.dirty').waitFor({ state: 'hidden' });
    });
  },
  { isOwn: true },
);
