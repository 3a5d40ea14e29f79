import { decodeText, toByteString } from '../../common/bytes';
import { Protection } from '../../common/constants/memory';
import { message } from '../../common/messages/message';
import { RegularFile } from '../../kernel/files/regular-file';
import type { IpcObject } from '../../kernel/ipc/ipc-object';
import { PosixQueue } from '../../kernel/ipc/posix-queue';
import { Segment } from '../../kernel/ipc/segment';
import { SemaphoreRequest } from '../../kernel/ipc/semaphore-set';
import { SystemV } from '../../kernel/ipc/system-v';
import type { Kernel } from '../../kernel/kernel';
import type { Backing, Mapping } from '../../kernel/memory/address-space';
import type { Process } from '../../kernel/process/process';
import { hex } from '../../kernel/syscalls/entry/arguments';
import { syncObjectsOf } from '../threads/describe';
import type { IpcView, MessageQueueView, SemaphoreView, SharedMemoryView, WaiterView } from './state';
import { permissionLetters, preview, userName, waitersOn } from './text';
import { pointersOf, typedFields, type Pointer } from './typed-memory';

const SHOWN_BYTES = 1024;
const SHOWN_MESSAGES = 12;
const SHOWN_VALUES = 64;
const NAMED_SEMAPHORE = '/dev/shm/sem.';

type Uses = { process: Process; mapping: Mapping }[];

function systemVView(family: string, { id, key, user, permissions, site }: IpcObject): IpcView & { kind: 'System V' } {
  return {
    handle: `${family} ${id}`,
    kind: 'System V',
    id,
    key,
    owner: userName(user),
    mode: permissionLetters(permissions),
    site,
  };
}

function mappedFileView(file: RegularFile, [{ mapping }]: Uses): IpcView & Pick<SharedMemoryView, 'kind' | 'removed'> {
  const path = mapping.file && decodeText(mapping.file.path);
  const kind = !path ? 'anonymous' : path.startsWith('/dev/shm/') ? 'POSIX' : 'file';
  const named = path
    ? { name: path, owner: userName(file.user), mode: permissionLetters(file.permissions), site: mapping.file?.site }
    : {};
  return { handle: `mapping ${file.number}`, kind, ...named, removed: kind === 'POSIX' && file.links === 0 };
}

function sharedBackings(kernel: Kernel): Map<Backing, Uses> {
  const backings = new Map<Backing, Uses>(
    kernel
      .subsystemIfAny(SystemV)
      ?.segments.all()
      .map((segment) => [segment, []]),
  );
  for (const process of kernel.processes.living()) {
    for (const mapping of process.space.mappings) {
      if (mapping.shared && mapping.backing)
        backings.set(mapping.backing, [...(backings.get(mapping.backing) ?? []), { process, mapping }]);
    }
  }
  return backings;
}

function isNamedSemaphore(uses: Uses): boolean {
  return uses[0]?.mapping.file?.path.startsWith(NAMED_SEMAPHORE) ?? false;
}

/** The pointers into a backing, as offsets, from the first process that has any. */
function pointersInto(uses: Uses): Pointer[] {
  for (const { process, mapping } of uses) {
    const inside = pointersOf(process).filter(({ value }) => value >= mapping.start && value < mapping.end);
    if (inside.length > 0)
      return inside.map((pointer) => ({ ...pointer, value: pointer.value - mapping.start + mapping.offset }));
  }
  return [];
}

export function sharedMemoryViews(kernel: Kernel): SharedMemoryView[] {
  return [...sharedBackings(kernel)].flatMap(([backing, uses]) => {
    const identity =
      backing instanceof Segment
        ? { ...systemVView('segment', backing), removed: backing.isMarkedForRemoval }
        : backing instanceof RegularFile && mappedFileView(backing, uses);
    if (!identity || isNamedSemaphore(uses)) return [];
    const bytes = backing.pages.read(0, Math.min(backing.size, SHOWN_BYTES));
    const attachments = uses.map(({ process, mapping }) => ({
      pid: process.pid,
      address: hex(mapping.start),
      readOnly: !(mapping.protection & Protection.PROT_WRITE),
    }));
    const contents = {
      bytes: toByteString(bytes),
      fields: typedFields(bytes, pointersInto(uses)),
      lastWriter: backing.pages.lastWriter,
    };
    return [{ ...identity, size: backing.size, attachCount: uses.length, attachments, ...contents }];
  });
}

