import { SyscallNumbers } from '../../common/constants/syscall-numbers';
import { allSyscalls } from '../../kernel/syscalls/all';
import type { Syscall, SyscallClass } from '../../kernel/syscalls/entry/row';

const CLASSES = new Map<string, SyscallClass>([
  ...(['file', 'desc', 'process', 'signal', 'ipc', 'network', 'memory', 'creds', 'clock'] as const).map(
    (name) => [name, name] as const,
  ),
  ['net', 'network'],
]);

/** Library functions that reach the kernel under another name, so that asking for `open` does not silently show nothing. */
const ALSO: Record<string, readonly string[]> = {
  open: ['openat'],
  creat: ['openat'],
  pipe: ['pipe2'],
  fork: ['clone', 'vfork'],
  stat: ['newfstatat'],
  lstat: ['newfstatat'],
  fstat: ['newfstatat'],
  nanosleep: ['clock_nanosleep'],
  exit: ['exit_group'],
  wait: ['wait4'],
  waitpid: ['wait4'],
  sigaction: ['rt_sigaction'],
  sigprocmask: ['rt_sigprocmask'],
  select: ['pselect6'],
  semop: ['semtimedop'],
};

export class FilterError extends Error {}

function matcher(word: string): (syscall: Syscall) => boolean {
  if (word === 'all' || word === 'none') return () => word === 'all';
  const wanted = CLASSES.get(word.replace(/^%/, ''));
  if (wanted) return ({ classes }) => classes.includes(wanted);
  if (word === 'futex') return ({ name, traits }) => name === word || traits.standsForFutex === true;
  if (allSyscalls().some(({ name }) => name === word) && !Object.hasOwn(ALSO, word)) return ({ name }) => name === word;
  const others = Object.hasOwn(ALSO, word) ? ALSO[word] : [];
  if (others.length === 0 && !(`SYS_${word}` in SyscallNumbers)) throw new FilterError(`invalid system call '${word}'`);
  return ({ name }) => name === word || others.includes(name);
}

/** Reads a set of calls in strace's syntax, such as `open,read`, `%file` or `!write`. */
export function parseCallFilter(text: string): (syscall: Syscall) => boolean {
  const negated = text.startsWith('!');
  const matchers = text
    .slice(Number(negated))
    .split(',')
    .map((word) => matcher(word.trim()));
  return (syscall) => matchers.some((matches) => matches(syscall)) !== negated;
}
