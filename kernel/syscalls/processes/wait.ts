import { LinuxWaitFlags, WaitFlags, WaitIdType } from '../../../common/constants/processes';
import { ChildCodes, Signal } from '../../../common/constants/signals';
import { message } from '../../../common/messages/message';
import { fail } from '../../errors';
import { childSignalInfo, reap } from '../../process/exit';
import type { Process } from '../../process/process';
import { childEvent, CONTINUED_STATUS } from '../../process/status';
import { addUsage, usageOf, type Usage } from '../../process/usage';
import { showInfoAt } from '../../signal/show';
import { signalName, writeSignalInfo } from '../../signal/signal-info';
import { noteIdleCall } from '../../time/polling';
import * as arg from '../entry/arguments';
import type { Call, Outcome, Wait } from '../entry/call';
import { syscall } from '../entry/row';
import { showUsage, writeUsage } from './resources';

const { WCONTINUED, WEXITED, WNOHANG, WNOWAIT, WUNTRACED } = WaitFlags;
const { __WALL, __WCLONE, __WNOTHREAD } = LinuxWaitFlags;
const { P_ALL, P_PGID, P_PID, P_PIDFD } = WaitIdType;
const WAIT4_OPTIONS = WNOHANG | WUNTRACED | WCONTINUED | __WALL | __WCLONE | __WNOTHREAD;
/** It names no group, since an `int` cannot hold its negation. */
const INT_MIN = -(2 ** 31);
const EVENTS = WEXITED | WUNTRACED | WCONTINUED;

interface Report {
  readonly child: Process;
  readonly status: number;
  readonly usage: Usage;
}

function isChosen(child: Process, type: number, id: number, options: number): boolean {
  const isClone = child.exitSignal !== Signal.SIGCHLD;
  if (!(options & __WALL) && isClone !== Boolean(options & __WCLONE)) return false;
  return type === P_ALL || (type === P_PID ? child.pid : child.groupId) === id;
}

function wantedStatus({ exitStatus, unreportedStatus }: Process, options: number): number | undefined {
  if (exitStatus !== undefined) return options & WEXITED ? exitStatus : undefined;
  const neededOption = unreportedStatus === CONTINUED_STATUS ? WCONTINUED : WUNTRACED;
  return options & neededOption ? unreportedStatus : undefined;
}

function collect(call: Call, child: Process, status: number, options: number): Report {
  const usage = addUsage(usageOf(child), child.childrenUsage);
  call.acquire(child);
  if (!(options & WNOWAIT)) {
    child.unreportedStatus = undefined;
    if (child.hasEnded) {
      call.process.childrenUsage = addUsage(call.process.childrenUsage, usage);
      reap(child);
      for (const observer of call.kernel.observers) observer.childReaped?.(call, child);
    }
  }
  return { child, status, usage };
}

/** The oldest chosen child that has something to report. Undefined means that none has, and WNOHANG was given. */
function findReport(call: Call, type: number, id: number, options: number): Report | Wait | undefined {
  const { children } = call.process;
  let mayReportLater = false;
  for (const child of children) {
    if (!isChosen(child, type, id, options)) continue;
    const status = wantedStatus(child, options);
    if (status !== undefined) return collect(call, child, status, options);
    if (!child.hasEnded) mayReportLater = true;
  }
  if (!mayReportLater) fail('ECHILD');
  if (options & WNOHANG) {
    noteIdleCall(call.thread);
    return undefined;
  }
  if (type !== P_PID) return { why: message('blocked.anyChild'), on: [children], restart: 'withFlag' };
  return { why: message('blocked.child', { pid: id }), on: [children], restart: 'withFlag', forChild: id };
}

/** What the pid of `wait4` means, in the terms of `waitid`. */
function choiceOf({ groupId }: Process, pid: number): [type: number, id: number] {
  if (pid > 0) return [P_PID, pid];
  if (pid === -1) return [P_ALL, 0];
  return [P_PGID, pid === 0 ? groupId : -pid];
}

function wait4(call: Call, pid: number, statusAddress: number, options: number, usageAddress: number): Outcome {
  if (options & ~WAIT4_OPTIONS) fail('EINVAL');
  if (pid === INT_MIN) fail('ESRCH');
  const report = findReport(call, ...choiceOf(call.process, pid), options | WEXITED);
  if (!report || 'why' in report) return report ?? 0;
  if (statusAddress) call.memory.writeInt(statusAddress, report.status);
  if (usageAddress) writeUsage(call.memory, usageAddress, report.usage);
  return report.child.pid;
}

function waitid(call: Call, type: number, id: number, infoAddress: number, options: number, usage: number): Outcome {
  if (options & ~(WAIT4_OPTIONS | WEXITED | WNOWAIT) || !(options & EVENTS)) fail('EINVAL');
  if (type === P_PIDFD) fail('EBADF');
  if (type !== P_ALL && !(type === P_PID && id > 0) && !(type === P_PGID && id >= 0)) fail('EINVAL');
  const report = findReport(call, type, id || call.process.groupId, options);
  if (report && 'why' in report) return report;
  const info = report ? childSignalInfo(report.child, report.status) : { signal: 0, code: 0 };
  if (infoAddress) writeSignalInfo(call.memory, infoAddress, info);
  if (report && usage) writeUsage(call.memory, usage, report.usage);
  return 0;
}

function showStatus(packed: number): string {
  const { code, status } = childEvent(packed);
  if (code === ChildCodes.CLD_CONTINUED) return 'WIFCONTINUED(s)';
  if (code === ChildCodes.CLD_EXITED) return `WIFEXITED(s) && WEXITSTATUS(s) == ${status}`;
  if (code === ChildCodes.CLD_STOPPED) return `WIFSTOPPED(s) && WSTOPSIG(s) == ${signalName(status)}`;
  const core = code === ChildCodes.CLD_DUMPED ? ' && WCOREDUMP(s)' : '';
  return `WIFSIGNALED(s) && WTERMSIG(s) == ${signalName(status)}${core}`;
}

/** `wait4` fills in nothing when it returns zero. */
function ifReported(show: (address: number, context: arg.ShowContext) => string): arg.Argument {
  return arg.output((address, context) => (context.result === 0 ? arg.hex(address) : show(address, context)));
}

const status = ifReported((address, { memory }) => `[{${showStatus(memory.readInt(address))}}]`);
const options = arg.flags({ WNOHANG, WEXITED, WSTOPPED: WUNTRACED, WCONTINUED, WNOWAIT, ...LinuxWaitFlags });

export const WAIT_CALLS = [
  syscall('wait4', ['process'], [arg.int, status, options, ifReported(showUsage)], wait4, { waitsFor: 'child' }),
  syscall(
    'waitid',
    ['process'],
    [arg.choice(WaitIdType), arg.int, arg.output(showInfoAt), options, arg.output(showUsage)],
    waitid,
    { waitsFor: 'child' },
  ),
];
