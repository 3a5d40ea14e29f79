import { ErrnoMessages } from '../constants/errno';
import { FileType } from '../constants/files';
import { SyscallNumbers } from '../constants/syscall-numbers';
import { ERRNO_NAMES, SystemError } from '../errors';
import type { Observer } from '../observer';
import type { Process } from '../process/process';
import type { Thread } from '../process/thread';
import { signalName, type SignalInfo } from '../signal/signal-info';
import { quote, showAddress, type Argument, type ShowContext } from '../syscall/arguments';
import type { Call } from '../syscall/call';
import type { Syscall } from '../syscall/syscall';
import { syscallNumbered } from '../syscalls/table';
import type { CallEvent, TraceEvent } from './event';
import { showSignalInfo } from './show-signal';

export interface TraceOptions {
  /** strace's `-s`. */
  readonly stringLimit?: number;
  /** strace's `-y`. */
  readonly showsPaths?: boolean;
  readonly wants?: (syscall: Syscall) => boolean;
}

const DEFAULT_STRING_LIMIT = 32;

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
  return args.some(({ kindFor }) => kindFor) ? args.map((argument) => argument.kindFor?.(call) ?? argument) : args;
}

function pipeOf({ syscall, args, process }: Call): number | undefined {
  const inode = syscall.args[0]?.role === 'descriptor' ? process.descriptors.find(args[0])?.file.inode : undefined;
  return inode?.type === FileType.S_IFIFO ? inode.number : undefined;
}

/** Turns what the kernel does into trace events. Inputs are decoded on entry, and outputs on exit. */
export class Tracer implements Observer {
  /** Each argument of the calls that are under way. It is keyed by thread id, which a restored checkpoint keeps. */
  private readonly entered = new Map<number, { call: Call; shown: (string | undefined)[] }>();

  constructor(
    private readonly emit: (event: TraceEvent, call?: Call) => void,
    private readonly options: TraceOptions = {},
  ) {}

  private wants({ syscall }: Call): boolean {
    return !syscall.untraced && (this.options.wants?.(syscall) ?? true);
  }

  private context(call: Call, result: number): ShowContext {
    const { stringLimit = DEFAULT_STRING_LIMIT, showsPaths = false } = this.options;
    return { call, memory: call.process.unobservedMemory, result, stringLimit, showsPaths };
  }

  private inputsOf(call: Call): (string | undefined)[] {
    const known = this.entered.get(call.thread.id);
    if (known?.call === call) return known.shown;
    const context = this.context(call, 0);
    return kindsOf(call).map((argument, index) =>
      argument.isOutput ? undefined : show(argument, call.args[index], context),
    );
  }

  private callEvent(
    call: Call,
    kind: CallEvent['kind'],
    shown: (string | undefined)[],
    ending: Pick<CallEvent, 'result' | 'errno' | 'outcome'>,
  ): CallEvent {
    const { thread, syscall, kernel } = call;
    const firstOutput = kindsOf(call).findIndex(({ isOutput }) => isOutput);
    const onEntry = shown.slice(0, firstOutput < 0 ? undefined : firstOutput).filter((text) => text !== undefined);
    return {
      kind,
      pid: thread.id,
      moment: kernel.clock.moment,
      time: kernel.clock.now,
      site: call.site,
      name: syscall.name,
      args: kind === 'unfinished' ? onEntry : shown.filter((text) => text !== undefined),
      entryCount: onEntry.length,
      hasOutputs: firstOutput >= 0,
      result: ending.result,
      errno: ending.errno,
      outcome: ending.outcome + (call.injected && kind !== 'unfinished' ? ' (INJECTED)' : ''),
      injected: call.injected,
      pipe: pipeOf(call),
    };
  }

  callEntered(call: Call): void {
    if (this.wants(call)) this.entered.set(call.thread.id, { call, shown: this.inputsOf(call) });
  }

  callBlocked(call: Call): void {
    if (this.wants(call)) this.emit(this.callEvent(call, 'unfinished', this.inputsOf(call), { outcome: '' }), call);
  }

  callFinished(call: Call, result: number | undefined): void {
    if (!this.wants(call)) return;
    const { args } = call;
    const kinds = kindsOf(call);
    const succeeded = result !== undefined && result >= 0;
    const context = this.context(call, result ?? 0);
    const shown = this.inputsOf(call).map((text, index) => {
      if (!kinds[index].isOutput) return text;
      return succeeded ? show(kinds[index], args[index], context) : showAddress(args[index]);
    });
    this.entered.delete(call.thread.id);
    this.emit(
      this.callEvent(call, call.attempts > 0 ? 'resumed' : 'call', shown, this.ending(call, result, context)),
      call,
    );
  }

  private ending(
    { syscall, willRestart }: Call,
    result: number | undefined,
    context: ShowContext,
  ): Pick<CallEvent, 'result' | 'errno' | 'outcome'> {
    if (result === undefined)
      return { outcome: willRestart ? '? ERESTARTSYS (To be restarted if SA_RESTART is set)' : '?' };
    const errno = ERRNO_NAMES.get(-result);
    if (errno) return { result: -1, errno, outcome: `-1 ${errno} (${ErrnoMessages[errno]})` };
    return { result, outcome: (syscall.result && show(syscall.result, result, context)) ?? String(result) };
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
    const syscall = syscallNumbered(SyscallNumbers.SYS_execve);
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
