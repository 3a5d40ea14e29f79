import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { SyscallNumbers } from '../../common/constants/syscall-numbers';
import { allSyscalls } from '../../kernel/syscalls/all';
import type { Syscall } from '../../kernel/syscalls/entry/row';
import { GAPS } from './gaps';

const ROOT = join(__dirname, '..', '..');
export const SUPPORT_PAGE = join(ROOT, 'docs', 'support.md');

const LINUX_CALLS = Object.keys(SyscallNumbers).map((key) => key.slice('SYS_'.length));
/** A call goes under the first of these that is among its classes. */
const GROUPS = {
  network: 'Sockets',
  ipc: 'System V IPC',
  memory: 'Memory',
  process: 'Processes',
  signal: 'Signals',
  file: 'Files by name',
  desc: 'Descriptors',
  creds: 'Users and groups',
  clock: 'Clocks',
};
const OTHER_GROUP = 'Others';

/** The text of each source file, by its path under the folder. */
export function sourcesIn(folder: string): [path: string, text: string][] {
  return readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
    .filter((path) => /\.(c|ts)$/.test(path))
    .map((path) => [path.replaceAll(sep, '/'), readFileSync(join(ROOT, folder, path), 'utf8')]);
}

function list(names: readonly string[]): string {
  return [...new Set(names)]
    .sort()
    .map((name) => `\`${name}\``)
    .join(' ');
}

function groupOf({ classes }: Syscall): string {
  return Object.entries(GROUPS).find(([key]) => classes.some((own) => own === key))?.[1] ?? OTHER_GROUP;
}

function supportedRows(calls: readonly Syscall[]): string[] {
  return [...Object.values(GROUPS), OTHER_GROUP].map(
    (group) => `| ${group} | ${list(calls.filter((call) => groupOf(call) === group).map(({ name }) => name))} |`,
  );
}

/** Calls that lack the same cases share a row. */
function partialRows(names: readonly string[]): string[] {
  const gaps = Object.values(GAPS).flat();
  const casesOf = (name: string): string =>
    gaps.flatMap(([calls, cases]) => (calls.some((call) => call === name) ? [cases] : [])).join('; ');
  return [...new Set(names.map(casesOf))]
    .map((cases) => `| ${list(names.filter((name) => casesOf(name) === cases))} | ${cases} |`)
    .sort();
}

/** They say so themselves, or wrap a system call that is missing. */
function missingFunctions(missingCalls: readonly string[]): string[] {
  const text = sourcesIn('userland/libc')
    .map(([, source]) => source)
    .join('');
  const namesMatching = (pattern: RegExp): string[] => [...text.matchAll(pattern)].map(([, name]) => name);
  return [
    ...namesMatching(/(?:__not_modelled|null_result|fail_to_load)\("(\w+)"\)/g),
    ...namesMatching(/SYSCALL\((\w+)/g).filter((name) => missingCalls.includes(name)),
  ];
}

export function supportPage(): string {
  const modelled = allSyscalls().filter(({ name }) => LINUX_CALLS.includes(name));
  const partial: string[] = [
    ...new Set(
      Object.values(GAPS)
        .flat()
        .flatMap(([calls]) => calls),
    ),
  ];
  const whole = modelled.filter(({ name }) => !partial.includes(name));
  const missing = LINUX_CALLS.filter((name) => !modelled.some((call) => call.name === name));
  return `# Supported calls

Of the ${LINUX_CALLS.length} system calls of x86-64 Linux, ${whole.length} are supported, ${partial.length} are partly supported and ${missing.length} are not modelled.
What is not modelled fails with \`ENOSYS\`, and Sysglass says so once.
\`npx tsx scripts/support-table.ts\` writes this page from the kernel's table of calls and the library's sources.

## Supported

| Group | System calls |
|---|---|
${supportedRows(whole).join('\n')}

## Partly supported

| System calls | Not modelled |
|---|---|
${partialRows(partial).join('\n')}

## Not modelled

Library functions such as \`utime\` and \`eventfd\` work through newer calls than those that bear their names.

| Kind | Names |
|---|---|
| Library functions that link, and fail when called | ${list(missingFunctions(missing))} |
| System calls | ${list(missing)} |
`;
}
