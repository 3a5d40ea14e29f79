import { decodeText, toByteString, type ByteString } from '../../common/bytes';
import { MountFlags, Permission } from '../../common/constants/files';
import { message } from '../../common/messages/message';
import { baseNameOf, joinPath } from '../../common/paths';
import type { Image } from '../cpu/image';
import { fail } from '../errors';
import { pathOf } from '../files/directory';
import type { ProgramFile } from '../files/file-context';
import type { Inode } from '../files/inode';
import { walk, type WalkOptions } from '../files/path-walk';
import { checkAccess } from '../files/permissions';
import { RegularFile } from '../files/regular-file';
import { SymbolicLink, type Target } from '../files/symbolic-link';
import type { Process } from './process';

const HEADER_BYTES = 4096;
/** Of a script's first line, only this much is looked at. */
const INTERPRETER_LINE = 255;
const MAX_SCRIPT_DEPTH = 5;
/** How the executables of Linux, Windows and macOS start. */
const HOST_PROGRAM = /^(\x7fELF[\x01\x02]|MZ\x90|\xcf\xfa\xed\xfe|\xca\xfe\xba\xbe)/;
const SET_USER = 0o4000;
/** The set-group-id bit counts only together with the group's execute bit. */
const SET_GROUP = 0o2010;

/** What `exec` is to load. */
export interface Program {
  readonly image: Image;
  /** Absent if it was built on demand. */
  readonly file?: ProgramFile;
  /** Of the file that holds the image. For a script that is its interpreter. */
  readonly path: ByteString;
  /** What `ps` is to show. */
  readonly name: ByteString;
  /** For a script, what takes the place of `argv[0]`. */
  readonly interpreterArguments?: readonly ByteString[];
  readonly setUser?: number;
  readonly setGroup?: number;
}

function setIdsOf({ permissions, user, group, volume }: Inode): Pick<Program, 'setUser' | 'setGroup'> {
  if (volume.flags & MountFlags.MS_NOSUID) return {};
  return {
    setUser: permissions & SET_USER ? user : undefined,
    setGroup: (permissions & SET_GROUP) === SET_GROUP ? group : undefined,
  };
}

/** `#!interpreter argument`, in which all that follows the interpreter is one argument. */
function interpreterIn(header: ByteString): ByteString[] {
  const line = header.slice(0, INTERPRETER_LINE).split(/[\n\0]/)[0];
  const [, interpreter, argument] = /^#![ \t]*([^ \t]+)[ \t]*([^]*?)[ \t]*$/.exec(line) ?? fail('ENOEXEC');
  return argument ? [interpreter, argument] : [interpreter];
}

function headerOf(inode: Inode | undefined): ByteString {
  return inode instanceof RegularFile ? toByteString(inode.read(0, HEADER_BYTES)) : '';
}

/** `path` is what an interpreter is to open, if there is such a path. Set-id bits on a script are ignored. */
export function programIn(
  process: Process,
  { inode, entry }: Target,
  path: ByteString | undefined,
  depth = 0,
): Program {
  if (!(inode instanceof RegularFile)) fail(inode instanceof SymbolicLink ? 'ELOOP' : 'EACCES');
  checkAccess(process.credentials, inode, Permission.X_OK);
  if (inode.writers > 0) fail('ETXTBSY');
  const name = path === undefined ? (entry?.name ?? '') : baseNameOf(path);
  const header = headerOf(inode);
  const image = process.kernel.hardware.programs.imageIn(header);
  inode.touchAccess();
  if (image) return { image, file: { inode, entry }, path: pathOf(entry), name, ...setIdsOf(inode) };
  const interpreter = interpreterIn(header);
  if (path === undefined) fail('ENOENT');
  if (depth === MAX_SCRIPT_DEPTH) fail('ELOOP');
  const program = findProgram(process, interpreter[0], {}, depth + 1);
  const leading = program.interpreterArguments ?? interpreter.slice(0, 1);
  return { ...program, name, interpreterArguments: [...leading, ...interpreter.slice(1), path] };
}

/** Finds what a path runs. A program that is missing, or was built for the host, is built from its source. */
export function findProgram(process: Process, path: ByteString, options: WalkOptions = {}, depth = 0): Program {
  const lookup = walk(process, path, options);
  const { inode, entry, directory, name } = lookup;
  if (inode && !HOST_PROGRAM.test(headerOf(inode))) return programIn(process, { inode, entry }, path, depth);
  const image = process.kernel.hardware.programs.buildOnDemand(process, lookup);
  if (image) return { image, path: joinPath(pathOf(directory.entry), name), name: baseNameOf(path) };
  if (!inode) fail('ENOENT');
  process.kernel.notice(message('notice.foreignProgram', { path: decodeText(path), source: `${decodeText(name)}.c` }));
  return fail('ENOEXEC');
}
