/** The folder `/proc/PID`. */
import type { ByteString } from '../../../common/bytes';
import { OpenFlags } from '../../../common/constants/files';
import { fail } from '../../errors';
import { isRoot } from '../../process/credentials';
import type { Process } from '../../process/process';
import type { Descriptor } from '../descriptor-table';
import { describeEntry } from '../directory';
import { LockTable } from '../locks';
import type { Target } from '../symbolic-link';
import { changingFolder, fixedFolder, lines, linkFile, textFile, type Child, type Shape, type Subject } from './nodes';
import { lockLine, mappingLine, mountLine } from './tables';
import { memoryLine, nameOf, statLine, statusLines, threadOf } from './task-status';

const MAX_NAME = 15;
/** In the order of `Resource`. */
const LIMITS = [
  ['cpu time', 'seconds'],
  ['file size', 'bytes'],
  ['data size', 'bytes'],
  ['stack size', 'bytes'],
  ['core file size', 'bytes'],
  ['resident set', 'bytes'],
  ['processes', 'processes'],
  ['open files', 'files'],
  ['locked memory', 'bytes'],
  ['address space', 'bytes'],
  ['file locks', 'locks'],
  ['pending signals', 'signals'],
  ['msgqueue size', 'bytes'],
  ['nice priority', ''],
  ['realtime priority', ''],
  ['realtime timeout', 'us'],
];

/** The process, if the reader may look into it: it must be the same user through and through. */
function inspected({ process, reader }: Subject): Process {
  const ids = Object.values(process.credentials.user);
  const isOwn = process.isDumpable && ids.every((id) => id === reader.credentials.user.effective);
  return process === reader || isOwn || isRoot(reader.credentials) ? process : fail('EACCES');
}

function descriptorOf(subject: Subject): Descriptor {
  return inspected(subject).descriptors.find(Number(subject.name)) ?? fail('ENOENT');
}

function descriptorInfo(subject: Subject): ByteString {
  const { file, closeOnExec } = descriptorOf(subject);
  const { inode, offset, flags } = file;
  const held = inode.kernel.subsystemIfAny(LockTable)?.heldOn(inode) ?? [];
  return lines([
    `pos:\t${offset}`,
    `flags:\t0${(flags | (closeOnExec ? OpenFlags.O_CLOEXEC : 0)).toString(8)}`,
    `mnt_id:\t${inode.volume.device}`,
    `ino:\t${inode.number}`,
    ...held
      .filter(({ owner }) => owner === file || owner === subject.process)
      .map((lock, index) => `lock:\t${index + 1}: ${lockLine(lock)}`),
  ]);
}

function perDescriptor(shapeOf: (descriptor: Descriptor) => Shape, permissions: number): Shape {
  return changingFolder(
    (_kernel, task) =>
      (task?.process.descriptors.entries() ?? []).map(([fd, descriptor]): Child => [String(fd), shapeOf(descriptor)]),
    permissions,
  );
}

/** Its permissions show how the file was opened. */
function descriptorLink({ file: { isReadable, isWritable } }: Descriptor): Shape {
  const target = (subject: Subject): Target => {
    const { file } = descriptorOf(subject);
    return { inode: file.inode, entry: file.entry, file };
  };
  return linkFile(
    (subject) => descriptorOf(subject).file.path,
    target,
    (isReadable ? 0o500 : 0) | (isWritable ? 0o300 : 0),
  );
}

function contextLink(find: (process: Process) => Target | undefined): Shape {
  const target = (subject: Subject): Target =>
    (subject.process.hasEnded ? undefined : find(inspected(subject))) ?? fail('ENOENT');
  return linkFile((subject) => describeEntry(target(subject).entry), target);
}

function terminated({ hasEnded }: Process, strings: readonly ByteString[]): ByteString {
  return hasEnded ? '' : strings.map((text) => `${text}\0`).join('');
}

function limitLines({ process: { limits } }: Subject): ByteString {
  const cell = (value: string | number): string => String(value === Infinity ? 'unlimited' : value).padEnd(21);
  const row = (name: string, values: readonly (string | number)[], unit: string): string =>
    name.padEnd(26) + values.map(cell).join('') + (unit && unit.padEnd(10));
  const rows = LIMITS.map(([name, unit], index) => row(`Max ${name}`, [limits[index].soft, limits[index].hard], unit));
  return lines([row('Limit', ['Soft Limit', 'Hard Limit'], 'Units'), ...rows]);
}

function rename(subject: Subject, text: ByteString): void {
  const thread = threadOf(subject);
  if (!thread || subject.process !== subject.reader) fail('EINVAL');
  thread.name = text.split('\0')[0].slice(0, MAX_NAME);
}

/** What a process and each of its threads have. */
function taskFiles(): Record<string, Shape> {
  const info = textFile(descriptorInfo);
  return {
    cmdline: textFile(({ process }) => terminated(process, process.argv)),
    comm: textFile((subject) => lines([nameOf(subject)]), 0o644, rename),
    cwd: contextLink(({ fileContext: { current } }) => ({ inode: current, entry: current.entry })),
    environ: textFile((subject) => terminated(subject.process, inspected(subject).environment), 0o400),
    exe: contextLink(({ fileContext }) => fileContext.program),
    fd: perDescriptor(descriptorLink, 0o500),
    fdinfo: perDescriptor(() => info, 0o555),
    limits: textFile(limitLines),
    maps: textFile((subject) => {
      const process = inspected(subject);
      return process.hasEnded ? '' : lines(process.space.mappings.map((mapping) => mappingLine(process, mapping)));
    }),
    mounts: textFile(({ process }) => lines(process.kernel.fileSystem.volumes.map(mountLine))),
    root: contextLink(({ fileContext: { root } }) => ({ inode: root, entry: root.entry })),
    stat: textFile((subject) => lines([statLine(subject)])),
    statm: textFile((subject) => lines([memoryLine(subject)])),
    status: textFile((subject) => lines(statusLines(subject))),
    wchan: textFile((subject) => (threadOf(subject)?.wait && threadOf(subject)?.call?.syscall.name) || '0'),
  };
}

export function processFolder(): Shape {
  const children = textFile(({ process }) => [...process.children].map(({ pid }) => `${pid} `).join(''));
  const threadFolder = fixedFolder({ ...taskFiles(), children });
  const task = changingFolder((_kernel, owner) =>
    [...(owner?.process.threads ?? [])]
      .sort((a, b) => a.id - b.id)
      .map((thread): Child => [String(thread.id), threadFolder, { process: thread.process, thread }]),
  );
  return fixedFolder({ ...taskFiles(), task });
}
