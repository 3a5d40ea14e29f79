import { decodeText } from '../../common/bytes';
import { AtDirectory } from '../../common/constants/files';
import { PATH_MAX } from '../../kernel/syscalls/entry/arguments';
import type { Call } from '../../kernel/syscalls/entry/call';
import { ignoringFaults } from '../../kernel/threads/faults';
import { kindOf } from '../view/inode-kind';
import type { EventFacts, PathArgument } from './facts';

function descriptorOf({ syscall, args }: Call): number | undefined {
  for (let index = 0; index < args.length; index++) if (syscall.args[index].role === 'descriptor') return args[index];
  return undefined;
}

/** One that cannot be read, or that is empty, is left out, since the kernel does not walk it. */
function pathsOf({ syscall, args, process }: Call): PathArgument[] {
  const paths: PathArgument[] = [];
  for (const index of syscall.traits.paths) {
    const path = ignoringFaults(() => process.unobservedMemory.readString(args[index], PATH_MAX));
    if (!path) continue;
    const start = index > 0 && syscall.args[index - 1].role === 'directory' ? args[index - 1] : AtDirectory.AT_FDCWD;
    const isRelative = start !== AtDirectory.AT_FDCWD && !path.startsWith('/');
    paths.push({ path: decodeText(path), directory: isRelative ? start : undefined });
  }
  return paths;
}

/** What a call's arguments name. All its facts are listed, so that they have one shape, which keeps tracing fast. */
export function argumentFacts(call: Call): EventFacts {
  const descriptor = descriptorOf(call);
  const file = descriptor === undefined ? undefined : call.process.descriptors.find(descriptor)?.file;
  return {
    descriptor,
    inode: file?.inode.number,
    inodeKind: file && kindOf(file.inode, file),
    paths: call.syscall.traits.paths.length > 0 ? pathsOf(call) : undefined,
    bytes: undefined,
    pipeSpans: undefined,
    child: undefined,
    reaped: undefined,
    signalSent: undefined,
  };
}
