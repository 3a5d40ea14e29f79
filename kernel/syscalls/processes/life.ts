import type { ByteString } from '../../bytes';
import { WaitFlags } from '../../constants/processes';
import { fail } from '../../errors';
import type { UserMemory } from '../../memory/user-memory';
import { execute } from '../../process/exec';
import { endProcess, exitedStatus, reap } from '../../process/exit';
import { fork } from '../../process/fork';
import * as arg from '../../syscall/arguments';
import type { Call, Outcome } from '../../syscall/call';
import { syscall } from '../../syscall/syscall';

function readVector(memory: UserMemory, address: number): ByteString[] {
  const strings: ByteString[] = [];
  for (let at = address; at !== 0 && memory.readLong(at) !== 0; at += 8)
    strings.push(memory.readString(memory.readLong(at)));
  return strings;
}

function execve({ thread, memory }: Call, path: number, argv: number, environment: number): number {
  execute(thread, memory.readString(path), readVector(memory, argv), readVector(memory, environment));
  return 0;
}

function exitGroup({ process }: Call, code: number): number {
  endProcess(process, exitedStatus(code));
  return 0;
}

function wait4(call: Call, pid: number, statusAddress: number, options: number): Outcome {
  const { children } = call.process;
  const candidates = [...children].filter((child) => pid === -1 || child.pid === pid);
  if (candidates.length === 0) fail('ECHILD');
  const zombie = candidates.find((child) => child.hasEnded);
  if (!zombie)
    return options & WaitFlags.WNOHANG ? 0 : { why: 'no child has ended', on: [children], restart: 'withFlag' };
  reap(zombie);
  if (statusAddress) call.memory.writeInt(statusAddress, zombie.exitStatus!);
  return zombie.pid;
}

const vector = arg.input(
  (at, { memory, stringLimit }) =>
    `[${readVector(memory, at)
      .map((text) => arg.quote(text, stringLimit))
      .join(', ')}]`,
);

export const LIFE_CALLS = [
  syscall('fork', ['process'], [], ({ thread }) => fork(thread).pid, { needsFrames: true }),
  syscall('execve', ['file', 'process'], [arg.path, vector, arg.address], execve, { needsFrames: true }),
  syscall('exit_group', ['process'], [arg.int], exitGroup, { needsFrames: true }),
  syscall('wait4', ['process'], [arg.int, arg.address, arg.flags(WaitFlags), arg.address], wait4),
  syscall('getpid', [], [], ({ process }) => process.pid),
];
