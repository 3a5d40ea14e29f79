import { baseNameOf } from '../../compiler';
import { toByteString, type ByteString } from '../bytes';
import { Permission } from '../constants/files';
import type { Image } from '../cpu/image';
import { fail } from '../errors';
import type { Inode } from '../files/inode';
import { resolve } from '../files/path-walk';
import { checkAccess } from '../files/permissions';
import { RegularFile } from '../files/regular-file';
import type { Process } from './process';

const HEADER_BYTES = 4096;
/** Of a script's first line, only this much is looked at. */
const INTERPRETER_LINE = 255;
const MAX_SCRIPT_DEPTH = 5;
const SET_USER = 0o4000;
/** The set-group-id bit counts only together with the group's execute bit. */
const SET_GROUP = 0o2010;

/** What `exec` is to load. */
export interface Program {
  readonly image: Image;
  /** Of the file that holds the image. For a script that is its interpreter. */
  readonly path: ByteString;
  /** What `ps` is to show. */
  readonly name: ByteString;
  /** For a script, what takes the place of `argv[0]`. */
  readonly interpreterArguments?: readonly ByteString[];
  readonly setUser?: number;
  readonly setGroup?: number;
}

function setIdsOf({ permissions, user, group }: Inode): Pick<Program, 'setUser' | 'setGroup'> {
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

/** Finds what a path runs, following `#!` lines. Set-id bits on a script are ignored. */
export function findProgram(process: Process, path: ByteString, depth = 0): Program {
  if (depth > MAX_SCRIPT_DEPTH) fail('ELOOP');
  const name = baseNameOf(path);
  const { inode } = resolve(process, path);
  if (!(inode instanceof RegularFile)) fail('EACCES');
  const header = toByteString(inode.read(0, HEADER_BYTES));
  checkAccess(process.credentials, inode, Permission.X_OK);
  const image = process.kernel.hardware.programs.imageIn(header);
  if (image) return { image, path, name, ...setIdsOf(inode) };
  const interpreter = interpreterIn(header);
  const program = findProgram(process, interpreter[0], depth + 1);
  const leading = program.interpreterArguments ?? interpreter.slice(0, 1);
  return { ...program, name, interpreterArguments: [...leading, ...interpreter.slice(1), path] };
}
