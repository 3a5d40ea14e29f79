import type { Member } from '../../common';
import type { Expression, TranslationUnit, Variable } from '../../compiler';

/** What a plain integer stands for. */
export type Meaning = 'descriptor' | 'status' | 'signal' | 'errno' | 'mode' | 'time' | 'port' | 'ipv4';

/** A variable or a member, by where it is declared. */
export interface Origin {
  readonly name: string;
  readonly file: string;
  readonly line: number;
}

export type Origins = ReadonlyMap<string, Meaning>;

export function originKey({ name, file, line }: Origin): string {
  return `${name}:${line}:${file}`;
}

export function originOf({ name = '', at }: Variable | Member): Origin {
  return { name, file: at.file.path, line: at.file.lineAt(at.offset) };
}

const RESULT = -1;

/** Where library functions take or give such integers: the position, the meaning, and the functions. */
const USES: readonly (readonly [number, Meaning, string])[] = [
  [
    RESULT,
    'descriptor',
    `open openat creat dup dup2 dup3 socket accept accept4 fileno dirfd mkstemp shm_open memfd_create mq_open
    posix_openpt epoll_create epoll_create1 eventfd timerfd_create signalfd inotify_init`,
  ],
  [
    0,
    'descriptor',
    `read write pread pwrite readv writev close lseek dup dup2 dup3 pipe pipe2 fcntl flock lockf ioctl fstat fsync
    ftruncate fchmod fchown fchdir fdopen fdopendir dprintf isatty tcgetattr tcsetattr bind listen accept connect send
    recv sendto recvfrom shutdown setsockopt getsockopt epoll_ctl epoll_wait`,
  ],
  [1, 'descriptor', 'dup2 dup3'],
  [3, 'descriptor', 'socketpair'],
  [4, 'descriptor', 'mmap'],
  [RESULT, 'status', 'system pclose'],
  [0, 'status', 'wait wait3'],
  [1, 'status', 'waitpid wait4'],
  [0, 'signal', 'raise signal sigaction strsignal psignal'],
  [1, 'signal', 'kill killpg pthread_kill sigqueue sigwait sigaddset sigdelset sigismember'],
  [0, 'errno', 'strerror'],
];

const MEANINGS = new Map(
  USES.flatMap(([position, meaning, names]) =>
    names.split(/\s+/).map((name) => [`${name}:${position}`, meaning] as const),
  ),
);

function withoutCasts(node: Expression): Expression {
  return node.kind === 'cast' || node.kind === 'address' ? withoutCasts(node.operand) : node;
}

export function calleeName(node: Expression): string | undefined {
  const callee = node.kind === 'call' ? withoutCasts(node.callee) : undefined;
  return callee?.kind === 'variable' ? callee.variable.name : undefined;
}

/** The variable or member that an expression names, or names an element of. */
export function rootOf(expression: Expression): Variable | Member | undefined {
  const node = withoutCasts(expression);
  if (node.kind === 'variable') return node.variable;
  if (node.kind === 'member') return node.member;
  if (node.kind === 'dereference') return rootOf(node.operand);
  return node.kind === 'binary' && node.type.kind === 'pointer' ? rootOf(node.left) : undefined;
}

/** Fields that lead out of a function's tree. */
const LINKS = new Set([
  'type',
  'at',
  'end',
  'variable',
  'member',
  'label',
  'breakLabel',
  'continueLabel',
  'cases',
  'bytes',
]);

class Finder {
  readonly found = new Map<string, Meaning>();
  /** Pairs of which one is copied into the other. */
  readonly copies: [string, string][] = [];

  constructor(private readonly unit: TranslationUnit) {}

  private note(target: Variable | Member | undefined, meaning: Meaning | undefined): void {
    if (target && meaning && !this.found.has(originKey(originOf(target))))
      this.found.set(originKey(originOf(target)), meaning);
  }

  private parametersOf(name: string | undefined): Variable[] {
    return (
      this.unit.functions.find(({ variable }) => variable.name === name)?.parameters.map(({ variable }) => variable) ??
      []
    );
  }

  private noteStore(target: Variable | Member | undefined, expression: Expression): void {
    const value = withoutCasts(expression);
    const isErrno = value.kind === 'dereference' && calleeName(value.operand) === '__errno_location';
    this.note(target, isErrno ? 'errno' : MEANINGS.get(`${calleeName(value)}:${RESULT}`));
    const source = rootOf(value);
    if (target && source) this.copies.push([originKey(originOf(source)), originKey(originOf(target))]);
    if (target?.name === 'sa_handler' || target?.name === 'sa_sigaction')
      this.note(this.parametersOf(source?.name)[0], 'signal');
  }

  private noteCall(call: Expression & { kind: 'call' }): void {
    const name = calleeName(call);
    const parameters = this.parametersOf(name);
    call.args.forEach((argument, position) => {
      if (parameters.length > 0) this.noteStore(parameters[position], argument);
      else this.note(rootOf(argument), MEANINGS.get(`${name}:${position}`));
    });
    if (name === 'signal' && call.args[1]) this.note(this.parametersOf(rootOf(call.args[1])?.name)[0], 'signal');
  }

  visit(tree: object): void {
    const node = tree as Expression | { kind: 'declaration'; variable: Variable };
    if (node.kind === 'call') this.noteCall(node);
    else if (node.kind === 'assign') this.noteStore(rootOf(node.target), node.value);
    else if (node.kind === 'declaration') {
      for (const initial of node.variable.initializer ?? []) {
        if ('value' in initial && node.variable.type.kind !== 'record') this.noteStore(node.variable, initial.value);
        this.visit(initial);
      }
    }
    for (const [field, child] of Object.entries(tree))
      if (child && typeof child === 'object' && !LINKS.has(field)) this.visit(child);
  }
}

/** Finds the integers that a file exchanges with the library as descriptors, wait statuses, signals or errnos. */
export function findOrigins(unit: TranslationUnit | undefined): Origins {
  if (!unit) return new Map();
  const finder = new Finder(unit);
  const { found, copies } = finder;
  for (const { body, variable } of unit.functions) if (!variable.at.file.isSystem) finder.visit(body);
  for (let known = 0; known < found.size;) {
    known = found.size;
    for (const [from, to] of copies) if (found.has(from) && !found.has(to)) found.set(to, found.get(from)!);
  }
  return found;
}
