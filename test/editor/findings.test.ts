import { BOTH_HOSTS, describeInWorkbench } from './support';

describeInWorkbench('findings', BOTH_HOSTS, (bench) => {
  it('exploring finds the lost update, and one click replays it', async () => {
    const editor = bench();
    await editor.open('20-lost-update.c');
    await editor.command('Sysglass: Explore Schedules');
    await editor.page.locator('.quick-input-title', { hasText: 'proves nothing' }).waitFor();
    await editor.screenshot('explored');
    await editor.pick('balance: 110');
    for (const race of [/shared memory that pid \d reads/, /shared memory that pid \d writes/]) {
      await editor.page.locator('.exception-widget', { hasText: race }).waitFor();
      await editor.click('Continue');
    }
    await editor.page.locator('.repl .output.expression', { hasText: 'balance: 110' }).waitFor();
  });
});

describeInWorkbench('checking', ['node'], (bench) => {
  it('a finding goes to Problems, and its quick fix launches the program again', async () => {
    const editor = bench();
    await editor.open('dangling.c');
    await editor.command('Sysglass: Check C File');
    await editor.page.locator('.exception-widget', { hasText: 'freed here' }).waitFor();
    await editor.click('Stop');
    await editor.command('Problems: Focus on Problems View');
    await editor.page.locator('.markers-panel .monaco-list-row', { hasText: 'use-after-free' }).waitFor();
    await editor.screenshot('finding');

    await editor.open('dangling.c');
    await editor.goTo('*number = 1', 6);
    await editor.command('Quick Fix...');
    await editor.page.locator('.action-widget .monaco-list-row.focused', { hasText: 'Go to this moment' }).waitFor();
    await editor.press('Enter');
    await editor.stoppedAt('*number = 1');
    await editor.line('number = 0x').waitFor();
  });
});
