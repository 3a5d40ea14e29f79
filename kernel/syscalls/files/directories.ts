import { Permission } from '../../../common/constants/files';
import { fail } from '../../errors';
import { pathOf, type Directory } from '../../files/directory';
import type { Inode } from '../../files/inode';
import { DirectoryRecord, OpenDirectory } from '../../files/open-directory';
import { asDirectory } from '../../files/path-walk';
import { checkAccess } from '../../files/permissions';
import { Transfer } from '../../files/transfer';
import { isRoot } from '../../process/credentials';
import * as arg from '../entry/arguments';
import type { Call } from '../entry/call';
import { syscall } from '../entry/row';
import { inodeAt } from './paths';

function searchable({ process }: Call, inode: Inode): Directory {
  const directory = asDirectory(inode);
  checkAccess(process.credentials, directory, Permission.X_OK);
  return directory;
}

function chdir(call: Call, inode: Inode): number {
  call.process.fileContext.changeDirectory(searchable(call, inode));
  return 0;
}

function chroot(call: Call, path: number): number {
  const directory = searchable(call, inodeAt(call, path));
  if (!isRoot(call.process.credentials)) fail('EPERM');
  call.process.fileContext.changeRoot(directory);
  return 0;
}

function getcwd({ process, memory }: Call, buffer: number, size: number): number {
  const { current, root } = process.fileContext;
  if (current.isRemoved) fail('ENOENT');
  const path = (current.isWithin(root) ? '' : '(unreachable)') + pathOf(current.entry, root);
  if (path.length >= arg.PATH_MAX) fail('ENAMETOOLONG');
  if (path.length >= size) fail('ERANGE');
  memory.writeString(buffer, path);
  return path.length + 1;
}

function getdents(call: Call, fd: number, address: number, length: number, isOldFormat: boolean): number {
  const file = call.file(fd);
  const transfer = new Transfer(call.memory, [{ address, length }]);
  if (!(file instanceof OpenDirectory)) fail('ENOTDIR');
  file.readEntries(transfer, isOldFormat);
  return transfer.done;
}

const entriesOut = arg.output((address, { memory, result }) => {
  let count = 0;
  for (let at = 0; at < result; count++) at += DirectoryRecord.read(memory, address + at).length || result;
  return `${arg.hex(address)} /* ${count} entries */`;
});
const pathOut: arg.Argument = { ...arg.path, role: undefined, isOutput: true };

export const DIRECTORY_CALLS = [
  syscall('chdir', ['file'], [arg.path], (call, path) => chdir(call, inodeAt(call, path))),
  syscall('fchdir', ['desc'], [arg.descriptor], (call, fd) => chdir(call, call.process.descriptors.get(fd).file.inode)),
  syscall('chroot', ['file'], [arg.path], chroot),
  syscall('getcwd', ['file'], [pathOut, arg.size], getcwd),
  syscall('getdents', ['desc'], [arg.descriptor, entriesOut, arg.uint], (call, fd, address, length) =>
    getdents(call, fd, address, length, true),
  ),
  syscall('getdents64', ['desc'], [arg.descriptor, entriesOut, arg.uint], (call, fd, address, length) =>
    getdents(call, fd, address, length, false),
  ),
];
