/** Takes the pictures in `docs/images/` in a real workbench. It runs under mocha, as the rig that it borrows does. */
import { join } from 'node:path';
import { describeInWorkbench } from './support';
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
      if (name === 'locks') await editor.click('Step Back');
      if (name === 'timeline') await frame.getByLabel('Timeline').check();
      await editor.page.mouse.move(0, 0);
      await editor.page.waitForTimeout(2000);
      const subject = name === 'descriptors' ? editor.page : frame.locator('body');
      await subject.screenshot({ path: join(ROOT, 'docs', 'images', `${name}.png`) });
    });
  }
});
