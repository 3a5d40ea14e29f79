import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BOTH_HOSTS, describeInWorkbench, eventually } from './support';

describeInWorkbench('debugging', BOTH_HOSTS, (bench) => {
  it('F5 without a launch.json takes a line of input and stops in the child', async () => {
    const editor = bench();
    await editor.open('12-fork-and-pipe.c');
    await editor.breakpoint('printf("child: %s"');
    await editor.start();
    await editor.terminalShows('Say something:');
    await editor.type('hello, kernel\n');

    await editor.stoppedAt('printf("child: %s"');
    await editor.variableIs('count', '14');
    assert.match(await editor.variable('text'), /HELLO, KERNEL/);
    await editor.thread('pid 2').waitFor();
    await editor.thread('pid 3').waitFor();
    await eventually(async () =>
      assert.match(await editor.inlineText('read(from'), /pid 3.*read.*"hello, kernel\\n", 127\) = 14/),
    );
    await editor.line('count = 14').waitFor();
    const kernel = await editor.webview('.open-file');
    await kernel.locator('.open-file', { hasText: /O_RDONLY.*1 ref/ }).waitFor();
    await kernel.locator('.inode', { hasText: /pipe.*pid 3/ }).waitFor();
    await kernel.locator('.event .call', { hasText: 'write(4, "hello, kernel\\n", 14) = 14' }).waitFor();
    await editor.screenshot('stopped in the child');

    await editor.click('Continue');
    await editor.terminalShows('child: HELLO, KERNEL parent: the child has finished');
  });

  it('a lost update is forced by hand, and stepped back over', async () => {
    const editor = bench();
    const store = '*balance = seen + amount';
    await editor.open('20-lost-update.c');
    await editor.breakpoint(store);
    await editor.start();
    await editor.stoppedAt(store);
    await editor.threadMenu('pid 2', 'Freeze Process');
    await editor.thread(/pid 2.*frozen/).waitFor();

    await editor.click('Continue');
    await editor.thread(/pid 3.*Paused on breakpoint/i).waitFor();
    await editor.variableIs('seen', '100');
    await editor.click('Step Only This Process');
    await editor.thread(/pid 3.*Paused on step/i).waitFor();
    await editor.evaluates('*balance', '110');

    await editor.threadMenu('pid 2', 'Thaw Process');
    await editor.thread(/pid 2.*frozen/).waitFor({ state: 'hidden' });
    await editor.threadMenu('pid 2', 'Step Only This Process');
    await editor.thread(/pid 2.*Paused on step/i).waitFor();
    await editor.evaluates('*balance - seen', '10');

    // Back to when the parent came to its store, which is before either deposit.
    await editor.click('Step Back');
    await editor.evaluates('seen + 1000 * *balance', '100100');

    // History replays the interleaving that was forced.
    await editor.click('Continue');
    await editor.thread(/pid 3.*Paused on breakpoint/i).waitFor();
    await editor.click('Continue');
    await editor.terminalShows('balance: 110');
    await editor.screenshot('lost update');

    await editor.click('Reverse');
    await editor.stoppedAt(store);
    await eventually(async () => assert.doesNotMatch(await editor.terminalText(), /balance/));
  });
});

describeInWorkbench('commands', ['node'], (bench) => {
  it('Next and Previous System Call show each call at the end of its line', async () => {
    const editor = bench();
    const shows = (line: string, call: RegExp) =>
      eventually(async () => assert.match(await editor.inlineText(line), call));
    await editor.open('04-dup-versus-open.c');
    await editor.breakpoint('int copy = dup');
    await editor.click('Debug C File');
    await editor.stoppedAt('int copy = dup');
    await editor.click('Next System Call');
    await shows('int copy = dup', /dup\(3\) = 4/);
    await editor.click('Next System Call');
    await shows('int second = open', /"alphabet.txt", O_RDONLY\) = 5/);
    await editor.screenshot('next system call');
    await editor.click('Previous System Call');
    await eventually(async () => assert.doesNotMatch(await editor.inlineText('int second = open'), /O_RDONLY/));
  });

  it('a compile error goes to Problems', async () => {
    const editor = bench();
    await editor.open('broken.c');
    await editor.click('Run C File');
    const problem = editor.page.locator('.markers-panel .monaco-list-row', { hasText: 'undeclared_name' });
    await problem.waitFor();
    await editor.screenshot('compile error');
    assert.match(await problem.innerText(), /Ln 2, Col 12/);
  });

  it('files stay in the machine until they are saved, and overwriting needs a yes', async () => {
    const editor = bench();
    const saved = (name: string) => readFileSync(join(editor.folder, name), 'utf8');
    const save = async (answer: string) => {
      await editor.command('Sysglass: Save Files Written by the Program...');
      await editor.page.locator('.quick-input-list', { hasText: 'replaces your file' }).waitFor();
      await editor.press('Enter');
      await editor.answer('Overwrite your files', answer);
    };
    await editor.open('writer.c');
    await editor.start();
    await editor.terminalShows('written');
    await editor.stoppedAtEnd();
    assert.ok(!existsSync(join(editor.folder, 'fresh.txt')));

    await save('Keep Mine');
    await eventually(async () => assert.equal(saved('fresh.txt'), 'new file'));
    assert.equal(saved('notes.txt'), 'my own notes\n');
    await save('Overwrite');
    await eventually(async () => assert.equal(saved('notes.txt'), 'overwritten'));
  });

  it('the walkthrough opens an example', async () => {
    const editor = bench();
    await editor.command('Welcome: Open Walkthrough...');
    await editor.pick('Get Started with Sysglass');
    await editor.webview('text=its own Linux kernel');
    await editor.screenshot('walkthrough');
    await editor.page.getByRole('button', { name: 'Open Example' }).click();
    await editor.pick('06-links.c');
    await editor.line('A file is an inode').waitFor();
  });
});
