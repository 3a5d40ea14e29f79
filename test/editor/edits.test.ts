import assert from 'node:assert/strict';
import { describeInWorkbench, eventually, type Workbench } from './support';

/** Types a line above the one that holds `text` in the saved file. */
async function insertAbove(bench: Workbench, text: string, line: string) {
  await bench.goTo(text);
  await bench.page.keyboard.insertText(`${line}\n`);
}

/** The text of the line that the debugger marks, wherever edits have moved it. */
async function markedLine({ page }: Workbench) {
  const top = await page.locator('.debug-top-stack-frame-line').evaluate((mark) => mark.getBoundingClientRect().top);
  const lines = page.locator('.editor-instance .view-line');
  const text = await lines.evaluateAll(
    (all, at) => all.find((line) => line.getBoundingClientRect().top === at)?.textContent,
    top,
  );
  return text?.replace(/[^!-~]+/g, ' ').trim() ?? '';
}

describeInWorkbench('editing while a machine runs', ['node', 'browser'], (bench) => {
  it('gives a shell the text that is in the editor', async () => {
    await bench().open('edited.c');
    await bench().command('Sysglass: New Terminal');
    await bench().terminalShows('$');
    await bench().type('./edited\n');
    await bench().terminalShows('counted 111');
    await insertAbove(bench(), 'printf', '    count *= 2;');
    await bench().type('./edited; grep -c count edited.c\n');
    await bench().terminalShows('counted 222 5');
    await bench().click('Stop');
    await bench().terminalShows('The machine has stopped');
  });

  it('keeps the marker on its statement, and offers to restart', async () => {
    await bench().open('edited.c');
    await bench().breakpoint('count += 10;');
    await bench().start();
    await bench().stoppedAt('count += 10;');
    await insertAbove(bench(), 'count += 10;', '    count *= 5;\n');
    const offer = bench().notification('edited.c has changed');
    await offer.waitFor();
    await bench().screenshot('edited while stopped');
    await bench().click('Step Over');
    await eventually(async () => assert.match(await markedLine(bench()), /^count \+= 100;/));
    await bench().variableIs('count', '11');

    await offer.getByRole('button', { name: 'Restart' }).click();
    await bench().variableIs('count', '5');
    assert.match(await markedLine(bench()), /^count \+= 10;/);
    await bench().page.locator('.statusbar-item', { hasText: 'has changed' }).waitFor({ state: 'hidden' });
  });
});
