/** The files that the machine ships with. Each is made when first looked up, so booting and checkpoints are cheap. */
import { toBytes, type ByteString } from '../../../common/bytes';
import { FileType } from '../../../common/constants/files';
import type { Kernel } from '../../kernel';
import { ACCOUNTS, DEFAULT_ACCOUNT, type Account } from '../../process/credentials';
import { share, SharedObject } from '../../state/copy';
import { ROOTS } from '../create';
import { DeviceNode, deviceNumber, MEMORY_MAJOR, MemoryDevices } from '../device-node';
import { Directory, type DirectorySource } from '../directory';
import type { Inode, Ownership } from '../inode';
import { procRoot } from '../proc/system';
import { FixedBytes, RegularFile } from '../regular-file';
import { SymbolicLink } from '../symbolic-link';
import { loginRecord } from './login-record';
import { DISK_GROUP, SHADOW_GROUP, shadowFile, SYSTEM_TEXTS, TTY_GROUP } from './system-texts';
import { hostDirectory } from './working-folder';

type Maker = (kernel: Kernel) => Inode;
type Contents = Readonly<Record<string, Maker>>;

/** Other names of utilities, where the userland has none of its own. */
const UTILITY_LINKS = new Map(Object.entries({ bash: 'sh', dash: 'sh', gcc: 'cc', c99: 'cc' }));
const SET_USER_ID_UTILITIES = ['su'];

function withMode(permissions: number, group = 0): Ownership {
  return { user: 0, group, permissions };
}

function shipped<T extends Inode>(inode: T): T {
  return inode.backdate(inode.kernel.clock.bootTime);
}

/** The contents are worked out only when somebody looks inside. */
function sourceOf(contents: () => Contents): DirectorySource {
  let known: Contents | undefined;
  const makers = (): Contents => {
    known ??= contents();
    return known;
  };
  return share({
    names: () => Object.keys(makers()),
    make: (kernel: Kernel, name: ByteString) =>
      Object.hasOwn(makers(), name) ? shipped(makers()[name](kernel)) : undefined,
  });
}

function folder(contents?: () => Contents, ownership = ROOTS): Maker {
  const source = contents && sourceOf(contents);
  return (kernel) => new Directory(kernel, ownership, source);
}

function text(contents: () => string, ownership = withMode(0o644)): Maker {
  return (kernel) => new RegularFile(kernel, ownership, new FixedBytes(toBytes(contents())));
}

function link(target: ByteString): Maker {
  return (kernel) => new SymbolicLink(kernel, ROOTS, target);
}

function device(major: number, minor: number, group = 0): Maker {
  return (kernel) => new DeviceNode(kernel, withMode(0o666, group), deviceNumber(major, minor));
}

function mounted(mountPoint: ByteString, make: Maker): Maker {
  return (kernel) => make(kernel).placeOn(kernel.fileSystem.volumes.find((each) => each.mountPoint === mountPoint)!);
}

function mapValues<T>(record: Readonly<Record<string, T>>, make: (value: T) => Maker): Contents {
  return Object.fromEntries(Object.entries(record).map(([name, value]) => [name, make(value)]));
}

class Utilities extends SharedObject implements DirectorySource {
  names({ hardware }: Kernel): ByteString[] {
    const names = hardware.programs.utilityNames;
    const links = [...UTILITY_LINKS].filter(([name, target]) => !names.includes(name) && names.includes(target));
    return [...names, ...links.map(([name]) => name)].sort();
  }

  isFile(): boolean {
    return true;
  }

  make(kernel: Kernel, name: ByteString): Inode | undefined {
    const names = kernel.hardware.programs.utilityNames;
    const ownership = withMode(SET_USER_ID_UTILITIES.includes(name) ? 0o4755 : 0o755);
    if (names.includes(name))
      return shipped(text(() => kernel.hardware.programs.fileOfUtility(name), ownership)(kernel));
    const target = UTILITY_LINKS.get(name);
    return target && names.includes(target) ? shipped(link(target)(kernel)) : undefined;
  }
}

