/** `stat`, `statm` and `status`: three ways to tell the state of a process or of one of its threads. */
import { PAGE_SIZE } from '../../../common/abi';
import { Resource } from '../../../common/constants/processes';
import { message } from '../../../common/messages/message';
import { STACK_TOP } from '../../memory/address-space';
import type { Ids } from '../../process/credentials';
import type { Process } from '../../process/process';
import { DEFAULT_SCHEDULING } from '../../process/scheduling';
import type { Thread } from '../../process/thread';
import { peakPagesOf, toClockTicks, usageOf } from '../../process/usage';
import { SIG_DFL, SIG_IGN } from '../../signal/actions';
import { signalBit } from '../../signal/signal-info';
import { isData, mappedBytes } from '../../syscalls/memory/limits';
import { controllingTerminal } from '../../terminal/terminals';
import type { Subject } from './nodes';

const STATES = { R: 'running', S: message('blocked.sleeping'), D: 'disk sleep', T: 'stopped', Z: 'zombie' };
const USUAL_PRIORITY = 20;
const STAT_FIELDS = 52;
/** Linux's stack mapping starts at this size and grows on demand. */
const FIRST_STACK_BYTES = 132 * 1024;

export function threadOf({ process, thread }: Subject): Thread | undefined {
  return thread ?? process.threads.at(0);
}

export function nameOf({ process, thread }: Subject): string {
  return thread?.name ?? process.name;
}

function stateOf(subject: Subject): keyof typeof STATES {
  const thread = threadOf(subject);
  if (!thread) return 'Z';
  if (subject.process.stoppedBy) return 'T';
  return thread.state === 'ready' ? 'R' : thread.wait?.restart === 'uninterruptible' ? 'D' : 'S';
}

function memoryOf({ space, hasEnded }: Process): Record<'size' | 'resident' | 'data' | 'locked', number> {
  if (hasEnded) return { size: 0, resident: 0, data: 0, locked: 0 };
  return {
    size: mappedBytes(space, ({ label }) => label !== '[stack]') + FIRST_STACK_BYTES,
    resident: space.pages.size * PAGE_SIZE,
    data: mappedBytes(space, isData),
    locked: mappedBytes(space, ({ isLocked }) => isLocked === true),
  };
}

function signalSets(subject: Subject): Record<'SigPnd' | 'ShdPnd' | 'SigBlk' | 'SigIgn' | 'SigCgt', bigint> {
  const { signalActions, pendingSignals } = subject.process;
  const thread = threadOf(subject);
  const setOf = (signals: readonly { signal: number }[]): bigint =>
    signals.reduce((set, { signal }) => set | signalBit(signal), 0n);
  const actions = [...signalActions].map(([signal, { handler }]) => ({ signal, handler }));
  return {
    SigPnd: setOf(thread?.pendingSignals ?? []),
    ShdPnd: setOf(pendingSignals),
    SigBlk: thread?.signalMask ?? 0n,
    SigIgn: setOf(actions.filter(({ handler }) => handler === SIG_IGN)),
    SigCgt: setOf(actions.filter(({ handler }) => handler !== SIG_IGN && handler !== SIG_DFL)),
  };
}

export function statLine(subject: Subject): string {
  const { process, thread } = subject;
  const { nice, priority, policy } = threadOf(subject)?.scheduling ?? DEFAULT_SCHEDULING;
  const [usage, children] = [usageOf(process, thread), process.childrenUsage];
  const [terminal, memory, signals] = [controllingTerminal(process), memoryOf(process), signalSets(subject)];
  const fields = [
    [
      thread?.id ?? process.pid,
      `(${nameOf(subject)})`,
      stateOf(subject),
      process.parentId,
      process.groupId,
      process.sessionId,
    ],
    [terminal?.device ?? 0, terminal?.foregroundGroup ?? -1, 0, usage.pageFaults, children.pageFaults, 0, 0],
    [usage.userTime, usage.systemTime, children.userTime, children.systemTime].map(toClockTicks),
    [
      priority ? -1 - priority : USUAL_PRIORITY + nice,
      nice,
      process.threads.length || 1,
      0,
      toClockTicks(process.startTime),
    ],
    [memory.size, memory.resident / PAGE_SIZE, 2n ** 64n - 1n, 0, 0, process.hasEnded ? 0 : STACK_TOP, 0, 0],
    [signals.SigPnd, signals.SigBlk, signals.SigIgn, signals.SigCgt, 0, 0, 0, process.exitSignal, 0, priority, policy],
  ].flat();
  return [...fields, ...new Array<number>(STAT_FIELDS - fields.length - 1).fill(0), process.exitStatus ?? 0].join(' ');
}

export function memoryLine({ process }: Subject): string {
  const { size, resident, data } = memoryOf(process);
  return [size, resident, 0, 0, 0, data, 0].map((bytes) => bytes / PAGE_SIZE).join(' ');
}

function memoryRows(process: Process): [string, string][] {
  const { size, resident, data, locked } = memoryOf(process);
  const bytes = {
    VmSize: size,
    VmLck: locked,
    VmHWM: peakPagesOf(process) * PAGE_SIZE,
    VmRSS: resident,
    VmData: data,
    VmStk: FIRST_STACK_BYTES,
    VmSwap: 0,
  };
  return process.hasEnded
    ? []
    : Object.entries(bytes).map(([name, count]) => [name, `${String(count / 1024).padStart(8)} kB`]);
}

export function statusLines(subject: Subject): string[] {
  const { process, thread } = subject;
  const { credentials, pid, descriptors, fileContext } = process;
  const ids = ({ real, effective, saved }: Ids): string => [real, effective, saved, effective].join('\t');
  const rows: [string, string | number][] = [
    ['Name', nameOf(subject)],
    ...(process.hasEnded ? [] : [['Umask', fileContext.umask.toString(8).padStart(4, '0')] as [string, string]]),
    ['State', `${stateOf(subject)} (${STATES[stateOf(subject)]})`],
    ...Object.entries({ Tgid: pid, Ngid: 0, Pid: thread?.id ?? pid, PPid: process.parentId, TracerPid: 0 }),
    ...Object.entries({ Uid: ids(credentials.user), Gid: ids(credentials.group), FDSize: descriptors.capacity }),
    ['Groups', `${credentials.groups.join(' ')} `],
    ...memoryRows(process),
    ['Threads', process.threads.length || 1],
    ['SigQ', `${process.pendingSignals.length}/${process.limit(Resource.RLIMIT_SIGPENDING)}`],
    ...Object.entries(signalSets(subject)).map(([name, set]): [string, string] => [
      name,
      set.toString(16).padStart(16, '0'),
    ]),
    ['NoNewPrivs', Number(process.noNewPrivileges)],
  ];
  return rows.map(([name, value]) => `${name}:\t${value}`);
}
