import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

export interface Directives {
  /** From a comment `flags: -std=c99 -DX`. */
  flags: string[];
  /** From a comment `user: root`. */
  user?: string;
  /** From a comment `notices: notice.notModelled`: the id of each notice that Sysglass gives about the run. */
  notices: string[];
}

/** What a test program asks for in its first lines. */
export function directivesOf(source: string): Directives {
  const head = source.split('\n', 8).join('\n');
  const flags = /(?:\/\/|\/\*) flags:((?: -\S+)+)/.exec(head)?.[1].trim().split(' ') ?? [];
  const notices = /(?:\/\/|\/\*) notices:((?: [\w.]+)+)/.exec(head)?.[1].trim().split(' ') ?? [];
  return { flags, notices, user: /(?:\/\/|\/\*) user: (\w+)/.exec(head)?.[1] };
}

/** The form of a `.out` file: stdout, then the exit status as a shell reports it. */
export function transcript(stdout: string, status: number): string {
  return `${stdout}[exit ${status}]\n`;
}

/** The given `.c` files, and those under the given folders. */
export function programsIn(paths: readonly string[]): string[] {
  return paths.flatMap((path) => {
    if (!statSync(path).isDirectory()) return [path];
    return readdirSync(path, { recursive: true, encoding: 'utf8' })
      .filter((name) => name.endsWith('.c'))
      .sort()
      .map((name) => join(path, name));
  });
}
