import { Signal } from '../constants/signals';
import type { Process } from '../process/process';
import { signalBit } from './signal-info';

export const SIG_DFL = 0;
export const SIG_IGN = 1;

export interface SignalAction {
  /** `SIG_DFL`, `SIG_IGN` or the address of a function. */
  readonly handler: number;
  readonly flags: number;
  readonly mask: bigint;
}

export type SignalEffect = 'handle' | 'ignore' | 'stop' | 'end';

const { SIGCHLD, SIGCONT, SIGKILL, SIGSTOP, SIGTSTP, SIGTTIN, SIGTTOU, SIGURG, SIGWINCH } = Signal;
const DEFAULT_ACTION: SignalAction = { handler: SIG_DFL, flags: 0, mask: 0n };
const IGNORED_BY_DEFAULT = new Set<number>([SIGCHLD, SIGCONT, SIGURG, SIGWINCH]);
export const STOP_SIGNALS: ReadonlySet<number> = new Set([SIGSTOP, SIGTSTP, SIGTTIN, SIGTTOU]);
export const UNBLOCKABLE = signalBit(SIGKILL) | signalBit(SIGSTOP);

export function actionFor(process: Process, signal: number): SignalAction {
  return process.signalActions.get(signal) ?? DEFAULT_ACTION;
}

export function effectOf(process: Process, signal: number): SignalEffect {
  const { handler } = actionFor(process, signal);
  if (handler !== SIG_DFL) return handler === SIG_IGN ? 'ignore' : 'handle';
  return IGNORED_BY_DEFAULT.has(signal) ? 'ignore' : STOP_SIGNALS.has(signal) ? 'stop' : 'end';
}
