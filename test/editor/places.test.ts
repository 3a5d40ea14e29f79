import assert from 'node:assert/strict';
import { BOTH_HOSTS, describeInWorkbench, eventually } from './support';

describeInWorkbench('saying where you are', BOTH_HOSTS, (bench) => {
  it('F5 on a part runs the program that was chosen for it, whose variables outlast main', async () => {
    const editor = bench();
    await editor.open('parts/src/spare.c');
    await editor.press('F5');
    await editor.notification('spare.c has no main function').waitFor();

    await editor.open('parts/src/half.c');
    await editor.command('Sysglass: Choose the Program of This File');
    await editor.pick('six.c');
    await editor.start();
    await editor.terminalShows('half is 3');
    await editor.variableIs('result', '3');
    await editor.screenshot('after-main');
  });
});

// In the browser host, a file that is opened by its path has a URI outside the workspace folder.
describeInWorkbench('saying where you are', ['node'], (bench) => {
  it('F5 on a header in another folder asks which program is meant', async () => {
    const editor = bench();
    await editor.open('parts/include/half.h');
    await editor.press('F5');
    await editor.page.locator('.quick-input-title', { hasText: 'half.h is part of several programs' }).waitFor();
    await editor.screenshot('which-program');
    await editor.pick('ten.c');
    await editor.terminalShows('half is 5');
  });
});

describeInWorkbench('saying where you are', ['browser'], (bench) => {
  it('Problems has each thing once, and keeps it on the way to a moment', async () => {
    const editor = bench();
    const rows = (text: string) =>
      editor.page.locator('.markers-panel .monaco-list-row[aria-level="2"]', { hasText: text });
    await editor.open('parts/src/two-bugs.c');
    await editor.command('Sysglass: Check C File');
    await editor.stoppedAt('getpid');
    await editor.click('Continue');
    await editor.stoppedAt('return 0');
    await editor.variableIs('pid', '2');
    await editor.click('Stop');

    await editor.open('parts/src/two-bugs.c');
    await editor.goTo('block[4]', 6);
    await editor.command('Quick Fix...');
    await editor.page.locator('.action-widget .monaco-list-row.focused', { hasText: 'Go to this moment' }).waitFor();
    await editor.press('Enter');
    await editor.stoppedAt('block[4]');
    await editor.command('Problems: Focus on Problems View');
    await rows('memory-leak').waitFor();
    await editor.screenshot('problems-kept');
    await eventually(async () => assert.equal(await rows('getpid').count(), 1));
  });

  it('Call Stack follows what a running process waits for', async () => {
    const editor = bench();
    await editor.open('parts/src/waits.c');
    await editor.start();
    await editor.thread(/pid 2.*read/).waitFor();
    await editor.type('\n');
    await editor.thread(/pid 2.*pause/).waitFor();
  });
});
