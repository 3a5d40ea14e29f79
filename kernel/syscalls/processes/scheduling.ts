import { PriorityTarget, Resource, SchedulingPolicy } from '../../../common/constants/processes';
import { fail } from '../../errors';
import { isRoot } from '../../process/credentials';
import { INIT_PID } from '../../process/process';
import { ALL_PROCESSORS, DEFAULT_SCHEDULING, PROCESSOR_COUNT, type Scheduling } from '../../process/scheduling';
import type { Thread } from '../../process/thread';
import { TIMESPEC, timespecOut } from '../../time/values';
import * as arg from '../entry/arguments';
import type { Call } from '../entry/call';
import { syscall } from '../entry/row';

const { SCHED_FIFO, SCHED_RR } = SchedulingPolicy;
const [LEAST_NICE, MOST_NICE] = [-20, 19];
/** The kernel returns this less the nice value, which is never negative. */
const NICE_BIAS = 20;
const HIGHEST_PRIORITY = 99;
const RESET_ON_FORK = 0x40000000;
const MASK_BYTES = 8;
const ROUND_ROBIN_SLICE = 100_000_000;
const ORDINARY_SLICE = 4_000_000;

function targetThread({ thread, kernel }: Call, id: number): Thread {
  if (id < 0) fail('EINVAL');
  return id === 0 ? thread : (kernel.processes.threads.get(id) ?? fail(id === INIT_PID ? 'EPERM' : 'ESRCH'));
}

function schedulingOf(call: Call, id: number): Scheduling {
  return id === INIT_PID ? DEFAULT_SCHEDULING : targetThread(call, id).scheduling;
}

function checkOwner({ process: { credentials } }: Call, { process }: Thread): void {
  const { real, effective } = process.credentials.user;
  if (!isRoot(credentials) && credentials.user.effective !== real && credentials.user.effective !== effective)
    fail('EPERM');
}

function priorityTargets({ thread, process, kernel }: Call, which: number, who: number): Thread[] {
  const isChosen: Record<number, (other: Thread) => boolean> = {
    [PriorityTarget.PRIO_PROCESS]: (other) => other.id === (who || thread.id),
    [PriorityTarget.PRIO_PGRP]: (other) => other.process.groupId === (who || process.groupId),
    [PriorityTarget.PRIO_USER]: (other) =>
      other.process.credentials.user.real === (who || process.credentials.user.real),
  };
  const targets = [...kernel.processes.threads.values()].filter(isChosen[which] ?? fail('EINVAL'));
  return targets.length > 0 ? targets : fail('ESRCH');
}

function getpriority(call: Call, which: number, who: number): number {
  if (which === PriorityTarget.PRIO_PROCESS && who === INIT_PID) return NICE_BIAS;
  return NICE_BIAS - Math.min(...priorityTargets(call, which, who).map(({ scheduling }) => scheduling.nice));
}

/** Anyone may become nicer, but going back takes root or RLIMIT_NICE. */
function setpriority(call: Call, which: number, who: number, wanted: number): number {
  if (which === PriorityTarget.PRIO_PROCESS && who === INIT_PID) fail('EPERM');
  const nice = Math.min(Math.max(wanted, LEAST_NICE), MOST_NICE);
  for (const target of priorityTargets(call, which, who)) {
    checkOwner(call, target);
    const mayRise = isRoot(call.process.credentials) || NICE_BIAS - nice <= target.process.limit(Resource.RLIMIT_NICE);
    if (nice < target.scheduling.nice && !mayRise) fail('EACCES');
    target.scheduling = { ...target.scheduling, nice };
  }
  return 0;
}

function priorityRange(policy: number): [number, number] {
  if (policy === SCHED_FIFO || policy === SCHED_RR) return [1, HIGHEST_PRIORITY];
  return arg.nameOf(SchedulingPolicy, policy) ? [0, 0] : fail('EINVAL');
}

