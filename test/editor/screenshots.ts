/** Takes the pictures in `docs/images/` in a real workbench. It runs under mocha, as the rig that it borrows does. */
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeInWorkbench, eventually } from './support';
import { Panel } from './support/panels';
import { ROOT } from '../../scripts/editor/commands';

const SCENES: Record<string, [file: string, line: string, tab: string]> = {
  descriptors: ['04-dup-versus-open.c', 'read_three("second"', 'Descriptors'],
  inodes: ['06-links.c', 'unlink("original.txt")', 'Inodes'],
  locks: ['17-record-locks.c', 'wait(NULL);', 'Locks'],
  memory: ['20-lost-update.c', 'if (child == 0)', 'Shared Memory'],
  processes: ['11-zombies.c', 'printf("  exited', 'Processes'],
  timeline: ['13-pipeline.c', 'printf("%d comes out', 'Trace'],
};

describeInWorkbench('screenshots', ['node'], (bench) => {
  for (const [name, scene] of Object.entries(SCENES)) {
    it(name, async () => {
      const editor = bench();
      const { frame } = await Panel.at(editor, ...scene);
      if (name === 'locks') {
        await editor.click('Step Back');
        await frame.locator('.lock.waiting').waitFor();
      }
      if (name === 'timeline') {
        await frame.getByLabel('Timeline').check();
        await frame.locator('.arrow.fork').first().waitFor({ state: 'attached' });
      }
      await editor.page.locator('.debug-variables .expression').first().waitFor();
      await editor.page.mouse.move(0, 0);
      const subject = name === 'descriptors' ? editor.page : frame.locator('body');
      // The picture is taken once nothing moves any more.
      const picture = await eventually(async () => {
        const [one, next] = [await subject.screenshot(), await subject.screenshot()];
        assert.ok(one.equals(next));
        return next;
      });
      writeFileSync(join(ROOT, 'docs', 'images', `${name}.png`), picture);
    });
  }
});
