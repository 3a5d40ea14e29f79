import assert from 'node:assert/strict';
import { BOTH_HOSTS, describeInWorkbench, eventually, type Workbench } from './support';

async function keepBusy(editor: Workbench) {
  await editor.open('busy.c');
  await editor.breakpoint('puts(');
  await editor.start();
  await editor.stoppedAt('puts(');
  await editor.click('Continue');
  await editor.terminalShows('filling');
}

describeInWorkbench('a busy machine', BOTH_HOSTS, (bench) => {
  it('obeys Restart, with its breakpoints, and then Stop', async () => {
    const editor = bench();
    await keepBusy(editor);
    await editor.click('Restart');
    await editor.stoppedAt('puts(');
    await eventually(async () => assert.doesNotMatch(await editor.terminalText(), /filling/));
    await editor.click('Continue');
    await editor.terminalShows('filling');
    await editor.click('Stop');
    await editor.terminalShows('The machine has stopped');
  });

  it('lets exploring be cancelled', async () => {
    const editor = bench();
    await editor.open('busy.c');
    await editor.command('Sysglass: Explore Schedules');
    const progress = editor.notification('Exploring schedules');
    await progress.getByRole('button', { name: 'Cancel' }).click();
    await progress.waitFor({ state: 'hidden' });
    await editor.open('crash.c');
    await editor.click('Run C File');
    await editor.terminalShows('Exit status 139');
    assert.equal(await editor.notification('No schedule ran').count(), 0);
  });
});

/** Only a browser lets a test reach into a worker. `test/extension/worker.test.ts` does the same under Node. */
describeInWorkbench('a worker', ['browser'], (bench) => {
  const workersOf = async ({ page }: Workbench) => {
    const names = await Promise.all(page.workers().map((worker) => worker.evaluate('self.name').catch(() => '')));
    return page.workers().filter((_, index) => String(names[index]).includes('worker-browser.js'));
  };
  const whenThereAre = (editor: Workbench, count: number) =>
    eventually(async () => {
      const workers = await workersOf(editor);
      assert.equal(workers.length, count);
      return workers;
    });

  /** Stops at a breakpoint, and has the session's worker, which is older than the spare, run `code`. */
  async function sabotage(editor: Workbench, code: string) {
    await editor.open('crash.c');
    await whenThereAre(editor, 1);
    await editor.breakpoint('return');
    await editor.start();
    await editor.stoppedAt('return');
    const [worker] = await whenThereAre(editor, 2);
    await worker.evaluate(`void setTimeout(() => { ${code} })`);
    return worker;
  }

  it('that crashes is reported, and only the spare is left', async () => {
    const editor = bench();
    await sabotage(editor, "Promise.reject(new Error('a fault of ours'))");
    await editor.notification(/internal error in Sysglass: .*a fault of ours/).waitFor();
    await editor.page.locator('.debug-toolbar:visible').waitFor({ state: 'hidden' });
    await whenThereAre(editor, 1);
  });

  it('that never answers is replaced by Restart', async () => {
    const editor = bench();
    const worker = await sabotage(editor, 'for (;;);');
    await Promise.all([worker.waitForEvent('close'), editor.click('Restart')]);
    await editor.stoppedAt('return');
    await editor.click('Continue');
    await editor.terminalShows('SIGSEGV');
  });
});
