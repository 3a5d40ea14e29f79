import { ErrnoMessages } from '../../common/constants/errno';
import { FileType } from '../../common/constants/files';
import { SyscallNumbers } from '../../common/constants/syscall-numbers';
import { ERRNO_NAMES, SystemError } from '../../kernel/errors';
import type { Observer } from '../../kernel/observer';
import type { Process } from '../../kernel/process/process';
import type { Thread } from '../../kernel/process/thread';
import { showSignalInfo } from '../../kernel/signal/show-info';
import { signalName, type SignalInfo } from '../../kernel/signal/signal-info';
import { quote, showAddress, type Argument, type ShowContext } from '../../kernel/syscalls/entry/arguments';
import type { Call } from '../../kernel/syscalls/entry/call';
import type { Syscall } from '../../kernel/syscalls/entry/row';
import { showSyncObject } from '../threads/describe';
import type { CallEvent, TraceEvent } from './event';

export interface TraceOptions {
  /** strace's `-s`. */
  readonly stringLimit?: number;
  /** strace's `-y`. */
  readonly showsPaths?: boolean;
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

function pipeOf({ syscall, args, process }: Call): number | undefined {
  const inode = syscall.args[0]?.role === 'descriptor' ? process.descriptors.find(args[0])?.file.inode : undefined;
  return inode?.type === FileType.S_IFIFO ? inode.number : undefined;
}

/** Turns what the kernel does into trace events. Inputs are decoded on entry, and outputs on exit. */
export class Tracer implements Observer {
  /** The latest call of each thread. It is keyed by thread id, which a restored checkpoint keeps. */
  private readonly entered = new Map<number, { call: Call; shown: Shown }>();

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

  private inputsOf(call: Call): Shown {
    const known = this.entered.get(call.thread.id);
    if (known?.call === call) return known.shown;
    const context = this.context(call, 0);
    const kinds = kindsOf(call);
    const shown: Shown = [];
    for (let index = 0; index < kinds.length; index++)
      shown.push(kinds[index].isOutput ? undefined : show(kinds[index], call.args[index], context));
    return shown;
  }

  /** The event of a call, with the arguments that are known so far and no outcome. */
  private eventOf(call: Call, kind: CallEvent['kind'], shown: Shown): Mutable<CallEvent> {
    const { thread, syscall, kernel } = call;
    const kinds = kindsOf(call);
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
      pipe: pipeOf(call),
    };
  }

  callEntered(call: Call): void {
    if (this.wants(call)) this.entered.set(call.thread.id, { call, shown: this.inputsOf(call) });
  }

  callBlocked(call: Call): void {
    if (this.wants(call)) this.emit(this.eventOf(call, 'unfinished', this.inputsOf(call)), call);
  }

  callFinished(call: Call, result: number | undefined): void {
    if (!this.wants(call)) return;
    const { args, syscall } = call;
    const kinds = kindsOf(call);
    const succeeded = result !== undefined && result >= 0;
    const context = this.context(call, result ?? 0);
    const shown = this.inputsOf(call);
    for (let index = 0; index < kinds.length; index++)
      if (kinds[index].isOutput)
        shown[index] = succeeded ? show(kinds[index], args[index], context) : showAddress(args[index]);
    const event = this.eventOf(call, call.attempts > 0 ? 'resumed' : 'call', shown);
    const errno = (event.errno = succeeded ? undefined : ERRNO_NAMES.get(-(result ?? 0)));
    event.result = errno ? -1 : result;
    if (result === undefined) event.outcome = call.willRestart ? RESTART : '?';
    else if (errno) event.outcome = `-1 ${errno} (${ErrnoMessages[errno]})`;
    else event.outcome = (syscall.result && show(syscall.result, result, context)) ?? String(result);
    if (call.injected) event.outcome += ' (INJECTED)';
    this.emit(event, call);
  }

  signalTaken({ id, kernel, callSite }: Thread, info: SignalInfo, effect: string): void {
    const name = signalName(info.signal);
    const { moment, now } = kernel.clock;
    if (name !== 'SIGKILL')
      this.emit({
        kind: 'signal',
        pid: id,
        moment,
        time: now,
        site: info.fault ? undefined : callSite,
        name,
        info: showSignalInfo(info),
        stops: effect === 'stop',
      });
  }

  /** strace starts with the `execve` that launched the program. */
  threadCreated({ id, process, kernel }: Thread, creator: Thread | undefined): void {
    const syscall = kernel.hardware.syscalls.numbered(SyscallNumbers.SYS_execve);
    if (creator || this.options.wants?.(syscall) === false) return;
    const { executablePath, argv, environment } = process;
    const shown = argv.map((text) => quote(text, this.options.stringLimit ?? DEFAULT_STRING_LIMIT));
    const args = [
      quote(executablePath),
      `[${shown.join(', ')}]`,
      `${showAddress(process.threads[0].launch!.args[2])} /* ${environment.length} vars */`,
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
