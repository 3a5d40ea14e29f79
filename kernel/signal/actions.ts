/**
 * What a process does with each signal: the default, ignore it, or run a handler. All its threads share these actions.
 *
 * The default for most signals is to end the process. Four stop it, and four, SIGCHLD among them, are ignored. SIGKILL
 * and SIGSTOP cannot be handled, ignored or blocked.
 */
import { Signal } from '../../common/constants/signals';
import type { Process } from '../process/process';
import { signalBit } from './signal-info';

export const SIG_DFL = 0;
export const SIG_IGN = 1;

export interface SignalAction {
  /** `SIG_DFL`, `SIG_IGN` or the address of a function. */
  readonly handler: number;
  readonly flags: number;
  readonly mask: bigint;
  /** The C library's way back from a handler. It is only remembered, since the kernel makes the return itself. */
  readonly restorer?: number;
}

export type SignalEffect = 'handle' | 'ignore' | 'stop' | 'end';

const { SIGCHLD, SIGCONT, SIGKILL, SIGSTOP, SIGTSTP, SIGTTIN, SIGTTOU, SIGURG, SIGWINCH } = Signal;
const { SIGABRT, SIGBUS, SIGFPE, SIGILL, SIGQUIT, SIGSEGV, SIGSYS, SIGTRAP, SIGXCPU, SIGXFSZ } = Signal;
const DEFAULT_ACTION: SignalAction = { handler: SIG_DFL, flags: 0, mask: 0n };
const IGNORED_BY_DEFAULT = new Set<number>([SIGCHLD, SIGCONT, SIGURG, SIGWINCH]);
export const STOP_SIGNALS: ReadonlySet<number> = new Set([SIGSTOP, SIGTSTP, SIGTTIN, SIGTTOU]);
/** Those that a thread's own instructions raise. */
export const FAULT_SIGNALS: ReadonlySet<number> = new Set([SIGSEGV, SIGBUS, SIGILL, SIGTRAP, SIGFPE, SIGSYS]);
export const CORE_SIGNALS: ReadonlySet<number> = new Set([...FAULT_SIGNALS, SIGQUIT, SIGABRT, SIGXCPU, SIGXFSZ]);
export const UNBLOCKABLE = signalBit(SIGKILL) | signalBit(SIGSTOP);

export function actionFor(process: Process, signal: number): SignalAction {
  return process.signalActions.get(signal) ?? DEFAULT_ACTION;
}

/** Puts the default in place of the handler, and leaves the flags. */
export function resetHandler(process: Process, signal: number): void {
  process.signalActions.set(signal, { ...actionFor(process, signal), handler: SIG_DFL });
}

/** What is left of the actions when the handlers' code is gone: ignored signals stay ignored. */
export function withoutHandlers(actions: ReadonlyMap<number, SignalAction>): Map<number, SignalAction> {
  const ignored = [...actions].filter(([, { handler }]) => handler === SIG_IGN);
  return new Map(ignored.map(([signal]) => [signal, { ...DEFAULT_ACTION, handler: SIG_IGN }]));
}

export function effectOf(process: Process, signal: number): SignalEffect {
  const { handler } = actionFor(process, signal);
  if (handler !== SIG_DFL) return handler === SIG_IGN ? 'ignore' : 'handle';
  if (IGNORED_BY_DEFAULT.has(signal)) return 'ignore';
  return STOP_SIGNALS.has(signal) ? 'stop' : 'end';
}
