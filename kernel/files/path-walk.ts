/**
 * Path resolution: from a path to an inode, one name at a time.
 *
 * A path that starts with a slash starts at the process's root. Any other starts at its current directory, or at the
 * one given to a call such as `openat`. Looking a name up in a directory takes the right to search that directory
 * (`x`), and not the right to read it. `..` in the root is the root itself.
 *
 * A symbolic link on the way is replaced by its text, which is walked from the directory that holds the link. Whether a
 * link that is the last name is followed depends on the call: `stat` follows it, and `lstat` and `unlink` do not. A
 * walk that meets more than 40 links fails with ELOOP.
 *
 * A missing last name is no error here, since the caller may be about to make it. Any other missing name is ENOENT.
 */
import type { ByteString } from '../../common/bytes';
import type { ErrnoName } from '../../common/constants/errno';
import { Permission } from '../../common/constants/files';
import { fail, SystemError } from '../errors';
import type { Credentials } from '../process/credentials';
import type { Process } from '../process/process';
import { Directory, type Entry } from './directory';
import type { Inode } from './inode';
import { checkAccess } from './permissions';
import { SymbolicLink, type Target } from './symbolic-link';

export const NAME_MAX = 255;
const MAX_LINKS_FOLLOWED = 40;

/** Where a path leads: its last name, the directory that holds or would hold it, and the inode if there is one. */
export interface Lookup extends Partial<Target> {
  readonly directory: Directory;
  /** It is `/` for a path that has no names at all. */
  readonly name: ByteString;
  readonly hasTrailingSlash: boolean;
}

export type Found = Lookup & Target;

export interface WalkOptions {
  /** Where a relative path starts, in place of the current directory. */
  readonly from?: Inode;
  /**
   * What happens to a symbolic link that is the last name. `follow` is the default. `noFollow` follows it only before a
   * trailing slash. `name` is for calls that make or remove the name itself. `create` follows it to a name to make.
   */
  readonly last?: 'follow' | 'noFollow' | 'name' | 'create';
  readonly credentials?: Credentials;
}

export function isOrdinaryName(name: ByteString): boolean {
  return name !== '.' && name !== '..' && name !== '/';
}

export function asDirectory(inode: Inode | undefined): Directory {
  return inode instanceof Directory ? inode : fail(inode ? 'ENOTDIR' : 'ENOENT');
}

/** One resolution of a path, name by name. */
class Walk {
  private linksFollowed = 0;

  constructor(
    private readonly process: Process,
    private readonly credentials: Credentials,
  ) {}

  along(from: Inode, path: ByteString, last: WalkOptions['last']): Lookup {
    const start = path.startsWith('/') ? this.process.fileContext.root : asDirectory(from);
    const names = path.split('/').filter(Boolean);
    const hasTrailingSlash = path.endsWith('/');
    if (names.length === 0) return { directory: start, name: '/', inode: start, entry: start.entry, hasTrailingSlash };
    let directory = start;
    for (let index = 0; index < names.length - 1; index++)
      directory = asDirectory(this.followed(this.step(directory, names[index], false), 'follow').inode);
    const lookup = this.step(directory, names[names.length - 1], hasTrailingSlash);
    const stopsAtLink = hasTrailingSlash ? last === 'create' : last === 'noFollow';
    if (last === 'name' || stopsAtLink) return lookup;
    const end = this.followed(lookup, last === 'create' ? last : 'follow');
    if (hasTrailingSlash && end.inode) asDirectory(end.inode);
    return end;
  }

  protected step(directory: Directory, name: ByteString, hasTrailingSlash: boolean): Lookup {
    checkAccess(this.credentials, directory, Permission.X_OK);
    if (isOrdinaryName(name)) {
      if (name.length > NAME_MAX) fail('ENAMETOOLONG');
      const entry = this.entryIn(directory, name);
      return { directory, name, inode: entry?.inode, entry, hasTrailingSlash };
    }
    const inode = name === '.' || directory === this.process.fileContext.root ? directory : directory.parent;
    return { directory, name, inode, entry: inode.entry, hasTrailingSlash };
  }

  protected entryIn(directory: Directory, name: ByteString): Entry | undefined {
    const entry = directory.entryNamed(name);
    if (entry) entry.inode.volume.isExpired = false;
    return entry;
  }

  protected noteFollowing(link: SymbolicLink): void {
    link.touchAccess();
  }

  private followed(lookup: Lookup, last: WalkOptions['last']): Lookup {
    const { inode: link, directory } = lookup;
    if (!(link instanceof SymbolicLink)) return lookup;
    if (++this.linksFollowed > MAX_LINKS_FOLLOWED) fail('ELOOP');
    this.noteFollowing(link);
    const target = link.targetFor(this.process);
    if (target) return { ...lookup, entry: undefined, ...target };
    return this.along(directory, link.textFor(this.process), last);
  }
}

export function walk(process: Process, path: ByteString, options: WalkOptions = {}): Lookup {
  const { from = process.fileContext.current, last = 'follow', credentials = process.credentials } = options;
  if (path === '') fail('ENOENT');
  return new Walk(process, credentials).along(from, path, last);
}

/** As `walk`, for a file that must exist. */
export function resolve(process: Process, path: ByteString, options?: WalkOptions): Found {
  const lookup = walk(process, path, options);
  return lookup.inode ? (lookup as Found) : fail('ENOENT');
}

export interface WalkStep {
  readonly directory: Directory;
  readonly name: ByteString;
  /** Absent if the name is missing, or the walk stopped at it. */
  inode?: Inode;
}

/** Takes notes, and changes nothing: it sees only the names that are loaded, as those of an earlier walk are. */
class ObservedWalk extends Walk {
  readonly steps: WalkStep[] = [];

  protected override step(directory: Directory, name: ByteString, hasTrailingSlash: boolean): Lookup {
    const step: WalkStep = { directory, name };
    this.steps.push(step);
    const lookup = super.step(directory, name, hasTrailingSlash);
    step.inode = lookup.inode;
    return lookup;
  }

  protected override entryIn(directory: Directory, name: ByteString): Entry | undefined {
    return directory.entries.get(name);
  }

  protected override noteFollowing(): void {}
}

/** Repeats a walk for those who only look: each name that it passes, and why it fails, if it does. */
export function explainWalk(
  process: Process,
  path: ByteString,
  options: WalkOptions = {},
): { steps: WalkStep[]; error?: ErrnoName } {
  const observed = new ObservedWalk(process, options.credentials ?? process.credentials);
  const { steps } = observed;
  try {
    const isFound =
      path !== '' && observed.along(options.from ?? process.fileContext.current, path, options.last ?? 'follow').inode;
    return isFound ? { steps } : { steps, error: 'ENOENT' };
  } catch (error) {
    if (!(error instanceof SystemError)) throw error;
    return { steps, error: error.code };
  }
}
