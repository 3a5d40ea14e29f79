import { FileType } from '../../common/constants/files';
import type { Kernel } from '../kernel';
import { Inode, type Ownership } from './inode';

/** As `makedev` packs it. */
export function deviceNumber(major: number, minor: number): number {
  return ((minor & 0xff) | (major << 8) | ((minor >> 8) << 20)) >>> 0;
}

export function majorOf(device: number): number {
  return (device >> 8) & 0xfff;
}

export function minorOf(device: number): number {
  return (device & 0xff) | ((device >>> 20) << 8);
}

/** A name for a device. The number alone says which driver `open` reaches. */
export class DeviceNode extends Inode {
  constructor(
    kernel: Kernel,
    ownership: Ownership,
    readonly device: number,
    type: number = FileType.S_IFCHR,
  ) {
    super(kernel, type, ownership);
  }
}

export const MEMORY_MAJOR = 1;
/** Their minor numbers. */
export const MemoryDevices = { null: 3, zero: 5, full: 7, random: 8, urandom: 9 };
