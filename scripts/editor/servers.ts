/** Serves a workbench that has the packaged extension, on loopback only. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdirSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { createServer, type AddressInfo, type Server } from 'node:net';
import path from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { run } from './commands';
import { provisionBrowserHost, provisionNodeHost, type Release } from './provision';
import { unpackExtension } from './vsix';

const LOOPBACK = '127.0.0.1';
const START_MILLISECONDS = 120_000;

export const QUIET_SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'chat.disableAIFeatures': true,
  'telemetry.telemetryLevel': 'off',
  'extensions.autoCheckUpdates': false,
  'extensions.ignoreRecommendations': true,
  'git.enabled': false,
  // Looking for ports to forward starts a shell from the extension host every few seconds, which holds its thread.
  'remote.autoForwardPorts': false,
};

export interface ServeOptions {
  readonly vsix: string;
  /** The folder to open. */
  readonly folder: string;
  /** For the workbench's own data. */
  readonly home: string;
  /** A bundle that exports `run`, to be called in the extension host. */
  readonly suite?: string;
  readonly release?: Release;
}

export interface ServedWorkbench {
  readonly url: string;
  stop(): void;
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, LOOPBACK);
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

async function answers(url: string, isAlive: () => boolean): Promise<boolean> {
  for (const deadline = Date.now() + START_MILLISECONDS; isAlive() && Date.now() < deadline; await delay(200)) {
    const response = await fetch(url).catch(() => undefined);
    if (response?.ok) return true;
  }
  return false;
}

/** Unpacks the extension, and puts the suite inside it: only there does a module get the extension's `vscode`. */
export async function developmentPaths(
  vsix: string,
  home: string,
  suite?: string,
): Promise<{ extensionDevelopmentPath: string; extensionTestsPath?: string }> {
  const extensionDevelopmentPath = await unpackExtension(vsix, home);
  if (!suite) return { extensionDevelopmentPath };
  const extensionTestsPath = path.join(extensionDevelopmentPath, 'suite.js');
  copyFileSync(suite, extensionTestsPath);
  return { extensionDevelopmentPath, extensionTestsPath };
}

/** code-server, whose extension host is Node. It does not run on Windows. */
export async function serveNodeHost(options: ServeOptions): Promise<ServedWorkbench> {
  const { vsix, folder, home, suite, release = 'newest' } = options;
  const [node, entry] = await provisionNodeHost(release);
  const [config, log] = [path.join(home, 'config.yaml'), path.join(home, 'server.log')];
  mkdirSync(path.join(home, 'User'), { recursive: true });
  writeFileSync(path.join(home, 'User/settings.json'), JSON.stringify(QUIET_SETTINGS));
  writeFileSync(config, 'auth: none\n');
  const env = { EXTENSIONS_GALLERY: '{}', XDG_DATA_HOME: home };
  const command = [
    entry,
    '--config',
    config,
    '--user-data-dir',
    home,
    '--extensions-dir',
    path.join(home, 'extensions'),
  ];
  const address = `${LOOPBACK}:${await freePort()}`;
  const url = new URL(`http://${address}/`);
  url.searchParams.set('folder', folder);

  if (suite) {
    const remote = (file: string): string => `vscode-remote://${address}${encodeURI(file)}`;
    const paths = Object.entries(await developmentPaths(vsix, home, suite));
    url.searchParams.set('payload', JSON.stringify(paths.map(([name, file]) => [name, remote(file!)])));
    // Without this option, later releases ignore the payload.
    if (release === 'newest') command.push('--vscode-option', 'enable-smoke-test-driver');
  } else await run(node, [...command, '--install-extension', vsix, '--force'], { env });

  const disabled = ['telemetry', 'update-check', 'workspace-trust', 'proxy'].map((feature) => `--disable-${feature}`);
  const output = openSync(log, 'w');
  const server = spawn(node, [...command, '--bind-addr', address, ...disabled], {
    env: { ...process.env, ...env },
    detached: true,
    stdio: ['ignore', output, output],
  });
  const isAlive = (): boolean => server.exitCode === null && server.signalCode === null && !server.killed;
  const stop = (): void => {
    // The whole group, since the server starts its extension hosts as children.
    if (isAlive()) process.kill(-server.pid!, 'SIGKILL');
    process.off('exit', stop);
  };
  process.on('exit', stop);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => process.exit(1));
  if (await answers(`http://${address}/healthz`, isAlive)) return { url: url.href, stop };
  stop();
  throw new Error(`code-server did not start:\n${readFileSync(log, 'utf8')}`);
}

interface TestWebServer {
  runServer(host: string, port: number, config: object): Promise<Server>;
}

/** The server announces an address of its own, at which the panels would stay blank. */
async function withoutLogging<T>(work: () => Promise<T>): Promise<T> {
  const { log } = console;
  console.log = (): void => {};
  try {
    return await work();
  } finally {
    console.log = log;
  }
}

/** A workbench like vscode.dev: its extension host is a worker, and its workspace is virtual. Edits stay in memory. */
export async function serveBrowserHost({ vsix, folder, home, suite }: ServeOptions): Promise<ServedWorkbench> {
  const modules = await provisionBrowserHost();
  // The public API would download a build, so this uses an inner module of the pinned version.
  const testWeb = createRequire(`${modules}/`)('@vscode/test-web/out/server/main.js') as TestWebServer;
  const port = await freePort();
  const config = {
    build: { type: 'static', location: path.join(modules, 'code-oss') },
    esm: true,
    folderMountPath: folder,
    ...(await developmentPaths(vsix, home, suite)),
  };
  const server = await withoutLogging(() => testWeb.runServer(LOOPBACK, port, config));
  // On plain `localhost`, Chromium takes the service worker of webviews for a third party's, and they stay blank.
  return { url: `http://workbench.localhost:${port}/`, stop: () => void server.close() };
}

export const SERVERS = { node: serveNodeHost, browser: serveBrowserHost };
export type HostName = keyof typeof SERVERS;
export const BOTH_HOSTS: HostName[] = ['node', 'browser'];

/** `SYSGLASS_HOSTS=node` or `browser` leaves the other host out. */
export function chosenHosts(hosts: HostName[]): HostName[] {
  return hosts.filter((host) => process.env.SYSGLASS_HOSTS?.includes(host) ?? true);
}
