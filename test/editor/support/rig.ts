/** One packaged extension, one browser and one workbench per host, shared by every test file of a run. */
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { launchBrowser, newWindow } from '../../../scripts/editor/browser';
import { ROOT } from '../../../scripts/editor/commands';
import { chosenHosts, SERVERS, type HostName, type ServedWorkbench } from '../../../scripts/editor/servers';
import { packageExtension } from '../../../scripts/editor/vsix';
import { PATIENCE, Workbench } from './workbench';

export const PROVISIONING_MILLISECONDS = 15 * 60_000;

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'sysglass-editor-')));
const servers: ServedWorkbench[] = [];
const workbenches = new Map<HostName, Promise<Workbench>>();
let browser: Promise<Browser> | undefined;
let vsix: Promise<string> | undefined;

after(async () => {
  await (await browser?.catch(() => undefined))?.close();
  for (const server of servers) server.stop();
  rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
});

export function packagedExtension() {
  const file = join(scratch, 'sysglass.vsix');
  return (vsix ??= packageExtension(file).then(() => file));
}

/** A home for a workbench, and in it a folder with the examples and `test/editor/programs/`. */
export function newWorkspace() {
  const home = mkdtempSync(join(scratch, 'home-'));
  const folder = join(home, 'мой курс');
  mkdirSync(folder);
  for (const source of ['examples', 'test/editor/programs']) cpSync(join(ROOT, source), folder, { recursive: true });
  return { home, folder };
}

/** Starts a server, and gives a blank page from which to visit it. A suite gets the lowest supported VS Code. */
export async function serve(host: HostName, suite?: string) {
  if (host === 'node' && process.platform === 'win32')
    throw new Error('code-server does not run on Windows. Use WSL, or run:\n  set SYSGLASS_HOSTS=browser');
  const { home, folder } = newWorkspace();
  browser ??= launchBrowser();
  const [launched, vsix] = await Promise.all([browser, packagedExtension()]);
  const server = await SERVERS[host]({ vsix, folder, home, suite, release: suite ? 'oldest' : 'newest' });
  servers.push(server);
  const page = await newWindow(launched);
  page.setDefaultTimeout(PATIENCE);
  return { page, server, folder };
}

async function openWorkbench(host: HostName) {
  const { page, server, folder } = await serve(host);
  cpSync(join(__dirname, 'settings.json'), join(folder, '.vscode', 'settings.json'));
  await page.goto(server.url, { waitUntil: 'commit' });
  const workbench = new Workbench(page, host, folder);
  await workbench.ready();
  return workbench;
}

/**
 * Declares the same tests for each host. Each test starts with no session, editor or breakpoint. Tests that leave a
 * window in any state, as by reloading it, ask for one that `isOwn`. `npm test` leaves out the host `slowIn`.
 */
export function describeInWorkbench(
  title: string,
  hosts: HostName[],
  body: (bench: () => Workbench) => void,
  { isOwn = false, slowIn }: { isOwn?: boolean; slowIn?: HostName } = {},
) {
  for (const host of chosenHosts(hosts)) {
    describe(`${title} (${host} host)${host === slowIn ? ' @slow' : ''}`, function () {
      let workbench: Workbench;
      this.timeout(10 * PATIENCE);
      before(async function () {
        this.timeout(PROVISIONING_MILLISECONDS);
        if (!isOwn && !workbenches.has(host)) workbenches.set(host, openWorkbench(host));
        workbench = await (isOwn ? openWorkbench(host) : workbenches.get(host)!);
      });
      if (isOwn) after(() => workbench?.page.context().close());
      afterEach(async function () {
        const { state, title, err } = this.currentTest!;
        if (state !== 'passed')
          console.log(title, err?.stack, err?.cause ?? '', await workbench.screenshot(`failed ${title}`));
        await workbench.reset();
      });
      body(() => workbench);
    });
  }
}
