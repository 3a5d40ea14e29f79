import { decodeText } from '../../common/bytes';
import { ErrnoMessages } from '../../common/constants/errno';
import { Signal } from '../../common/constants/signals';
import { SyscallNumbers } from '../../common/constants/syscall-numbers';
import { ERRNO_NAMES, SystemError } from '../../kernel/errors';
import type { Pipe } from '../../kernel/files/pipe';
import type { Observer } from '../../kernel/observer';
import type { Process } from '../../kernel/process/process';
import type { Thread } from '../../kernel/process/thread';
import { showSignalInfo } from '../../kernel/signal/show-info';
import { signalName, type SignalInfo } from '../../kernel/signal/signal-info';
import { quote, showAddress, type Argument, type ShowContext } from '../../kernel/syscalls/entry/arguments';
import type { Call } from '../../kernel/syscalls/entry/call';
import type { Syscall } from '../../kernel/syscalls/entry/row';
import { showSyncObject } from '../threads/describe';
import { argumentFacts } from './argument-facts';
import type { CallEvent, TraceEvent } from './event';
import { addSpan, type EventFacts, type PipeSpan } from './facts';

export interface TraceOptions {
  /** strace's `-s`. */
  readonly stringLimit?: number;
  /** strace's `-y`. */
  readonly showsPaths?: boolean;
  /** Calls get no `facts`, which saves time where they are only printed. */
  readonly omitsFacts?: boolean;
  readonly wants?: (syscall: Syscall) => boolean;
}

/** The text of each argument of a call. Undefined leaves one out. */
type Shown = (string | undefined)[];
type Mutable<T> = { -readonly [Key in keyof T]: T[Key] };

const DEFAULT_STRING_LIMIT = 32;
const RESTART = '? ERESTARTSYS (To be restarted if SA_RESTART is set)';

function show(argument: Argument, value: number, context: ShowContext): string | undefined {
  try {
    return argument.show(value, context);
  } catch (error) {
    if (!(error instanceof SystemError)) throw error;
    return showAddress(value);
  }
}

function kindsOf(call: Call): readonly Argument[] {
  const { args } = call.syscall;
  for (const { kindFor } of args) if (kindFor) return args.map((argument) => argument.kindFor?.(call) ?? argument);
  return args;
}

/** A call that is under way. */
interface Entry {
  readonly call: Call;
  readonly kinds: readonly Argument[];
  readonly shown: Shown;
  /** Those that the call's next event will have. */
  facts: EventFacts | undefined;
}

/** Turns what the kernel does into trace events. Inputs are decoded on entry, and outputs on exit. */
export class Tracer implements Observer {
  /** The latest call of each thread. It is keyed by thread id, which a restored checkpoint keeps. */
  private readonly entered = new Map<number, Entry>();

  constructor(
    private readonly emit: (event: TraceEvent, call?: Call) => void,
    private readonly options: TraceOptions = {},
  ) {}

  private wants({ syscall }: Call): boolean {
    return !syscall.untraced && (this.options.wants?.(syscall) ?? true);
  }

  private context(call: Call, result: number): ShowContext {
    const { stringLimit = DEFAULT_STRING_LIMIT, showsPaths = false } = this.options;
    return { call, memory: call.process.unobservedMemory, result, stringLimit, showsPaths, showSyncObject };
  }

  /** It is made on entry, or when a call of a restored checkpoint is first heard of. */
  private entryOf(call: Call): Entry {
    const known = this.entered.get(call.thread.id);
    if (known?.call === call) return known;
    const context = this.context(call, 0);
    const kinds = kindsOf(call);
    const shown: Shown = [];
    for (let index = 0; index < kinds.length; index++)
      shown.push(kinds[index].isOutput ? undefined : show(kinds[index], call.args[index], context));
    const entry = { call, kinds, shown, facts: this.options.omitsFacts ? undefined : argumentFacts(call) };
    this.entered.set(call.thread.id, entry);
    return entry;
  }

  private factsOf(call: Call): EventFacts | undefined {
    return this.wants(call) ? this.entryOf(call).facts : undefined;
  }

  /** The event of a call, with the arguments that are known so far and no outcome. */
  private eventOf({ call, kinds, shown, facts }: Entry, kind: CallEvent['kind']): Mutable<CallEvent> {
    const { thread, syscall, kernel } = call;
    const args: string[] = [];
    let entryCount = 0;
    let hasOutputs = false;
    for (let index = 0; index < shown.length; index++) {
      const text = shown[index];
      hasOutputs ||= kinds[index].isOutput === true;
      if (text === undefined || (hasOutputs && kind === 'unfinished')) continue;
      args.push(text);
      if (!hasOutputs) entryCount++;
    }
    return {
      kind,
      pid: thread.id,
      moment: kernel.clock.moment,
      time: kernel.clock.now,
      site: call.site,
      name: syscall.name,
      args,
      entryCount,
      hasOutputs,
      result: undefined,
      errno: undefined,
      outcome: '',
      injected: call.injected,
      willRestart: call.willRestart,
      facts,
    };
  }

