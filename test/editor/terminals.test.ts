import assert from 'node:assert/strict';
import { BOTH_HOSTS, describeInWorkbench } from './support';

describeInWorkbench('two terminals', BOTH_HOSTS, (bench) => {
  it('the second program waits for a record lock until Ctrl-C ends the first', async () => {
    const editor = bench();
    await editor.open('18-two-terminals.c');
    await editor.start();
    await editor.terminalShows('The printer is mine');

    await editor.command('Sysglass: New Terminal');
    await editor.terminalShows('$', 1);
    await editor.type('./18-two-terminals\n', 1);
    await editor.terminalShows('The printer is busy. Waiting...', 1);
    await editor.command('Sysglass: Show Locks');
    const waiting = (await editor.webview('.lock.waiting')).locator('.lock.waiting');
    await editor.screenshot('two terminals');
    assert.doesNotMatch(await editor.terminalText(1), /is mine/);

    await editor.pressInTerminal('Control+c', 0);
    await editor.terminalShows('The printer is mine', 1);
    await waiting.waitFor({ state: 'detached' });
  });
});

describeInWorkbench('terminals', ['node'], (bench) => {
  it('the example shell has Ctrl-Z, bg, fg and Ctrl-C', async () => {
    const editor = bench();
    await editor.open('job-control-shell.c');
    await editor.click('Run C File');
    await editor.terminalShows('jobsh>');
    await editor.type('cat\nping\n');
    await editor.terminalShows('ping ping');
    await editor.pressInTerminal('Control+z');
    await editor.terminalShows(/Stopped cat jobsh>$/);
    await editor.type('bg\n');
    await editor.terminalShows(/Running cat.* jobsh>$/);
    // Its read in the background has stopped it again.
    await editor.type('jobs\n');
    await editor.terminalShows(/Stopped \(tty input\) cat.* jobsh>$/);
    await editor.type('fg\npong\n');
    await editor.terminalShows(/pong.* pong/);
    await editor.pressInTerminal('Control+c');
    await editor.terminalShows(/\^C.*jobsh>$/);
    await editor.type('jobs\nexit\n');
    await editor.terminalShows(/\^C(?!.*(Running|Stopped)).*Exit status 0/);
    await editor.screenshot('job control');
  });

  it('raw keys, a new size and a signal sent by hand all reach the program', async () => {
    const editor = bench();
    await editor.open('window.c');
    await editor.start();
    await editor.terminalShows('press keys');
    await editor.pressInTerminal('ArrowUp');
    await editor.terminalShows('key 27 key 91 key 65');
    await editor.command('Sysglass: Send Signal...');
    await editor.pick('pid 2 window');
    await editor.pick('SIGUSR1');
    await editor.terminalShows('signal 10');
    await editor.command('View: Toggle Maximized Panel');
    await editor.terminalShows(/signal 28, [3-9]\d rows/);
    await editor.command('View: Toggle Maximized Panel');
  });

  it('a machine starts from just a shell, as any user', async () => {
    const editor = bench();
    await editor.command('Sysglass: New Terminal as User...');
    await editor.pick('alice');
    await editor.terminalShows('$');
    await editor.type('id\n');
    await editor.terminalShows('uid=1001(alice)');
  });

  it('a crash is reported in the terminal, even without debugging', async () => {
    const editor = bench();
    await editor.open('crash.c');
    await editor.click('Run C File');
    await editor.terminalShows(/SIGSEGV.*crash\.c:3.*Exit status 139/);
    await editor.screenshot('crash');
  });

  it('an endless flood of output can be paused', async () => {
    const editor = bench();
    await editor.open('flood.c');
    await editor.start();
    await editor.terminalShows(/line \d{5,} of/);
    await editor.click('Pause');
    await editor.page.locator('.debug-top-stack-frame-line, .debug-focused-stack-frame-line').first().waitFor();
  });
});
