import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';

export const ROOT = path.resolve(__dirname, '../..');

interface RunOptions {
  cwd?: string;
  env?: Record<string, string>;
}

/** Runs a command to its end. Its output is shown only if it fails. */
export function run(command: string, args: string[], { cwd = ROOT, env }: RunOptions = {}): Promise<void> {
  // On Windows `npm` and `code` are batch files, which only a shell can start.
  const shell = process.platform === 'win32' && !command.endsWith('.exe');
  const quote = (word: string): string => (shell && /\s/.test(word) ? `"${word}"` : word);
  const child = spawn(quote(command), args.map(quote), { cwd, shell, env: { ...process.env, ...env } });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  return new Promise((resolve, reject) => {
    child.on('error', reject);
    child.on('close', (status) => {
      if (status === 0) resolve();
      else reject(new Error(`${[command, ...args].join(' ')} failed:\n${output}`));
    });
  });
}

export function findOnPath(command: string): string | undefined {
  const endings = process.platform === 'win32' ? ['.exe', '.cmd'] : [''];
  const folders = (process.env.PATH ?? '').split(path.delimiter).filter(Boolean);
  return folders.flatMap((folder) => endings.map((ending) => path.join(folder, command + ending))).find(existsSync);
}

const APT_INSTALL = ['install', '-y', '--no-install-recommends'];

/** Does nothing where it would need a password, or where there is no apt. */
export async function installWithApt(packages: string[]): Promise<void> {
  if (process.getuid?.() !== 0 || !findOnPath('apt-get')) return;
  console.log(`Installing ${packages.join(' and ')} with apt-get`);
  await run('apt-get', ['update']);
  await run('apt-get', [...APT_INSTALL, ...packages], { env: { DEBIAN_FRONTEND: 'noninteractive' } });
}

/** What a person types to install the same. */
export function aptCommand(packages: string[]): string {
  return ['sudo', 'apt-get', ...APT_INSTALL, ...packages].join(' ');
}
