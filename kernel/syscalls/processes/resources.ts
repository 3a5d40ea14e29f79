import { Resource, UsageTarget } from '../../../common/constants/processes';
import { fail } from '../../errors';
import { Struct } from '../../memory/struct';
import type { UserMemory } from '../../memory/user-memory';
import { isRoot } from '../../process/credentials';
import { DEFAULT_LIMITS, type Limit } from '../../process/limits';
import { followStackLimit } from '../../process/loader';
import type { Process } from '../../process/process';
import { toClockTicks, usageOf, type Usage } from '../../process/usage';
import { noteIdleCall } from '../../time/polling';
import { timersOf } from '../../time/timers';
import { TIMEVAL } from '../../time/values';
import * as arg from '../entry/arguments';
import type { Call } from '../entry/call';
import { syscall } from '../entry/row';
import { targetProcess } from './targets';

const KIBIBYTE = 1024;
const LimitRecord = new Struct(16, { soft: [0, 'i64'], hard: [8, 'i64'] });
/** It starts with the user and the system time. */
const UsageRecord = new Struct(144, { peakKibibytes: [32, 'i64'], pageFaults: [64, 'i64'] });
const TimesRecord = new Struct(32, {
  tms_utime: [0, 'i64'],
  tms_stime: [8, 'i64'],
  tms_cutime: [16, 'i64'],
  tms_cstime: [24, 'i64'],
});

function readLimit(memory: UserMemory, address: number): Limit {
  const { soft, hard } = LimitRecord.read(memory, address);
  return { soft: soft < 0 ? Infinity : soft, hard: hard < 0 ? Infinity : hard };
}

function writeLimit(memory: UserMemory, address: number, { soft, hard }: Limit): void {
  LimitRecord.write(memory, address, { soft: soft < Infinity ? soft : -1, hard: hard < Infinity ? hard : -1 });
}

function mayLimit({ credentials }: Process, { credentials: { user, group } }: Process): boolean {
  const isOwn = Object.values(user).every((id) => id === credentials.user.real);
  return isRoot(credentials) || (isOwn && Object.values(group).every((id) => id === credentials.group.real));
}

/** Only root may raise a hard limit. */
function changeLimit(caller: Process, target: Process, resource: number, limit: Limit): void {
  if (limit.soft > limit.hard) fail('EINVAL');
  if (resource === Resource.RLIMIT_NOFILE && limit.hard > DEFAULT_LIMITS[resource].hard) fail('EPERM');
  if (limit.hard > target.limits[resource].hard && !isRoot(caller.credentials)) fail('EPERM');
  target.limits = target.limits.with(resource, limit);
  if (resource === Resource.RLIMIT_CPU && !target.hasEnded) timersOf(target).cpuLimit.followLimit();
  if (resource === Resource.RLIMIT_STACK && !target.hasEnded) followStackLimit(target);
}

function prlimit(call: Call, pid: number, resource: number, address: number, old: number): number {
  const { process, memory } = call;
  const wanted = address ? readLimit(memory, address) : undefined;
  const target = targetProcess(call, pid);
  if (target !== process && !mayLimit(process, target)) fail('EPERM');
  const previous = target.limits[resource] ?? fail('EINVAL');
  if (wanted) changeLimit(process, target, resource, wanted);
  if (old) writeLimit(memory, old, previous);
  return 0;
}

export function writeUsage(memory: UserMemory, address: number, usage: Usage): void {
  UsageRecord.write(memory, address, { peakKibibytes: usage.peakBytes / KIBIBYTE, pageFaults: usage.pageFaults });
  TIMEVAL.write(memory, address, usage.userTime);
  TIMEVAL.write(memory, address + TIMEVAL.size, usage.systemTime);
}

function getrusage({ thread, process, memory }: Call, who: number, address: number): number {
  if (!arg.nameOf(UsageTarget, who)) fail('EINVAL');
  const own = usageOf(process, who === UsageTarget.RUSAGE_THREAD ? thread : process);
  writeUsage(memory, address, who === UsageTarget.RUSAGE_CHILDREN ? process.childrenUsage : own);
  return 0;
}

/** Linux starts this count far from zero, so that no program takes it for an uptime. */
const FIRST_CLOCK_TICK = 1_717_956_800;

function times({ thread, process, kernel, memory }: Call, address: number): number {
  noteIdleCall(thread);
  const [own, children] = [usageOf(process), process.childrenUsage];
  if (address)
    TimesRecord.write(memory, address, {
      tms_utime: toClockTicks(own.userTime),
      tms_stime: toClockTicks(own.systemTime),
      tms_cutime: toClockTicks(children.userTime),
      tms_cstime: toClockTicks(children.systemTime),
    });
  return FIRST_CLOCK_TICK + toClockTicks(kernel.clock.now);
}

export function showUsage(address: number, context: arg.ShowContext): string {
  return `{ru_utime=${TIMEVAL.show(address, context)}, ru_stime=${TIMEVAL.show(address + TIMEVAL.size, context)}, ...}`;
}

export function showFields(fields: Record<string, number | string>): string {
  return `{${Object.entries(fields)
    .map(([name, value]) => `${name}=${value}`)
    .join(', ')}}`;
}

function showAmount(amount: number): string {
  if (amount === Infinity) return 'RLIM64_INFINITY';
  return amount > KIBIBYTE && amount % KIBIBYTE === 0 ? `${amount / KIBIBYTE}*${KIBIBYTE}` : String(amount);
}

function showLimit(address: number, { memory }: arg.ShowContext): string {
  const { soft, hard } = readLimit(memory, address);
  return showFields({ rlim_cur: showAmount(soft), rlim_max: showAmount(hard) });
}

const resource = arg.choice(Resource);
const [limitIn, limitOut] = [arg.input(showLimit), arg.output(showLimit)];
const timesOut = arg.output((address, { memory }) => showFields(TimesRecord.read(memory, address)));

export const RESOURCE_CALLS = [
  syscall('prlimit64', [], [arg.int, resource, limitIn, limitOut], prlimit),
  syscall('getrlimit', [], [resource, limitOut], (call, which, at) => prlimit(call, 0, which, 0, at || fail('EFAULT'))),
  syscall('setrlimit', [], [resource, limitIn], (call, which, at) => prlimit(call, 0, which, at || fail('EFAULT'), 0)),
  syscall('getrusage', [], [arg.choice(UsageTarget), arg.output(showUsage)], getrusage),
  syscall('times', [], [timesOut], times),
];
