/** The files of `/proc` that are about the whole machine. */
import { PAGE_SIZE } from '../../../common/abi';
import { NANOSECONDS_PER_TICK, SECOND } from '../../clock';
import type { Kernel } from '../../kernel';
import { TOTAL_PAGES } from '../../memory/page-set';
import { PROCESSOR_COUNT } from '../../process/scheduling';
import { SystemNames } from '../../process/system-names';
import { toClockTicks } from '../../process/usage';
import { ROOTS } from '../create';
import type { Directory } from '../directory';
import { LockTable } from '../locks';
import { MAX_PIPE_SIZE } from '../pipe';
import { VOLUME_MAGIC } from '../volume';
import {
  changingFolder,
  fixedFolder,
  lines,
  linkFile,
  ProcDirectory,
  setting,
  textFile,
  type Child,
  type Shape,
} from './nodes';
import { processFolder } from './process';
import { suppliedFolders, suppliedSettings } from './supplied';
import { lockLine } from './tables';

const KILOBYTES_PER_PAGE = PAGE_SIZE / 1024;
const MEGAHERTZ = 1000 / NANOSECONDS_PER_TICK;

function machineFile(text: (kernel: Kernel) => readonly string[]): Shape {
  return textFile(({ reader }) => lines(text(reader.kernel)));
}

function namesOf(kernel: Kernel): SystemNames {
  return kernel.subsystemIfAny(SystemNames) ?? new SystemNames();
}

/** Each request that waits follows the first lock that is in its way. */
function locks(kernel: Kernel): string[] {
  const table = kernel.subsystemIfAny(LockTable);
  if (!table) return [];
  return table.all().flatMap((lock, index) => {
    const waiters = [...table.waiting.values()].filter((wanted) => table.blockersOf(wanted).at(0) === lock);
    return [`${index + 1}: ${lockLine(lock)}`, ...waiters.map((wanted) => `${index + 1}: -> ${lockLine(wanted)}`)];
  });
}

function memoryInfo({ pageAccount, fileSystem }: Kernel): string[] {
  const MemFree = Math.max(0, TOTAL_PAGES - pageAccount.used);
  const Cached = fileSystem.volumes.reduce((sum, { usedPages }) => sum + usedPages, 0);
  const pages = {
    MemTotal: TOTAL_PAGES,
    MemFree,
    MemAvailable: MemFree,
    Buffers: 0,
    Cached,
    SwapTotal: 0,
    SwapFree: 0,
  };
  return Object.entries(pages).map(
    ([name, count]) => `${`${name}:`.padEnd(16)}${String(count * KILOBYTES_PER_PAGE).padStart(8)} kB`,
  );
}

function processorInfo(): string[] {
  return Array.from({ length: PROCESSOR_COUNT }, (_, index) => [
    `processor\t: ${index}`,
    'vendor_id\t: Sysglass',
    'model name\t: Sysglass virtual processor',
    `cpu MHz\t\t: ${MEGAHERTZ.toFixed(3)}`,
    `core id\t\t: ${index}`,
    `cpu cores\t: ${PROCESSOR_COUNT}`,
    '',
  ]).flat();
}

function readyThreads({ processes }: Kernel): number {
  return [...processes.threads.values()].filter(({ state, isHeld }) => state === 'ready' && !isHeld).length;
}

/** No history of the load is kept, so all three averages are the number of other threads that could run now. */
function loadAverage(kernel: Kernel): string[] {
  const { threads } = kernel.processes;
  const load = (readyThreads(kernel) - 1).toFixed(2);
  return [`${load} ${load} ${load} ${readyThreads(kernel)}/${threads.size} ${Math.max(...threads.keys())}`];
}

function busyNanoseconds({ clock }: Kernel): number {
  return clock.moment * NANOSECONDS_PER_TICK;
}

function idleNanoseconds(kernel: Kernel): number {
  return kernel.clock.now * PROCESSOR_COUNT - busyNanoseconds(kernel);
}

