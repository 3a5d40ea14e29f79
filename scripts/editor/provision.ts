/** Installs real VS Code workbenches, the Node that each needs, and a browser, into a cache that git ignores. */
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { aptCommand, findOnPath, installWithApt, ROOT, run } from './commands';

export const CACHE = path.resolve(ROOT, process.env.SYSGLASS_EDITOR_CACHE ?? '.cache/editor');

/** Each code-server insists on one major version of Node. The oldest is the lowest VS Code that `engines` names. */
const NODE_HOSTS = {
  newest: { codeServer: '4.139.1', node: '24' },
  oldest: { codeServer: '4.100.3', node: '20' },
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
async function cached(name: string, contents: string, install: (folder: string) => Promise<void>): Promise<string> {
  const folder = path.join(CACHE, name);
  const stamp = path.join(folder, `installed ${contents.replaceAll('/', '-')}`);
  if (existsSync(stamp)) return folder;
  console.log(`Installing ${contents} into ${folder} (once; it can take a few minutes)`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  await install(folder);
  writeFileSync(stamp, '');
  return folder;
}

function installFromNpm(folder: string, packages: string[]): Promise<void> {
  writeFileSync(path.join(folder, 'package.json'), JSON.stringify(MANIFEST));
  return run('npm', [...NPM_INSTALL, ...packages], { cwd: folder });
}

async function nodeFromCondaForge(major: string): Promise<string> {
  const folder = await cached(`node-${major}-conda`, `nodejs=${major}`, (folder) => {
    const source = ['--override-channels', '--channel', 'conda-forge'];
    return run('micromamba', ['create', '--yes', '--prefix', path.join(folder, 'env'), ...source, `nodejs=${major}`]);
  });
  return path.join(folder, 'env/bin/node');
}

async function nodeFromNpm(major: string): Promise<string> {
  const name = `${NODE_PACKAGE}@${major}`;
  const folder = await cached(`node-${major}-npm`, name, (folder) => installFromNpm(folder, [name]));
  return path.join(folder, 'node_modules', NODE_PACKAGE, 'bin/node');
}

/** npm's copy is not made by Node's own project, so it is the last resort. */
async function provisionNode(major: string): Promise<string> {
  if (process.versions.node.startsWith(`${major}.`)) return process.execPath;
  if (!findOnPath('micromamba')) return nodeFromNpm(major);
  return nodeFromCondaForge(major).catch((error: Error) => {
    console.log(`${error.message}\nTaking Node ${major} from npm instead.`);
    return nodeFromNpm(major);
  });
}

/** The workbench whose extension host is Node. Returns the command that starts it. */
export async function provisionNodeHost(release: Release): Promise<[node: string, entry: string]> {
  const { codeServer, node } = NODE_HOSTS[release];
  const name = `code-server@${codeServer}`;
  const folder = await cached(`node-host-${release}`, name, async (folder) => {
    await installFromNpm(folder, [name]);
    // Its own install script would also compile native modules for logging and shells, which Sysglass does not use.
    const vscode = path.join(folder, 'node_modules/code-server/lib/vscode');
    await Promise.all([vscode, path.join(vscode, 'extensions')].map((cwd) => run('npm', NPM_INSTALL, { cwd })));
  });
  return [await provisionNode(node), path.join(folder, 'node_modules/code-server/out/node/entry.js')];
}

/** The workbench whose extension host is a web worker, as on vscode.dev. Returns its `node_modules`. */
export async function provisionBrowserHost(): Promise<string> {
  const packages = [CODE_OSS, TEST_WEB];
  const folder = await cached('browser-host', packages.join(' and '), (folder) => installFromNpm(folder, packages));
  return path.join(folder, 'node_modules');
}

const BROWSER_COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'microsoft-edge'];
const BROWSER_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  `${process.env.ProgramFiles}/Google/Chrome/Application/chrome.exe`,
  `${process.env['ProgramFiles(x86)']}/Microsoft/Edge/Application/msedge.exe`,
];
const BROWSER_PACKAGES = ['chromium', 'fonts-dejavu-core'];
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
  if (!findBrowser()) await installWithApt(BROWSER_PACKAGES);
  const browser = findBrowser();
  if (browser) return browser;
  const command = INSTALL_BROWSER[process.platform] ?? aptCommand(BROWSER_PACKAGES);
  throw new Error(`The workbench tests need Chromium. Install it with:\n  ${command}`);
}
