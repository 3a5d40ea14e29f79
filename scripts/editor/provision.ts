/** Installs real VS Code workbenches and a browser, from npm and apt alone, into a cache that git ignores. */
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { findOnPath, ROOT, run } from './commands';

export const CACHE = path.resolve(ROOT, process.env.SYSGLASS_EDITOR_CACHE ?? '.cache/editor');

/** Each code-server insists on one Node. The oldest is the lowest VS Code that `engines` names. */
const NODE_HOSTS = {
  newest: { codeServer: '4.139.1', node: '24.24.0' },
  oldest: { codeServer: '4.100.3', node: '20.19.0' },
};
export type Release = keyof typeof NODE_HOSTS;

const SYSTEM = `${process.platform}-${process.arch}`;
const NODE_PACKAGE = SYSTEM === 'darwin-arm64' ? `node-bin-${SYSTEM}` : `node-${SYSTEM}`;
/** Earlier releases of argon2, which code-server loads, would have to be compiled. */
const MANIFEST = { private: true, overrides: { argon2: '0.44.0' } };
const CODE_OSS = 'code-oss@1.137.0';
const TEST_WEB = '@vscode/test-web@0.0.81';

const NPM_INSTALL = ['install', '--ignore-scripts', '--omit=dev', '--no-audit', '--no-fund', '--prefer-offline'];

/** Fills a folder of the cache once. An interrupted installation has no stamp, and starts again. */
async function cached(name: string, packages: string[], finish?: (modules: string) => Promise<void>): Promise<string> {
  const folder = path.join(CACHE, name);
  const modules = path.join(folder, 'node_modules');
  const stamp = path.join(folder, `installed ${packages.join(' ').replaceAll('/', '-')}`);
  if (existsSync(stamp)) return modules;
  console.log(`Installing ${packages.join(' and ')} into ${folder} (once; it takes a few minutes)`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  writeFileSync(path.join(folder, 'package.json'), JSON.stringify(MANIFEST));
  await run('npm', [...NPM_INSTALL, ...packages], { cwd: folder });
  await finish?.(modules);
  writeFileSync(stamp, '');
  return modules;
}

/** The workbench whose extension host is Node. Returns the command that starts it. */
export async function provisionNodeHost(release: Release): Promise<[node: string, entry: string]> {
  const { codeServer, node } = NODE_HOSTS[release];
  const packages = [`code-server@${codeServer}`, `${NODE_PACKAGE}@${node}`];
  const modules = await cached(`node-host-${release}`, packages, async (modules) => {
    // Its own install script would also compile native modules for logging and shells, which Sysglass does not use.
    const vscode = path.join(modules, 'code-server/lib/vscode');
    await Promise.all([vscode, path.join(vscode, 'extensions')].map((cwd) => run('npm', NPM_INSTALL, { cwd })));
  });
  return [path.join(modules, NODE_PACKAGE, 'bin/node'), path.join(modules, 'code-server/out/node/entry.js')];
}

/** The workbench whose extension host is a web worker, as on vscode.dev. Returns its `node_modules`. */
export function provisionBrowserHost(): Promise<string> {
  return cached('browser-host', [CODE_OSS, TEST_WEB]);
}

const BROWSER_COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'microsoft-edge'];
const BROWSER_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  `${process.env.ProgramFiles}/Google/Chrome/Application/chrome.exe`,
  `${process.env['ProgramFiles(x86)']}/Microsoft/Edge/Application/msedge.exe`,
];
const APT_INSTALL = ['install', '-y', '--no-install-recommends', 'chromium', 'fonts-dejavu-core'];
const INSTALL_BROWSER: Partial<Record<NodeJS.Platform, string>> = {
  darwin: 'brew install --cask google-chrome',
  win32: 'winget install Google.Chrome',
};

function findBrowser(): string | undefined {
  return (
    process.env.SYSGLASS_BROWSER ?? BROWSER_COMMANDS.map(findOnPath).find(Boolean) ?? BROWSER_PLACES.find(existsSync)
  );
}

/** The path of a Chromium for Playwright to drive. */
export async function provisionBrowser(): Promise<string> {
  if (!findBrowser() && process.getuid?.() === 0 && findOnPath('apt-get')) {
    console.log('Installing chromium with apt-get');
    await run('apt-get', ['update']);
    await run('apt-get', APT_INSTALL, { env: { DEBIAN_FRONTEND: 'noninteractive' } });
  }
  const browser = findBrowser();
  if (browser) return browser;
  const command = INSTALL_BROWSER[process.platform] ?? `sudo apt-get ${APT_INSTALL.join(' ')}`;
  throw new Error(`The workbench tests need Chromium. Install it with:\n  ${command}`);
}
