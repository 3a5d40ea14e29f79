/** Runs `suite/` inside real extension hosts: desktop VS Code where it can be had, and otherwise code-server. */
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { downloadAndUnzipVSCode, runTests } from '@vscode/test-electron';
import { engines } from '../../package.json';
import { bundleSuite, runSuite } from '../../scripts/editor/browser';
import { ROOT } from '../../scripts/editor/commands';
import { CACHE } from '../../scripts/editor/provision';
import { BOTH_HOSTS, chosenHosts, developmentPaths, type HostName } from '../../scripts/editor/servers';
import { newWorkspace, packagedExtension, PROVISIONING_MILLISECONDS, serve } from './support/rig';

const SUITE = join(ROOT, '.cache', 'suite.js');
const LOWEST_VERSION = engines.vscode.replace('^', '');

async function desktopEditor() {
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY)
    return void console.log('There is no display for desktop VS Code, so the suite runs in code-server.');
  return downloadAndUnzipVSCode({ version: LOWEST_VERSION, cachePath: join(CACHE, 'desktop') }).catch(
    ({ message }) => void console.log(`VS Code cannot be downloaded (${message}), so the suite runs in code-server.`),
  );
}

async function runOnDesktop(vscodeExecutablePath: string) {
  const { home, folder } = newWorkspace();
  const { extensionDevelopmentPath, extensionTestsPath } = await developmentPaths(
    await packagedExtension(),
    home,
    SUITE,
  );
  const launchArgs = [folder, '--disable-extensions', `--user-data-dir=${home}`];
  await runTests({
    vscodeExecutablePath,
    extensionDevelopmentPath,
    extensionTestsPath: extensionTestsPath!,
    launchArgs,
  });
}

async function runServed(host: HostName) {
  const { page, server } = await serve(host, SUITE);
  assert.match(await runSuite(page, server.url), /[1-9]\d* passing/);
  await page.close();
  server.stop();
}

describe('the in-editor suite @slow', function () {
  this.timeout(PROVISIONING_MILLISECONDS);
  before(() => bundleSuite(join(__dirname, 'suite', 'index.ts'), SUITE));

  for (const host of chosenHosts(BOTH_HOSTS)) {
    it(`passes in the ${host} host`, async () => {
      const desktop = host === 'node' && (await desktopEditor());
      await (desktop ? runOnDesktop(desktop) : runServed(host));
    });
  }
});
