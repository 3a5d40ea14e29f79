import assert from 'node:assert/strict';
import { BOTH_HOSTS, describeInWorkbench } from './support';
import { Panel } from './support/panels';

describeInWorkbench('panels', BOTH_HOSTS, (bench) => {
  it('Descriptors tells dup from a second open', async () => {
    const editor = bench();
    const panel = await Panel.at(editor, '04-dup-versus-open.c', 'read_three("second"', 'Descriptors');
    await panel.has('.open-file', [/^O_RDWR, 3 refs/, /^O_RDWR, offset 6, 2 refs/, /^O_RDONLY, offset 0, 1 ref/]);
    await panel.has('.inode.file', [/alphabet.txt.*26 bytes/]);
    await panel.isAccessible();
    await editor.click('Step Back');
    await panel.has('.open-file.changed', [/^O_RDWR, offset 3, 2 refs, changed/]);
    await panel.frame.locator('[data-fd="4"] .row').click();
    await panel.has('.open-file.selected', [/offset 3/]);
  });

  it('Inodes shows links, and a file that only a descriptor keeps', async () => {
    const editor = bench();
    const panel = await Panel.at(editor, '06-links.c', 'report("unlink hard"', 'Inodes');
    await panel.has('.inode.file', [/0 links, 10 bytes, unlinked/]);
    await panel.has('.inode.symlink', [/dangling/]);
    await panel.has('.card.header', ['fd 3 of pid 2']);
    await panel.isAccessible();
    for (const line of ['unlink("hard.txt")', 'report("unlink original"', 'unlink("original.txt")']) {
      await editor.click('Step Back');
      await editor.stoppedAt(line);
    }
    await panel.has('[data-name]:not([data-name$=".c"])', ['original.txt', 'soft.txt', 'hard.txt'], 'data-name');
    await panel.has('.inode.file', [/2 links/]);
    assert.equal(await panel.frame.locator('.arrow.dashed').count(), 1);
  });

  it('Locks shows a range that splits, and who waits for it', async () => {
    const editor = bench();
    const panel = await Panel.at(editor, '17-record-locks.c', 'wait(NULL);', 'Locks');
    await panel.has('.lock:not(.waiting)', ['pid 2: write 0–19', 'pid 2: write 30–49', 'pid 3: read 60–79']);
    await editor.click('Step Back');
    await panel.has('.lock.waiting', ['pid 3 waits: write 20–29']);
    await panel.has('.lock.write:not(.waiting)', ['pid 2: write 0–49']);
    assert.equal(await panel.frame.locator('.arrow.blocker').count(), 1);
    await panel.isAccessible();
  });

  it('Shared Memory shows a segment by its C type, and what changed', async () => {
    const editor = bench();
    const panel = await Panel.at(editor, '20-lost-update.c', 'if (child == 0)', 'Shared Memory');
    await panel.has('.fields td:nth-child(n+2)', ['int', '*balance', '110']);
    await panel.has('.attachment', [/pid 2 at 0x7ff.* wrote last/, /pid 3 at 0x7ff\w+$/]);
    await editor.click('Step Back');
    await panel.has('.fields td:last-child', ['100 was 110']);
    await panel.has('.hex mark', ['64', 'd']);
    await panel.isAccessible();
  });

  it('Processes shows zombies until they are waited for', async () => {
    const editor = bench();
    const panel = await Panel.at(editor, '11-zombies.c', 'printf("  exited', 'Processes');
    await panel.has('.process .state', [/running/, /zombie, exited 11/, /zombie, exited 12/]);
    await editor.click('Step Back');
    await panel.has('li li .process', ['3', '4', '5'], 'data-pid');
    await panel.isAccessible();
  });

  it('Trace filters, draws a timeline, and goes back to an event', async () => {
    const editor = bench();
    const panel = await Panel.at(editor, '13-pipeline.c', 'printf("%d comes out', 'Trace');
    await panel.frame.getByLabel('Filter by text').fill('write(1');
    await panel.has(
      '.event .pid',
      Array.from({ length: 10 }, (_, stage) => String(3 + stage)),
    );
    await panel.isAccessible();
    await panel.frame.locator('.event .call').nth(2).click();
    await editor.stoppedAt('write(STDOUT_FILENO');
    await panel.has('.event .pid', ['3', '4', '5']);
    await panel.frame.getByLabel('Filter by text').fill('');
    await panel.frame.getByLabel('Timeline').check();
    await panel.has('.arrow.data', ['', '', '']);
    await panel.has('.arrow.fork', Array(10).fill(''));
    await panel.isAccessible();
  });

  it('keeps names and contents as text, and shows holes and where a path failed', async () => {
    const editor = bench();
    const panel = await Panel.at(editor, 'odd-names.c', 'return 0;', 'Inodes');
    await panel.frame.getByLabel('name <img src=x onerror=alert(1)>').click();
    await panel.has('.hole', ['hole: 999424 bytes from offset 0']);
    assert.equal(await panel.frame.locator('main img, .hex b').count(), 0);
    await panel.frame.locator('.event.failed .call').click();
    await panel.has('.walk .step', ['文件夹 ✓', 'nowhere ✗ ENOENT']);
  });
});
