import { spawn, spawnSync } from 'node:child_process';
import { chmodSync, chownSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { join, parse, resolve } from 'node:path';
import { directivesOf, transcript } from './program-file';

const ORDINARY_USER = 1000;
const TIME_LIMIT_MILLISECONDS = 20_000;
const MAX_OUTPUT = 1 << 24;

/** Runs a command with stdin at its end and stdout a pipe, and gives its transcript. */
export function runForTranscript(
  command: string[],
  folder: string,
  environment: NodeJS.ProcessEnv,
  user?: number,
): Promise<string> {
  return new Promise((finish) => {
    // Node's own pipes are sockets, so the shell makes real ones.
    const script = 'set -o pipefail; { : | "$@" 2>&1 >&3 3>&- | cat >/dev/null; } 3>&1 | cat';
    const options = { cwd: folder, env: environment, uid: user, gid: user, detached: true };
    const child = spawn('/bin/bash', ['-c', script, 'bash', ...command], {
      ...options,
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    const timer = setTimeout(() => process.kill(-child.pid!, 'SIGKILL'), TIME_LIMIT_MILLISECONDS);
    let stdout = '';
    child.stdout.setEncoding('latin1').on('data', (text: string) => (stdout += stdout.length < MAX_OUTPUT ? text : ''));
    child.on('close', (code, signal) => {
      clearTimeout(timer);
      finish(transcript(stdout, signal === 'SIGKILL' ? 124 : (code ?? 128 + constants.signals[signal!])));
    });
  });
}

/** Gives `use` a scratch folder that holds an empty folder `work`, owned by `user`. */
export async function inScratchFolder<T>(user: number | undefined, use: (scratch: string) => Promise<T>): Promise<T> {
  const scratch = mkdtempSync(join(tmpdir(), 'sysglass-'));
  try {
    chmodSync(scratch, 0o755);
    mkdirSync(join(scratch, 'work'));
    if (user !== undefined) chownSync(join(scratch, 'work'), user, user);
    return await use(scratch);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/**
 * Builds a program with gcc and runs it in an empty folder, as an ordinary user unless it asks for root. Undefined if
 * gcc refuses it.
 */
export function runOnLinux(file: string): Promise<string | undefined> {
  const { flags, user } = directivesOf(readFileSync(file, 'latin1'));
  const id = process.getuid?.() === 0 && user !== 'root' ? ORDINARY_USER : undefined;
  return inScratchFolder(id, async (scratch) => {
    const { dir, base, name } = parse(resolve(file));
    const binary = join(scratch, name === 'work' ? 'program' : name);
    const build = spawnSync('gcc', ['-w', '-O0', '-pthread', ...flags, base, '-o', binary, '-lm'], { cwd: dir });
    if (build.error) throw new Error('gcc is missing');
    const environment = {
      PATH: '/usr/local/bin:/usr/bin:/bin',
      HOME: '/home/user',
      USER: 'user',
      LOGNAME: 'user',
      LANG: 'C.UTF-8',
    };
    return build.status === 0 ? runForTranscript([binary], join(scratch, 'work'), environment, id) : undefined;
  });
}
