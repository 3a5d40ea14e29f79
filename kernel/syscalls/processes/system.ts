import { PAGE_SIZE } from '../../../common/abi';
import { toByteString } from '../../../common/bytes';
import { SECOND } from '../../clock';
import { fail } from '../../errors';
import { TOTAL_PAGES } from '../../memory/page-set';
import { Struct } from '../../memory/struct';
import { isRoot } from '../../process/credentials';
import { SystemNames } from '../../process/system-names';
import * as arg from '../entry/arguments';
import type { Call } from '../entry/call';
import { syscall } from '../entry/row';
import { showFields } from './resources';

const MAX_NAME = 64;

const SystemRecord = new Struct(112, {
  uptime: [0, 'i64'],
  totalram: [32, 'i64'],
  freeram: [40, 'i64'],
  totalswap: [64, 'i64'],
  freeswap: [72, 'i64'],
  procs: [80, 'u16'],
  mem_unit: [104, 'u32'],
});

function uname({ kernel, memory }: Call, address: number): number {
  const { system, host, release, version, machine, domain } = kernel.subsystem(SystemNames);
  [system, host, release, version, machine, domain].forEach((name, index) =>
    memory.writeString(address + index * (MAX_NAME + 1), name.padEnd(MAX_NAME, '\0')),
  );
  return 0;
}

function renaming(part: 'host' | 'domain'): (call: Call, address: number, length: number) => number {
  return ({ process, kernel, memory }, address, length) => {
    if (!isRoot(process.credentials)) fail('EPERM');
    if (length < 0 || length > MAX_NAME) fail('EINVAL');
    kernel.subsystem(SystemNames)[part] = toByteString(memory.read(address, length));
    return 0;
  };
}

function sysinfo({ kernel, memory }: Call, address: number): number {
  SystemRecord.write(memory, address, {
    uptime: Math.ceil(kernel.clock.now / SECOND),
    totalram: TOTAL_PAGES * PAGE_SIZE,
    freeram: Math.max(TOTAL_PAGES - kernel.pageAccount.used, 0) * PAGE_SIZE,
    procs: kernel.processes.countTasks(() => true) + 1,
    mem_unit: 1,
  });
  return 0;
}

const names = arg.output((address, { memory }) => {
  const [system, host] = [address, address + MAX_NAME + 1].map((at) => arg.quote(memory.readString(at, MAX_NAME)));
  return `{sysname=${system}, nodename=${host}, ...}`;
});
const figures = arg.output((address, { memory }) => showFields(SystemRecord.read(memory, address)));

export const SYSTEM_CALLS = [
  syscall('uname', [], [names], uname),
  syscall('sethostname', [], [arg.bytesIn(1), arg.int], renaming('host')),
  syscall('setdomainname', [], [arg.bytesIn(1), arg.int], renaming('domain')),
  syscall('sysinfo', [], [figures], sysinfo),
];
