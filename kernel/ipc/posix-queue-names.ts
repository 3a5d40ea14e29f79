/** POSIX message queues are the files of `/dev/mqueue`. */
import type { ByteString } from '../../common/bytes';
import { AccessMode, OpenFlags } from '../../common/constants/files';
import { Resource } from '../../common/constants/processes';
import { fail } from '../errors';
import { ownedBy, systemDirectory } from '../files/create';
import type { Directory } from '../files/directory';
import { checkAccess, checkMayRemove } from '../files/permissions';
import type { Kernel } from '../kernel';
import { isRoot } from '../process/credentials';
import type { Process } from '../process/process';
import type { Call } from '../syscalls/entry/call';
import { READ, WRITE } from './ipc-object';
import { PosixQueue, type QueueFile, type QueueShape } from './posix-queue';

const { O_ACCMODE, O_RDONLY, O_WRONLY } = AccessMode;
const { O_CREAT, O_EXCL, O_NONBLOCK } = OpenFlags;
const NAME_MAX = 255;
const MAX_QUEUES = 256;
/** Also the most that an ordinary user may ask for. */
const DEFAULT_SHAPE: QueueShape = { maxMessages: 10, messageSize: 8192 };
const ROOTS_LIMIT: QueueShape = { maxMessages: 65536, messageSize: 16 * 2 ** 20 };
/** What Linux counts against RLIMIT_MSGQUEUE for each message, besides its text. */
const MESSAGE_OVERHEAD = 96;

/** Those that have lost their names are among them, for as long as they are open. */
export function allPosixQueues({ fileSystem }: Kernel): PosixQueue[] {
  return [...fileSystem.inodes].filter((inode) => inode instanceof PosixQueue);
}

function directoryFor(kernel: Kernel, name: ByteString): Directory {
  if (name.includes('/') || name === '.' || name === '..') fail('EACCES');
  return name.length > NAME_MAX ? fail('ENAMETOOLONG') : systemDirectory(kernel, '/dev/mqueue');
}

function costOf({ maxMessages, messageSize }: QueueShape): number {
  return maxMessages * (messageSize + MESSAGE_OVERHEAD);
}

function makeQueue({ kernel, process, site }: Call, name: ByteString, mode: number, shape: QueueShape): PosixQueue {
  const { credentials } = process;
  const { maxMessages, messageSize } = shape;
  const limit = isRoot(credentials) ? ROOTS_LIMIT : DEFAULT_SHAPE;
  const queues = allPosixQueues(kernel);
  if (queues.length >= MAX_QUEUES && !isRoot(credentials)) fail('ENOSPC');
  if (maxMessages <= 0 || messageSize <= 0 || maxMessages > limit.maxMessages || messageSize > limit.messageSize)
    fail('EINVAL');
  const own = queues.filter(({ user }) => user === credentials.user.effective);
  const cost = own.reduce((total, queue) => total + costOf(queue.shape), costOf(shape));
  if (cost > process.limit(Resource.RLIMIT_MSGQUEUE)) fail('EMFILE');
  const ownership = ownedBy(credentials, mode & 0o7777 & ~process.fileContext.umask);
  return new PosixQueue(kernel, ownership, name, { maxMessages, messageSize }, site);
}

export function openQueue(call: Call, name: ByteString, flags: number, mode: number, shape = DEFAULT_SHAPE): QueueFile {
  const directory = directoryFor(call.kernel, name);
  const access = flags & O_ACCMODE;
  let queue = directory.lookUp(name);
  if (!queue) queue = flags & O_CREAT ? directory.link(name, makeQueue(call, name, mode, shape)) : fail('ENOENT');
  else if (flags & O_CREAT && flags & O_EXCL) fail('EEXIST');
  else if (access === O_ACCMODE) fail('EINVAL');
  else
    checkAccess(call.process.credentials, queue, (access === O_WRONLY ? 0 : READ) | (access === O_RDONLY ? 0 : WRITE));
  const file = queue instanceof PosixQueue ? queue.open(flags & (O_ACCMODE | O_NONBLOCK)) : fail('EACCES');
  file.entry = directory.entryNamed(name);
  return file;
}

export function unlinkQueue({ kernel, credentials }: Process, name: ByteString): void {
  const directory = directoryFor(kernel, name);
  checkMayRemove(credentials, directory, directory.lookUp(name) ?? fail('ENOENT'), false);
  directory.unlink(name);
}