function setscheduler(call: Call, id: number, wantedPolicy: number | undefined, address: number): number {
  if (!address || id < 0) fail('EINVAL');
  const priority = call.memory.readInt(address);
  const target = targetThread(call, id);
  const policy = (wantedPolicy ?? target.scheduling.policy) & ~RESET_ON_FORK;
  const [lowest, highest] = priorityRange(policy);
  if (priority < lowest || priority > highest) fail('EINVAL');
  const ceiling = Math.max(target.scheduling.priority, target.process.limit(Resource.RLIMIT_RTPRIO));
  if (priority > ceiling && !isRoot(call.process.credentials)) fail('EPERM');
  checkOwner(call, target);
  target.scheduling = { ...target.scheduling, policy, priority };
  return 0;
}

function getparam(call: Call, id: number, address: number): number {
  call.memory.writeInt(address || fail('EINVAL'), schedulingOf(call, id).priority);
  return 0;
}

function getInterval(call: Call, id: number, address: number): number {
  const { policy } = schedulingOf(call, id);
  TIMESPEC.write(
    call.memory,
    address,
    policy === SCHED_FIFO ? 0 : policy === SCHED_RR ? ROUND_ROBIN_SLICE : ORDINARY_SLICE,
  );
  return 0;
}

function getaffinity(call: Call, id: number, size: number, address: number): number {
  if (size === 0 || size % MASK_BYTES !== 0) fail('EINVAL');
  call.memory.writeLong(address, schedulingOf(call, id < 0 ? fail('ESRCH') : id).affinity);
  return MASK_BYTES;
}

function setaffinity(call: Call, id: number, size: number, address: number): number {
  const affinity = size === 0 ? 0 : call.memory.read(address, 1)[0] & ALL_PROCESSORS;
  const target = targetThread(call, id < 0 ? fail('ESRCH') : id);
  checkOwner(call, target);
  target.scheduling = { ...target.scheduling, affinity: affinity || fail('EINVAL') };
  return 0;
}

function processorsIn(affinity: number): number[] {
  return Array.from({ length: PROCESSOR_COUNT }, (_, index) => index).filter((index) => affinity & (1 << index));
}

function getcpu({ thread, memory }: Call, processor: number, node: number): number {
  if (processor) memory.writeInt(processor, processorsIn(thread.scheduling.affinity)[0]);
  if (node) memory.writeInt(node, 0);
  return 0;
}

function yieldProcessor({ kernel }: Call): number {
  kernel.scheduler.endSlice();
  return 0;
}

const showParameter = (address: number, { memory }: arg.ShowContext): string => `[${memory.readInt(address)}]`;
const showMask = (at: number, { memory }: arg.ShowContext): string => `[${processorsIn(memory.readInt(at)).join(' ')}]`;
const which = arg.choice(PriorityTarget);
const policy = arg.choice(SchedulingPolicy);
const parameterIn = arg.input(showParameter);
const namedPolicy: arg.Argument = { type: 'int', show: (value) => `${value} (${arg.nameOf(SchedulingPolicy, value)})` };

export const SCHEDULING_CALLS = [
  syscall('getpriority', [], [which, arg.int], getpriority),
  syscall('setpriority', [], [which, arg.int, arg.int], setpriority),
  syscall('sched_yield', [], [], yieldProcessor),
  syscall('sched_getscheduler', [], [arg.int], (call, id) => schedulingOf(call, id).policy, { result: namedPolicy }),
  syscall('sched_setscheduler', [], [arg.int, policy, parameterIn], setscheduler),
  syscall('sched_getparam', [], [arg.int, arg.output(showParameter)], getparam),
  syscall('sched_setparam', [], [arg.int, parameterIn], (call, id, address) =>
    setscheduler(call, id, undefined, address),
  ),
  syscall('sched_get_priority_min', [], [policy], (_call, chosen) => priorityRange(chosen)[0]),
  syscall('sched_get_priority_max', [], [policy], (_call, chosen) => priorityRange(chosen)[1]),
  syscall('sched_rr_get_interval', [], [arg.int, timespecOut], getInterval),
  syscall('sched_getaffinity', [], [arg.int, arg.uint, arg.output(showMask)], getaffinity),
  syscall('sched_setaffinity', [], [arg.int, arg.uint, arg.input(showMask)], setaffinity),
  syscall('getcpu', [], [arg.address, arg.address, arg.address], getcpu, { untraced: true }),
];
