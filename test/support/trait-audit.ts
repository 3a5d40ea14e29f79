import assert from 'node:assert/strict';
import { Errno } from '../../common/constants/errno';
import { SyscallNumbers } from '../../common/constants/syscall-numbers';
import type { Call, Observer, Process, Thread } from '../../kernel';
import { Pipe } from '../../kernel/files/pipe';

/** What a call could change, as it was on entry. */
function snapshotOf({ process, syscall, args }: Call) {
  const descriptors = process.descriptors.entries();
  const pipes = syscall.args.flatMap(({ role }, index) => {
    const inode = role === 'descriptor' ? process.descriptors.find(args[index])?.file.inode : undefined;
    return inode instanceof Pipe ? [{ pipe: inode, length: inode.buffer.length }] : [];
  });
  return { descriptors, pipes, heapEnd: process.space.heapEnd };
}

function check(holds: unknown, { syscall }: Call, deed: string) {
  assert.ok(holds, `${syscall.name} ${deed}, which its traits do not allow`);
}

/** Throws when a system call does something that the traits on its row deny. */
export class TraitAudit implements Observer {
  /** The names of the calls that have had to wait. */
  readonly blocked = new Set<string>();
  private readonly entered = new WeakMap<Call, ReturnType<typeof snapshotOf>>();

  /** A call that is unwound first, or waits, lets other threads run, so what changes meanwhile may not be its doing. */
  callEntered(call: Call) {
    if (!call.syscall.needsFrames) this.entered.set(call, snapshotOf(call));
  }

  callBlocked(call: Call) {
    check(call.syscall.traits.mayBlock, call, 'blocked');
    this.blocked.add(call.syscall.name);
    this.entered.delete(call);
  }

  callFinished(call: Call, result: number | undefined) {
    const { number, traits } = call.syscall;
    // Its result is that of whatever the handler interrupted.
    if (number === SyscallNumbers.SYS_rt_sigreturn || result === undefined) return;
    if (result === -Errno.EINTR) check(traits.isInterruptible, call, 'was interrupted');
    if (result < 0) return;
    check(result <= (call.argument('byteCount') ?? Infinity), call, 'moved more than its count');
    if (traits.opensByName) check(call.process.descriptors.find(result), call, 'returned no descriptor');
    if (call.argument('mappedLength')) check(call.process.space.find(result), call, 'returned no mapping');
    this.checkChanges(call);
  }

  private checkChanges(call: Call) {
    const before = this.entered.get(call);
    if (!before) return;
    const { process, syscall } = call;
    if (process.space.heapEnd !== before.heapEnd) check(syscall.traits.movesBreak, call, 'moved the break');
    for (const [fd, descriptor] of before.descriptors) {
      if (process.descriptors.find(fd) === descriptor) continue;
      check(call.argument('closed') === fd || syscall.traits.usesUnlistedDescriptors, call, `closed descriptor ${fd}`);
    }
    // It reads or writes, whichever its end of the pipe allows.
    if (syscall.number === SyscallNumbers.SYS_vmsplice) return;
    for (const { pipe, length } of before.pipes) {
      const isOpen = pipe.readers + pipe.writers > 0;
      if (isOpen && pipe.buffer.length < length) check(call.fileUsedAs('source')?.inode === pipe, call, 'read a pipe');
      if (pipe.buffer.length > length) check(call.fileUsedAs('destination')?.inode === pipe, call, 'wrote a pipe');
    }
  }

  threadCreated(_thread: Thread, creator: Thread | undefined) {
    if (creator?.call) check(creator.call.syscall.traits.life === 'creates', creator.call, 'made a thread');
  }

  executing({ threads: [{ call }] }: Process) {
    if (call) check(call.syscall.traits.life === 'executes', call, 'replaced the program');
  }
}
