import { BOTH_HOSTS, describeInWorkbench, type Workbench } from './support';

async function insertAtPrintf(bench: Workbench, text: string) {
  await bench.goTo('printf');
  await bench.page.keyboard.insertText(text);
}

describeInWorkbench('running again', BOTH_HOSTS, (bench) => {
  it('F5, Restart and Stop run the latest text after a broken build, a closed terminal and an edit', async () => {
    const editor = bench();
    await editor.open('again.c');
    await editor.start();
    await editor.terminalShows(/counted 1\b.*has ended/);

    await insertAtPrintf(editor, 'count += 1');
    await editor.click('Restart');
    await editor.notification('Not restarted').waitFor();
    await editor.screenshot('not restarted');
    await editor.goTo('printf', 'count += 1'.length + 1);
    await editor.page.keyboard.insertText(';');
    await editor.press('F5');
    await editor.terminalShows(/counted 2\b.*has ended/);

    await editor.command('Terminal: Kill the Active Terminal Instance');
    await insertAtPrintf(editor, 'count += 10;');
    await editor.click('Restart');
    await editor.click('Restart');
    await editor.terminalShows(/counted 12\b.*has ended/);

    await insertAtPrintf(editor, 'count += 100;');
    await editor.press('F5');
    await editor.terminalShows(/counted 112\b.*has ended/);

    await insertAtPrintf(editor, '?');
    await editor.click('Restart');
    await editor.page.locator('.markers-panel:visible').waitFor();
    await editor.click('Stop');
    await editor.page.locator('.debug-toolbar:visible').waitFor({ state: 'hidden' });
  });
});