function waitersAt(uses: Uses): WaiterView[] {
  return uses.flatMap(({ process, mapping }) =>
    process.threads.flatMap(({ id, wait, call }) =>
      wait && call?.args[0] === mapping.start ? [{ pid: process.pid, threadId: id, reason: wait.why }] : [],
    ),
  );
}

function threadObjectViews(process: Process): SemaphoreView[] {
  const { pid, kernel } = process;
  return syncObjectsOf(process).flatMap(({ kind, address, name, state, value, waiters }): SemaphoreView | [] => {
    if (kind === 'join' || kind === 'library lock') return [];
    const view = {
      handle: `${kind} ${pid} ${address}`,
      variable: { name, pid },
      waiters: waiters.map((threadId) => ({
        pid,
        threadId,
        reason: kernel.processes.threads.get(threadId)!.wait!.why,
      })),
    };
    if (kind === 'semaphore') return { ...view, kind: 'POSIX', values: [value ?? 0] };
    const holding = state ?? (kind === 'condition' ? undefined : message('panel.shared.free'));
    return { ...view, kind, values: [], holding };
  });
}

export function semaphoreViews(kernel: Kernel): SemaphoreView[] {
  const sets = (kernel.subsystemIfAny(SystemV)?.semaphoreSets.all() ?? []).map((set) => ({
    ...systemVView('set', set),
    values: set.members.slice(0, SHOWN_VALUES).map(({ value }) => value),
    waiters: waitersOn(
      kernel,
      (channel) => channel === set || (channel instanceof SemaphoreRequest && channel.set === set),
    ),
  }));
  const named = [...sharedBackings(kernel)].flatMap(([backing, uses]) => {
    if (!(backing instanceof RegularFile) || !isNamedSemaphore(uses)) return [];
    const view = mappedFileView(backing, uses);
    const values = [new DataView(backing.pages.read(0, 4).buffer).getUint32(0, true)];
    return [
      {
        ...view,
        kind: 'POSIX' as const,
        name: view.name?.replace(NAMED_SEMAPHORE, '/'),
        values,
        waiters: waitersAt(uses),
      },
    ];
  });
  const inNamed = new Set(named.flatMap(({ waiters }) => waiters.map(({ threadId }) => threadId)));
  const others = kernel.processes
    .living()
    .flatMap(threadObjectViews)
    .filter(({ waiters }) => !waiters.some(({ threadId }) => inNamed.has(threadId)));
  return [...sets, ...named, ...others];
}

export function messageQueueViews(kernel: Kernel): MessageQueueView[] {
  const waitersFor = (queue: object): WaiterView[] =>
    waitersOn(kernel, (channel) => channel === queue || ('queue' in channel && channel.queue === queue));
  const systemV = (kernel.subsystemIfAny(SystemV)?.messageQueues.all() ?? []).map((queue) => ({
    ...systemVView('queue', queue),
    count: queue.messages.length,
    messages: queue.messages
      .slice(0, SHOWN_MESSAGES)
      .map(({ type, text }) => ({ type, size: text.length, preview: preview(text) })),
    waiters: waitersFor(queue),
  }));
  const posix = [...kernel.fileSystem.inodes]
    .filter((inode) => inode instanceof PosixQueue)
    .map((queue) => ({
      handle: `queue file ${queue.number}`,
      kind: 'POSIX' as const,
      name: decodeText(queue.name),
      owner: userName(queue.user),
      mode: permissionLetters(queue.permissions),
      site: queue.site,
      count: queue.messages.length,
      messages: queue.messages
        .slice(0, SHOWN_MESSAGES)
        .map(({ priority, text }) => ({ type: priority, size: text.length, preview: preview(text) })),
      waiters: waitersFor(queue),
    }));
  return [...systemV, ...posix];
}
