import { toBytes, type ByteString } from '../../../common/bytes';
import { AtFlags, ModeBits, Permission, XattrFlags } from '../../../common/constants/files';
import { message } from '../../../common/messages/message';
import { fail, NotModelled } from '../../errors';
import { checkChangeable } from '../../files/attributes';
import type { Inode } from '../../files/inode';
import { actsAsOwner, checkAccess } from '../../files/permissions';
import { isRoot } from '../../process/credentials';
import * as arg from '../entry/arguments';
import type { Call } from '../entry/call';
import { syscall, type Syscall, type SyscallClass } from '../entry/row';
import { checkFlags, inodeAt } from './paths';

const MAX_NAME = 255;
const MAX_VALUE = 65536;
/** ext4 keeps a file's attributes in one block, in which each has a header too. */
const ROOM = 4096 - 36;
const ENTRY_HEADER = 16;

/** Reads an attribute's name, and checks that the caller may use it. Its prefix says who may. */
function permittedName(
  { memory, process: { credentials } }: Call,
  inode: Inode,
  address: number,
  isChange: boolean,
): ByteString {
  const name = memory.readString(address, MAX_NAME + 1);
  const space = /^(user|trusted|security|system)\./.exec(name)?.[1];
  const refusal = isChange ? 'EPERM' : 'ENODATA';
  if (name === '' || name.length > MAX_NAME) fail('ERANGE');
  if (isChange) checkChangeable(inode);
  if (name.startsWith('system.posix_acl_')) {
    if (isChange) throw new NotModelled(message('feature.accessControlList'));
    fail('ENODATA');
  }
  if ((space === 'trusted' || (space === 'security' && isChange)) && !isRoot(credentials)) fail(refusal);
  if (space === 'user') {
    if (!inode.isRegular && !inode.isDirectory) fail(refusal);
    if (isChange && inode.isDirectory && inode.permissions & ModeBits.S_ISVTX && !actsAsOwner(credentials, inode))
      fail('EPERM');
  }
  if (space === 'user' || !space) checkAccess(credentials, inode, isChange ? Permission.W_OK : Permission.R_OK);
  if (!space || space === 'system' || !inode.volume.holdsUserFiles) fail('EOPNOTSUPP');
  return name === `${space}.` ? fail('EINVAL') : name;
}

function set(call: Call, inode: Inode, nameAddress: number, address: number, size: number, flags: number): number {
  checkFlags(flags, XattrFlags.XATTR_CREATE | XattrFlags.XATTR_REPLACE);
  if (size > MAX_VALUE) fail('E2BIG');
  const name = permittedName(call, inode, nameAddress, true);
  const attributes = new Map(inode.extendedAttributes);
  if (flags & XattrFlags.XATTR_CREATE && attributes.has(name)) fail('EEXIST');
  if (flags & XattrFlags.XATTR_REPLACE && !attributes.has(name)) fail('ENODATA');
  attributes.set(name, call.memory.read(address, size));
  const used = [...attributes].reduce((sum, [key, value]) => sum + ENTRY_HEADER + key.length + value.length, 0);
  if (used > (inode.volume.type === 'ext4' ? ROOM : 2 * MAX_VALUE)) fail('ENOSPC');
  inode.extendedAttributes = attributes;
  inode.touchStatus();
  return 0;
}

/** A size of zero asks only how large a buffer is needed. */
function answer({ memory }: Call, bytes: Uint8Array, address: number, size: number): number {
  if (size >= MAX_VALUE && bytes.length > MAX_VALUE) fail('E2BIG');
  if (size > 0) memory.write(address, bytes.length > size ? fail('ERANGE') : bytes);
  return bytes.length;
}

function get(call: Call, inode: Inode, nameAddress: number, address: number, size: number): number {
  const name = permittedName(call, inode, nameAddress, false);
  return answer(call, inode.extendedAttributes?.get(name) ?? fail('ENODATA'), address, size);
}

function list(call: Call, inode: Inode, address: number, size: number): number {
  const names = [...(inode.extendedAttributes?.keys() ?? [])];
  const visible = names.filter((name) => isRoot(call.process.credentials) || !name.startsWith('trusted.'));
  return answer(call, toBytes(visible.map((name) => `${name}\0`).join('')), address, size);
}

function remove(call: Call, inode: Inode, nameAddress: number): number {
  const name = permittedName(call, inode, nameAddress, true);
  if (!inode.extendedAttributes?.delete(name)) fail('ENODATA');
  inode.touchStatus();
  return 0;
}

/** Each call comes in three forms: by path, by path without following a link, and by descriptor. */
function threeForms(
  name: `${'set' | 'get' | 'list' | 'remove'}xattr`,
  args: readonly arg.Argument[],
  handler: (call: Call, inode: Inode, ...args: number[]) => number,
): Syscall[] {
  const form = (prefix: '' | 'l' | 'f', kind: SyscallClass, find: (call: Call, first: number) => Inode): Syscall =>
    syscall(
      `${prefix}${name}`,
      [kind],
      [kind === 'file' ? arg.path : arg.descriptor, ...args],
      (call, first, ...rest) => handler(call, find(call, first), ...rest),
    );
  return [
    form('', 'file', inodeAt),
    form('l', 'file', (call, path) => inodeAt(call, path, AtFlags.AT_SYMLINK_NOFOLLOW)),
    form('f', 'desc', (call, fd) => call.file(fd).inode),
  ];
}

export const EXTENDED_ATTRIBUTE_CALLS = [
  ...threeForms('setxattr', [arg.text, arg.bytesIn(3), arg.size, arg.flags(XattrFlags)], set),
  ...threeForms('getxattr', [arg.text, arg.bytesOut, arg.size], get),
  ...threeForms('listxattr', [arg.bytesOut, arg.size], list),
  ...threeForms('removexattr', [arg.text], remove),
];
