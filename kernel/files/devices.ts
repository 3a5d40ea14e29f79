import { PAGE_SIZE } from '../../common/abi';
import { FileType, MountFlags } from '../../common/constants/files';
import { message } from '../../common/messages/message';
import { fail, NotModelled } from '../errors';
import type { Kernel } from '../kernel';
import type { Call } from '../syscalls/entry/call';
import { openTerminal } from '../terminal/devices';
import { majorOf, MEMORY_MAJOR, MemoryDevices, minorOf, type DeviceNode } from './device-node';
import { OpenFile } from './open-file';
import type { Transfer } from './transfer';

const TERMINAL_MAJORS = [5, 136];
/** Nothing can pause the machine inside a call, so a longer read comes back short. */
const MAX_RANDOM_READ = 256 << 20;
const ZEROS = new Uint8Array(PAGE_SIZE);

/** Fills a transfer from the machine's seeded generator. */
export function giveRandomBytes({ random }: Kernel, transfer: Transfer): void {
  while (transfer.remaining > 0 && transfer.done < MAX_RANDOM_READ) {
    const words = new Uint32Array(Math.ceil(Math.min(transfer.remaining, PAGE_SIZE) / 4));
    for (let index = 0; index < words.length; index++) words[index] = random.next();
    transfer.give(new Uint8Array(words.buffer));
  }
}

/** `/dev/null`, `/dev/zero`, `/dev/full` and the two random devices. */
export class OpenMemoryDevice extends OpenFile<DeviceNode> {
  get minor(): number {
    return minorOf(this.inode.device);
  }

  override get isSeekable(): boolean {
    return true;
  }

  override seek(): number {
    return 0;
  }

  override read({ kernel }: Call, transfer: Transfer): undefined {
    if (this.minor >= MemoryDevices.random) giveRandomBytes(kernel, transfer);
    else if (this.minor !== MemoryDevices.null) while (transfer.remaining > 0) transfer.give(ZEROS);
  }

  override write(_call: Call, transfer: Transfer): undefined {
    if (this.minor === MemoryDevices.full) fail('ENOSPC');
    transfer.done = transfer.length;
  }
}

export function openDevice(call: Call, node: DeviceNode, flags: number): OpenFile {
  const { device, type, volume, kernel } = node;
  if (volume.flags & MountFlags.MS_NODEV) fail('EACCES');
  if (type === FileType.S_IFBLK) {
    if (majorOf(device) === majorOf(kernel.fileSystem.root.volume.device))
      throw new NotModelled(message('feature.disk'));
    fail('ENXIO');
  }
  if (TERMINAL_MAJORS.includes(majorOf(device))) return openTerminal(call, node, device, flags);
  const isKnown = majorOf(device) === MEMORY_MAJOR && Object.values(MemoryDevices).includes(minorOf(device));
  return isKnown ? new OpenMemoryDevice(node, flags) : fail('ENXIO');
}
