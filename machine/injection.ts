import { FilterError, parseCallFilter } from '../analysis/trace/filter';
import { Errno, type ErrnoName } from '../common/constants/errno';
import { FileType } from '../common/constants/files';
import { Signal, SignalOrigin } from '../common/constants/signals';
import { ERRNO_NAMES } from '../kernel/errors';
import { sendToThread } from '../kernel/signal/sending';
import { allSyscalls } from '../kernel/syscalls/all';
import type { Call, Outcome } from '../kernel/syscalls/entry/call';

interface Rule {
  readonly calls: ReadonlySet<string>;
  /** A negative errno, or a made-up result. */
  result?: number;
  signal?: number;
  /** The most bytes to move; zero means half. */
  short?: number;
  when: { first: number; last: number; step: number };
  /** How often each thread has made each of the calls. */
  readonly counts: Map<string, number>;
}

function refuse(expression: string, reason: string): never {
  throw new FilterError(`invalid inject '${expression}': ${reason}`);
}

function parseWhen(expression: string, text: string): Rule['when'] {
  const [, first, last, plus, step] =
    /^([1-9]\d*)(?:\.\.([1-9]\d*))?(\+([1-9]\d*)?)?$/.exec(text) ??
    refuse(expression, 'when is FIRST[..LAST][+[STEP]]');
  return { first: Number(first), last: Number(last ?? (plus ? Infinity : first)), step: Number(step ?? 1) };
}

function applySetting(rule: Rule, expression: string, setting: string): void {
  const [key, value = ''] = setting.split('=');
  const number = /^\d+$/.test(value) ? Number(value) : undefined;
  if (key === 'error') {
    const errno = Errno[
      (ERRNO_NAMES.get(number ?? 0) ?? value.toUpperCase().replace('EWOULDBLOCK', 'EAGAIN')) as ErrnoName
    ] as number | undefined;
    rule.result = -(errno ?? refuse(expression, `'${value}' is no errno`));
  } else if (key === 'signal') {
    const named = Signal[value.toUpperCase().replace(/^(SIG)?/, 'SIG') as keyof typeof Signal] as number | undefined;
    rule.signal = named ?? (number && number <= 64 ? number : refuse(expression, `'${value}' is no signal`));
  } else if (key === 'retval') rule.result = number ?? refuse(expression, 'retval is a whole number');
  else if (key === 'short') rule.short = value === '' ? 0 : (number ?? refuse(expression, 'short is a count of bytes'));
  else if (key === 'when') rule.when = parseWhen(expression, value);
  else refuse(expression, `'${key}' is not error, retval, signal, short or when`);
}

function parseRule(expression: string): Rule {
  const [set, ...settings] = expression.replace(/^(inject|fault)=/, '').split(':');
  const calls = new Set(
    allSyscalls()
      .filter(parseCallFilter(set))
      .map(({ name }) => name),
  );
  const rule: Rule = { calls, when: { first: 1, last: Infinity, step: 1 }, counts: new Map() };
  if (expression.startsWith('fault=')) rule.result = -Errno.ENOSYS;
  for (const setting of settings) applySetting(rule, expression, setting);
  if ((rule.result ?? rule.signal ?? rule.short) === undefined)
    refuse(expression, 'it needs error, retval, signal or short');
  return rule;
}

/** Linux interrupts only calls that wait, and never input or output on a regular file. */
function couldBeInterrupted(call: Call): boolean {
  const { traits } = call.syscall;
  const files = [call.fileUsedAs('source'), call.fileUsedAs('destination')].filter((file) => file !== undefined);
  const isOnRegularFiles = files.length > 0 && files.every(({ inode }) => inode.type === FileType.S_IFREG);
  return traits.isInterruptible && !isOnRegularFiles;
}

function applies({ calls, result, short, when, counts }: Rule, call: Call): boolean {
  const { name } = call.syscall;
  if (
    !calls.has(name) ||
    (result === -Errno.EINTR && !couldBeInterrupted(call)) ||
    (short !== undefined && call.argument('byteCount') === undefined)
  )
    return false;
  const key = `${call.thread.id} ${name}`;
  const count = (counts.get(key) ?? 0) + 1;
  counts.set(key, count);
  return count >= when.first && count <= when.last && (count - when.first) % when.step === 0;
}

/** Makes chosen calls fail or fall short, in the syntax of strace's `-e inject=`. A bad expression is a `FilterError`. */
export class Injector {
  private readonly rules: Rule[];
  /** The shortened count of each thread's call, which holds for all its attempts. */
  private readonly shortened = new Map<number, number>();

  constructor(expressions: readonly string[]) {
    this.rules = expressions.map(parseRule);
  }

  intercept(call: Call): Outcome | undefined {
    const { thread, syscall, args } = call;
    if (call.attempts === 0) {
      this.shortened.delete(thread.id);
      const rule = this.rules.filter((each) => applies(each, call)).at(-1);
      if (rule?.signal) sendToThread(thread, { signal: rule.signal, code: SignalOrigin.SI_KERNEL });
      const asked = call.argument('byteCount') ?? 0;
      const count = rule?.short === undefined ? asked : rule.short || Math.ceil(asked / 2);
      if (count < asked) this.shortened.set(thread.id, count);
      if (rule?.result !== undefined || count < asked) call.injected = true;
      if (rule?.result !== undefined) return rule.result;
    }
    const count = this.shortened.get(thread.id);
    if (count === undefined) return undefined;
    return syscall.handler(call, ...args.with(syscall.traits.indexOf.byteCount!, count));
  }
}
