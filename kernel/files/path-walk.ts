import type { ByteString } from '../bytes';
import { Permission } from '../constants/files';
import { fail } from '../errors';
import type { Process } from '../process/process';
import { Directory } from './directory';
import type { Inode } from './inode';
import { checkAccess } from './permissions';

/** Where a path leads: its last name, the directory that holds or would hold it, and the inode if there is one. */
export interface Lookup {
  readonly directory: Directory;
  readonly name: ByteString;
  readonly inode?: Inode;
}

export function walk({ fileContext, credentials }: Process, path: ByteString): Lookup {
  if (path === '') fail('ENOENT');
  const start = path.startsWith('/') ? fileContext.root : fileContext.current;
  let lookup: Lookup = { directory: start, name: '.', inode: start };
  for (const name of path.split('/').filter(Boolean)) {
    const directory = lookup.inode ?? fail('ENOENT');
    if (!(directory instanceof Directory)) fail('ENOTDIR');
    checkAccess(credentials, directory, Permission.X_OK);
    lookup = { directory, name, inode: directory.lookUp(name) };
  }
  return lookup;
}

/** As `walk`, for a file that must exist. */
export function resolve(process: Process, path: ByteString): Required<Lookup> {
  const lookup = walk(process, path);
  return { ...lookup, inode: lookup.inode ?? fail('ENOENT') };
}