  callEntered(call: Call): void {
    if (this.wants(call)) this.entryOf(call);
  }

  callBlocked(call: Call): void {
    if (!this.wants(call)) return;
    const entry = this.entryOf(call);
    this.emit(this.eventOf(entry, 'unfinished'), call);
    if (entry.facts) entry.facts = argumentFacts(call);
  }

  pipeUsed(call: Call, { number: pipe }: Pipe, direction: PipeSpan['direction'], start: number, end: number): void {
    const facts = this.factsOf(call);
    if (!facts) return;
    const span = { pipe, direction, start, end };
    if (facts.pipeSpans) addSpan(facts.pipeSpans, span);
    else facts.pipeSpans = [span];
  }

  childReaped(call: Call, { pid }: Process): void {
    const facts = this.factsOf(call);
    if (facts) facts.reaped = pid;
  }

  signalSent(call: Call, target: number, { signal, sentAt }: SignalInfo): void {
    const facts = this.factsOf(call);
    if (!facts) return;
    facts.signalSent ??= { name: signalName(signal), targets: [], sentAt: sentAt! };
    facts.signalSent.targets.push(target);
  }

  callFinished(call: Call, result: number | undefined): void {
    if (!this.wants(call)) return;
    const { args, syscall } = call;
    const succeeded = result !== undefined && result >= 0;
    const context = this.context(call, result ?? 0);
    const entry = this.entryOf(call);
    const { kinds, shown, facts } = entry;
    if (facts && succeeded && syscall.traits.returnsByteCount) facts.bytes = result;
    for (let index = 0; index < kinds.length; index++)
      if (kinds[index].isOutput)
        shown[index] = succeeded ? show(kinds[index], args[index], context) : showAddress(args[index]);
    const event = this.eventOf(entry, call.attempts > 0 ? 'resumed' : 'call');
    const errno = (event.errno = succeeded ? undefined : ERRNO_NAMES.get(-(result ?? 0)));
    event.result = errno ? -1 : result;
    if (result === undefined) event.outcome = call.willRestart ? RESTART : '?';
    else if (errno) event.outcome = `-1 ${errno} (${ErrnoMessages[errno]})`;
    else event.outcome = (syscall.result && show(syscall.result, result, context)) ?? String(result);
    if (call.injected) event.outcome += ' (INJECTED)';
    this.emit(event, call);
  }

  signalTaken({ id, kernel, callSite }: Thread, info: SignalInfo, effect: string): void {
    const { signal, pid, sentAt } = info;
    const { moment, now } = kernel.clock;
    if (signal !== Signal.SIGKILL)
      this.emit({
        kind: 'signal',
        pid: id,
        moment,
        time: now,
        site: info.fault ? undefined : callSite,
        name: signalName(signal),
        info: showSignalInfo(info),
        stops: effect === 'stop',
        facts: sentAt === undefined ? undefined : { signalFrom: { pid, sentAt } },
      });
  }

  threadCreated(thread: Thread, creator: Thread | undefined): void {
    if (!creator) return this.emitLaunch(thread);
    const facts = creator.call && this.factsOf(creator.call);
    if (facts) facts.child = { id: thread.id, isThread: thread.process === creator.process };
  }

  /** strace starts with the `execve` that launched the program. */
  private emitLaunch({ id, process, kernel }: Thread): void {
    const syscall = kernel.hardware.syscalls.numbered(SyscallNumbers.SYS_execve);
    if (this.options.wants?.(syscall) === false) return;
    const { executablePath, argv, environment } = process;
    const shown = argv.map((text) => quote(text, this.options.stringLimit ?? DEFAULT_STRING_LIMIT));
    const args = [
      quote(executablePath),
      `[${shown.join(', ')}]`,
      `${showAddress(process.threads[0].entryCall!.args[2])} /* ${environment.length} vars */`,
    ];
    const when = { pid: id, moment: kernel.clock.moment, time: kernel.clock.now };
    this.emit({
      kind: 'call',
      ...when,
      name: syscall.name,
      args,
      entryCount: args.length,
      hasOutputs: false,
      result: 0,
      outcome: '0',
      facts: { paths: [{ path: decodeText(executablePath) }] },
    });
  }

  threadEnding({ id, process, kernel }: Thread): void {
    this.entered.delete(id);
    if (id !== process.pid)
      this.emit({ kind: 'exit', pid: id, moment: kernel.clock.moment, time: kernel.clock.now, status: 0 });
  }

  processEnded({ pid, kernel, exitStatus = 0 }: Process): void {
    const ending =
      exitStatus & 0x7f
        ? { signal: signalName(exitStatus & 0x7f), dumpsCore: (exitStatus & 0x80) !== 0 }
        : { status: exitStatus >> 8 };
    this.emit({ kind: 'exit', pid, moment: kernel.clock.moment, time: kernel.clock.now, ...ending });
  }
}
