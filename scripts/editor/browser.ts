import { format } from 'node:util';
import { build } from 'esbuild';
import { chromium, type Browser, type Page } from 'playwright-core';
import { provisionBrowser } from './provision';

const ONLY_LOOPBACK =
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost, EXCLUDE *.localhost';

export async function launchBrowser(): Promise<Browser> {
  const executablePath = await provisionBrowser();
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic', ONLY_LOOPBACK] });
}

export function newWindow(browser: Browser): Promise<Page> {
  return browser.newPage({ viewport: { width: 1500, height: 950 }, reducedMotion: 'reduce' });
}

/** Makes one file, which runs in either extension host, of a module that exports `run`. */
export async function bundleSuite(entryPoint: string, outfile: string): Promise<void> {
  await build({
    entryPoints: [entryPoint],
    outfile,
    bundle: true,
    format: 'cjs',
    external: ['vscode'],
    logLevel: 'error',
  });
}

/** Visits a workbench that was served with a suite, and returns what the suite logged. */
export async function runSuite(page: Page, url: string): Promise<string> {
  const log: string[] = [];
  let finish: (status: number) => void;
  const finished = new Promise<number>((resolve) => (finish = resolve));
  await page.exposeFunction('codeAutomationLog', (_type: string, args: unknown[]) => log.push(format(...args)));
  await page.exposeFunction('codeAutomationExit', finish!);
  await page.goto(url, { waitUntil: 'commit' });
  if ((await finished) !== 0) throw new Error(`The suite failed:\n${log.join('\n')}`);
  return log.join('\n');
}
