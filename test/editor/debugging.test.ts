import assert from 'node:assert/strict';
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
    await eventually(async () => assert.equal(await editor.variable('count'), '14'));
    assert.match(await editor.variable('text'), /HELLO, KERNEL/);
    await editor.thread('pid 2').waitFor();
    await editor.thread('pid 3').waitFor();
    await eventually(async () =>
      assert.match(await editor.inlineText('read(from'), /read\(3, "hello, kernel\\n", 127\) = 14/),
    );
    await editor.line('count = 14').waitFor();
    await editor.screenshot('stopped in the child');

    await editor.click('Continue');
    await editor.terminalShows('child: HELLO, KERNEL parent: the child has finished');
  });
});
