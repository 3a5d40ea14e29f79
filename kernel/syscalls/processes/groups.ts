import { fail } from '../../errors';
import { moveToGroup, startSession } from '../../process/groups';
import { INIT_PID } from '../../process/process';
import * as arg from '../entry/arguments';
import type { Call } from '../entry/call';
import { syscall } from '../entry/row';
import { findProcess, targetProcess } from './targets';

function setpgid(call: Call, pid: number, wantedGroup: number): number {
  const groupId = wantedGroup || pid || call.process.pid;
  if (groupId < 0) fail('EINVAL');
  const target = pid === 0 ? call.process : (findProcess(call, pid) ?? fail('ESRCH'));
  if (pid !== 0 && pid !== target.pid) fail('EINVAL');
  moveToGroup(call.process, target, groupId);
  return 0;
}

function setsid({ process }: Call): number {
  startSession(process);
  return process.sessionId;
}

export const GROUP_CALLS = [
  syscall('getpid', [], [], ({ process }) => process.pid),
  syscall('getppid', [], [], ({ process }) => process.parentId),
  syscall('getpgrp', [], [], ({ process }) => process.groupId),
  syscall('getpgid', [], [arg.int], (call, pid) => (pid === INIT_PID ? pid : targetProcess(call, pid).groupId)),
  syscall('getsid', [], [arg.int], (call, pid) => (pid === INIT_PID ? pid : targetProcess(call, pid).sessionId)),
  syscall('setpgid', [], [arg.int, arg.int], setpgid),
  syscall('setsid', [], [], setsid),
];
