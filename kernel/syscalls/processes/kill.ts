import { Resource } from '../../../common/constants/processes';
import { Signal, SignalOrigin } from '../../../common/constants/signals';
import { fail } from '../../errors';
import { isRoot } from '../../process/credentials';
import { INIT_PID, Process } from '../../process/process';
import type { Thread } from '../../process/thread';
import { sendToProcess, sendToThread, sentBy } from '../../signal/sending';
import { showInfoAt, signalNumber } from '../../signal/show';
import { FIRST_REALTIME_SIGNAL, isSignal, readSignalInfo, type SignalInfo } from '../../signal/signal-info';
import * as arg from '../entry/arguments';
import type { Call } from '../entry/call';
import { syscall } from '../entry/row';
import { findProcess } from './targets';

const { SI_TKILL, SI_USER } = SignalOrigin;

function maySignal({ credentials, sessionId }: Process, target: Process, signal: number): boolean {
  if (isRoot(credentials) || (signal === Signal.SIGCONT && sessionId === target.sessionId)) return true;
  const { real, saved } = target.credentials.user;
  return [credentials.user.real, credentials.user.effective].some((id) => id === real || id === saved);
}

/** Zero is allowed: it only asks whether the target is there. */
function checkSignal(signal: number): void {
  if (signal !== 0 && !isSignal(signal)) fail('EINVAL');
}

function queueIsFull(process: Process): boolean {
  const queued = process.threads.reduce((sum, thread) => sum + thread.pendingSignals.length, 0);
  return queued + process.pendingSignals.length >= process.limit(Resource.RLIMIT_SIGPENDING);
}

function send(call: Call, target: Process | Thread, info: SignalInfo): number {
  const { signal, code } = info;
  const process = target instanceof Process ? target : target.process;
  checkSignal(signal);
  if (!maySignal(call.process, process, signal)) fail('EPERM');
  if (signal === 0) return 0;
  if (signal >= FIRST_REALTIME_SIGNAL && queueIsFull(process)) {
    // `kill` cannot fail for want of room: its signal merges as a standard one does.
    if (code !== SI_USER) fail('EAGAIN');
    if (target.pendingSignals.some((pending) => pending.signal === signal)) return 0;
  }
  call.release(process);
  const sent = { ...info, sentAt: call.kernel.clock.moment };
  if (target instanceof Process) sendToProcess(target, sent);
  else sendToThread(target, sent);
  const targetId = target instanceof Process ? target.pid : target.id;
  for (const observer of call.kernel.observers) observer.signalSent?.(call, targetId, sent);
  return 0;
}

/** Init belongs to root, and has no use for any signal. */
function sendByPid(call: Call, pid: number, info: SignalInfo): number {
  if (pid !== INIT_PID) return send(call, findProcess(call, pid) ?? fail('ESRCH'), info);
  checkSignal(info.signal);
  return isRoot(call.process.credentials) ? 0 : fail('EPERM');
}

function kill(call: Call, pid: number, signal: number): number {
  const { process: sender, kernel } = call;
  const info = sentBy(sender, signal);
  if (pid > 0) return sendByPid(call, pid, info);
  const everyone = pid === -1;
  const targets = everyone
    ? kernel.processes.all().filter((process) => process !== sender)
    : kernel.processes.inGroup(-pid || sender.groupId);
  if (targets.length === 0) fail('ESRCH');
  checkSignal(signal);
  const allowed = targets.filter((target) => maySignal(sender, target, signal));
  for (const target of allowed) send(call, target, info);
  return allowed.length > 0 || everyone ? 0 : fail('EPERM');
}

function targetThread({ kernel }: Call, pid: number | undefined, id: number): Thread {
  if (id <= 0 || (pid ?? 1) <= 0) fail('EINVAL');
  const thread = kernel.processes.threads.get(id);
  return thread && (pid === undefined || thread.process.pid === pid) ? thread : fail('ESRCH');
}

function tgkill(call: Call, pid: number | undefined, id: number, signal: number): number {
  return send(call, targetThread(call, pid, id), sentBy(call.process, signal, SI_TKILL));
}

/** Only to itself may a thread pass a signal off as coming from `kill` or from the kernel. */
function readQueued({ thread, memory }: Call, id: number, signal: number, address: number): SignalInfo {
  const info = { ...readSignalInfo(memory, address), signal };
  return (info.code >= 0 || info.code === SI_TKILL) && id !== thread.id ? fail('EPERM') : info;
}

function sigqueueinfo(call: Call, pid: number, signal: number, address: number): number {
  return sendByPid(call, pid, readQueued(call, pid, signal, address));
}

function tgsigqueueinfo(call: Call, pid: number, id: number, signal: number, address: number): number {
  return send(call, targetThread(call, pid, id), readQueued(call, id, signal, address));
}

const CLASSES = ['signal', 'process'] as const;
const info = arg.input(showInfoAt);

export const KILL_CALLS = [
  syscall('kill', CLASSES, [arg.int, signalNumber], kill),
  syscall('tkill', CLASSES, [arg.int, signalNumber], (call, id, signal) => tgkill(call, undefined, id, signal)),
  syscall('tgkill', CLASSES, [arg.int, arg.int, signalNumber], tgkill),
  syscall('rt_sigqueueinfo', CLASSES, [arg.int, signalNumber, info], sigqueueinfo),
  syscall('rt_tgsigqueueinfo', CLASSES, [arg.int, arg.int, signalNumber, info], tgsigqueueinfo),
];