/** A folder of the userland bundle, such as `/usr/include`. */
class BundledFolder extends SharedObject implements DirectorySource {
  constructor(private readonly path: ByteString) {
    super();
  }

  names({ hardware }: Kernel): Set<ByteString> {
    const inside = hardware.programs.shippedPaths.filter((path) => path.startsWith(`${this.path}/`));
    return new Set(inside.map((path) => path.slice(this.path.length + 1).split('/')[0]));
  }

  make(kernel: Kernel, name: ByteString): Inode | undefined {
    const path = `${this.path}/${name}`;
    const bytes = kernel.hardware.programs.shippedBytes(path);
    if (bytes) return shipped(new RegularFile(kernel, withMode(0o644), new FixedBytes(new Uint8Array(bytes))));
    return this.names(kernel).has(name) ? shipped(bundled(path)(kernel)) : undefined;
  }
}

function bundled(path: ByteString): Maker {
  return (kernel) => new Directory(kernel, ROOTS, new BundledFolder(path));
}

function temporaryFolder(): Maker {
  return folder(undefined, withMode(0o1777));
}

function devices(): Contents {
  return {
    ...mapValues(MemoryDevices, (minor) => device(MEMORY_MAJOR, minor)),
    tty: device(5, 0, TTY_GROUP),
    ptmx: device(5, 2, TTY_GROUP),
    sda: (kernel) => new DeviceNode(kernel, withMode(0o660, DISK_GROUP), deviceNumber(8, 0), FileType.S_IFBLK),
    sda1: (kernel) => new DeviceNode(kernel, withMode(0o660, DISK_GROUP), deviceNumber(8, 1), FileType.S_IFBLK),
    pts: mounted('/dev/pts', folder()),
    shm: mounted('/dev/shm', temporaryFolder()),
    mqueue: mounted('/dev/mqueue', temporaryFolder()),
    fd: link('/proc/self/fd'),
    ...mapValues({ stdin: 0, stdout: 1, stderr: 2 }, (fd) => link(`/proc/self/fd/${fd}`)),
  };
}

function home(account: Account): Maker {
  const ownership = { user: account.id, group: account.id, permissions: 0o755 };
  if (account !== DEFAULT_ACCOUNT) return folder(undefined, ownership);
  return folder(() => ({ bin: folder(undefined, ownership), work: (kernel) => hostDirectory(kernel, '.') }), ownership);
}

function usr(): Contents {
  return {
    bin: (kernel) => new Directory(kernel, ROOTS, new Utilities()),
    include: bundled('/usr/include'),
    lib: folder(),
    local: folder(() => ({ bin: folder(), include: folder(), lib: folder() })),
    sbin: folder(),
    share: bundled('/usr/share'),
    src: bundled('/usr/src'),
  };
}

function root(): Contents {
  return {
    ...mapValues({ bin: 'usr/bin', lib: 'usr/lib', sbin: 'usr/sbin' }, link),
    dev: mounted('/dev', folder(devices)),
    etc: folder(() => ({
      ...mapValues(SYSTEM_TEXTS, text),
      shadow: text(shadowFile, withMode(0o640, SHADOW_GROUP)),
      mtab: link('../proc/self/mounts'),
    })),
    home: folder(() =>
      Object.fromEntries(ACCOUNTS.filter(({ id }) => id !== 0).map((each) => [each.name, home(each)])),
    ),
    mnt: folder(),
    opt: folder(),
    proc: mounted('/proc', procRoot),
    root: folder(undefined, withMode(0o700)),
    run: folder(() => ({
      lock: temporaryFolder(),
      utmp: (kernel) => new RegularFile(kernel, withMode(0o644), new FixedBytes(loginRecord(kernel.clock.bootTime))),
    })),
    tmp: temporaryFolder(),
    usr: folder(usr),
    var: folder(() => ({ log: folder(), tmp: temporaryFolder(), run: link('/run'), lock: link('/run/lock') })),
  };
}

export const ROOT_LAYOUT = sourceOf(root);