function statistics(kernel: Kernel): string[] {
  const times = (share: number): string =>
    `${toClockTicks(busyNanoseconds(kernel) / share)} 0 0 ${toClockTicks(idleNanoseconds(kernel) / share)} 0 0 0 0 0 0`;
  const each = Array.from({ length: PROCESSOR_COUNT }, (_, index) => `cpu${index} ${times(PROCESSOR_COUNT)}`);
  return [
    `cpu  ${times(1)}`,
    ...each,
    `btime ${Math.floor(kernel.clock.bootTime)}`,
    `procs_running ${readyThreads(kernel)}`,
    'procs_blocked 0',
  ];
}

function version(kernel: Kernel): string[] {
  const names = namesOf(kernel);
  return [`${names.system} version ${names.release} ${names.version}`];
}

/** Folders for files that are given by their paths. */
function treeOf(files: readonly (readonly [string, Shape])[]): Shape {
  const names = new Set(files.map(([path]) => path.split('/')[0]));
  const below = (name: string): Shape =>
    files.find(([path]) => path === name)?.[1] ??
    treeOf(
      files
        .filter(([path]) => path.startsWith(`${name}/`))
        .map(([path, shape]) => [path.slice(name.length + 1), shape]),
    );
  return fixedFolder(Object.fromEntries([...names].map((name) => [name, below(name)])));
}

function settings(): Shape {
  return treeOf(
    Object.entries({
      'fs/file-max': setting('9223372036854775807'),
      'fs/nr_open': setting(2 ** 20),
      'fs/pipe-max-size': setting(MAX_PIPE_SIZE),
      'fs/protected_hardlinks': setting(1),
      'fs/protected_symlinks': setting(0),
      'kernel/hostname': machineFile((kernel) => [namesOf(kernel).host]),
      'kernel/domainname': machineFile((kernel) => [namesOf(kernel).domain]),
      'kernel/ostype': machineFile((kernel) => [namesOf(kernel).system]),
      'kernel/osrelease': machineFile((kernel) => [namesOf(kernel).release]),
      'kernel/version': machineFile((kernel) => [namesOf(kernel).version]),
      'kernel/ngroups_max': setting(65536),
      'kernel/pid_max': setting(32768),
      'kernel/threads-max': setting(4096),
      'vm/max_map_count': setting(65530),
      'vm/mmap_min_addr': setting(65536),
      'vm/overcommit_memory': setting(0),
      ...suppliedSettings(),
    }),
  );
}

function machineFiles(): Record<string, Shape> {
  return {
    cpuinfo: machineFile(processorInfo),
    devices: machineFile(() => [
      'Character devices:',
      '  1 mem',
      '  5 /dev/tty',
      '  5 /dev/ptmx',
      '136 pts',
      '',
      'Block devices:',
      '  8 sd',
    ]),
    filesystems: machineFile(() =>
      Object.keys(VOLUME_MAGIC).map((type) => `${type === 'ext4' ? '' : 'nodev'}\t${type}`),
    ),
    loadavg: machineFile(loadAverage),
    locks: machineFile(locks),
    meminfo: machineFile(memoryInfo),
    mounts: linkFile(() => 'self/mounts'),
    stat: machineFile(statistics),
    sys: settings(),
    uptime: machineFile((kernel) => [
      [kernel.clock.now, idleNanoseconds(kernel)].map((time) => (time / SECOND).toFixed(2)).join(' '),
    ]),
    version: machineFile(version),
    ...suppliedFolders(),
    self: linkFile(({ reader }) => String(reader.pid)),
    'thread-self': linkFile(({ reader }) => `${reader.pid}/task/${reader.kernel.scheduler.current?.id ?? reader.pid}`),
  };
}

export function procRoot(kernel: Kernel): Directory {
  const [files, folder] = [Object.entries(machineFiles()), processFolder()];
  const shape = changingFolder(({ processes }) => [
    ...files,
    ...processes
      .all()
      .sort((a, b) => a.pid - b.pid)
      .map((process): Child => [String(process.pid), folder, { process }]),
  ]);
  return new ProcDirectory(kernel, ROOTS, shape);
}
