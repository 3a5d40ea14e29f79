/**
 * `exec`: the same process runs another program. If it succeeds, it does not return.
 *
 * The memory is replaced, and with it goes whatever waited in the buffers of stdio. All threads but the caller end.
 * Descriptors that are marked close-on-exec are closed. Signals that had a handler get their default action, since the
 * handler's code is gone; ignored signals stay ignored. POSIX timers are deleted.
 *
 * The rest is kept: the pid, parent, group and session, the other descriptors, the directory, umask, limits and CPU
 * times, interval timers, the signal mask and pending signals. That is how a shell redirects a program that knows
 * nothing of it. The set-user-id and set-group-id bits of the program change the effective ids.
 *
 * Every check comes before the first change, so a call that fails leaves the old program as it was.
 */
import type { ByteString } from '../../common/bytes';
import { Resource } from '../../common/constants/processes';
import { fail } from '../errors';
import { withoutHandlers } from '../signal/actions';
import type { Credentials } from './credentials';
import { endOtherThreads } from './exit';
import type { Program } from './find-program';
import { loadProgram, vectorBytes } from './loader';
import type { Process } from './process';
import { isShared, releaseVforkParent } from './sharing';
import type { Thread } from './thread';
import { peakPagesOf } from './usage';

type Strings = readonly ByteString[];

export const MAX_NAME = 15;
export const MAX_ARGUMENT_BYTES = 128 * 1024;
const MAX_VECTOR_BYTES = 6 * 1024 * 1024;
const EXEC_NANOSECONDS = 300_000;

/** The room for arguments and environment together, pointers included: a quarter of the stack. */
export function argumentRoom(process: Process): number {
  return Math.max(Math.min(process.limit(Resource.RLIMIT_STACK) / 4, MAX_VECTOR_BYTES), MAX_ARGUMENT_BYTES);
}

/** Set-id bits change the effective ids, and the saved ids always follow the effective ones. */
function credentialsFor({ credentials, noNewPrivileges }: Process, program: Program): Credentials {
  const { user, group } = credentials;
  const userId = (noNewPrivileges ? undefined : program.setUser) ?? user.effective;
  const groupId = (noNewPrivileges ? undefined : program.setGroup) ?? group.effective;
  return {
    ...credentials,
    user: { real: user.real, effective: userId, saved: userId },
    group: { real: group.real, effective: groupId, saved: groupId },
  };
}

/** Gives a process that has no memory its program. */
export function startProgram(thread: Thread, program: Program, argv: Strings, environment: Strings): void {
  const { process } = thread;
  process.credentials = credentialsFor(process, program);
  const { user, group } = process.credentials;
  process.isDumpable = user.effective === user.real && group.effective === group.real;
  if (!process.isDumpable) process.parentDeathSignal = 0;
  process.fileContext.runProgram(program.file);
  process.executablePath = program.path;
  process.name = program.name.slice(0, MAX_NAME);
  process.hasExecuted = true;
  loadProgram(
    thread,
    program.image,
    [...(program.interpreterArguments ?? argv.slice(0, 1)), ...argv.slice(1)],
    environment,
  );
}

/** Whichever thread executes, it goes on alone and under the process's id. */
function becomeOnlyThread(thread: Thread): void {
  const { threads } = thread.kernel.processes;
  endOtherThreads(thread);
  threads.delete(thread.id);
  thread.id = thread.process.pid;
  threads.set(thread.id, thread);
}

/** Replaces the program of the caller's process. The caller must be unwound. */
export function execute(caller: Thread, program: Program, argv: Strings, environment: Strings): void {
  const { kernel, process } = caller;
  const pathBytes = program.path.length + 1;
  if (pathBytes + vectorBytes([...argv, ...environment]) > argumentRoom(process)) fail('E2BIG');
  becomeOnlyThread(caller);
  for (const observer of kernel.observers) observer.executing?.(process);
  for (const subsystem of kernel.allSubsystems()) subsystem.executing?.(process);
  releaseVforkParent(process);
  if (isShared(process, 'descriptors')) process.descriptors = process.descriptors.fork();
  process.descriptors.closeOnExec(process);
  process.signalActions = withoutHandlers(process.signalActions);
  caller.alternateStack = undefined;
  process.peakPages = peakPagesOf(process);
  process.space.release();
  startProgram(caller, program, argv, environment);
  caller.chargeSystemTime(EXEC_NANOSECONDS);
  for (const observer of kernel.observers) observer.executed?.(process);
}
