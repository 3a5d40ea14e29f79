import { ControlMessages, SocketLevels } from '../../common/constants/sockets';
import { fail, SystemError } from '../errors';
import type { OpenFile } from '../files/open-file';
import { Struct } from '../memory/struct';
import type { Call } from '../syscalls/entry/call';
import type { Sender } from './socket';

export const ControlHeader = new Struct(16, { length: [0, 'i64'], level: [8, 'i32'], type: [12, 'i32'] });
const MAX_RIGHTS = 253;
const MAX_CONTROL_BYTES = 131072;

function aligned(length: number): number {
  return Math.ceil(length / 8) * 8;
}

/** The open files that the control data of a `sendmsg` passes. */
export function readRights(call: Call, address: number, size: number): OpenFile[] {
  const rights: OpenFile[] = [];
  if (size < 0 || size > MAX_CONTROL_BYTES) fail('ENOBUFS');
  for (let at = 0; at + ControlHeader.size <= size;) {
    const { length, level, type } = ControlHeader.read(call.memory, address + at);
    if (length < ControlHeader.size || at + length > size) fail('EINVAL');
    if (level === SocketLevels.SOL_SOCKET && type !== ControlMessages.SCM_CREDENTIALS) {
      if (type !== ControlMessages.SCM_RIGHTS || rights.length + (length - ControlHeader.size) / 4 > MAX_RIGHTS)
        fail('EINVAL');
      for (let each = ControlHeader.size; each + 4 <= length; each += 4) {
        rights.push(call.process.descriptors.get(call.memory.readInt(address + at + each)).file);
      }
    }
    at += aligned(length);
  }
  return rights;
}

/** Fills the control data of a `recvmsg`. */
export class ControlWriter {
  used = 0;
  isTruncated = false;

  constructor(
    private readonly call: Call,
    private readonly address: number,
    private readonly size: number,
  ) {}

  /** How many `int`s fit into one more message. */
  private get room(): number {
    return this.address === 0 ? 0 : Math.max(0, Math.floor((this.size - this.used - ControlHeader.size) / 4));
  }

  private add(type: number, words: number[]): void {
    if (words.length === 0) return;
    const length = ControlHeader.size + 4 * words.length;
    ControlHeader.write(this.call.memory, this.address + this.used, { length, level: SocketLevels.SOL_SOCKET, type });
    this.call.memory.write(
      this.address + this.used + ControlHeader.size,
      new Uint8Array(Int32Array.from(words).buffer),
    );
    this.used = Math.min(this.size, this.used + aligned(length));
  }

  addCredentials({ pid, uid, gid }: Sender): void {
    const words = [pid, uid, gid];
    if (this.room < words.length) this.isTruncated = true;
    this.add(ControlMessages.SCM_CREDENTIALS, words.slice(0, this.room));
  }

  /** Files for which there is no room, or no descriptor, are dropped. */
  addRights(rights: readonly OpenFile[], closeOnExec: boolean): void {
    const { process } = this.call;
    const numbers: number[] = [];
    try {
      for (const file of rights.slice(0, this.room))
        numbers.push(process.descriptors.install(process.descriptors.lowestFree(process), file, closeOnExec));
    } catch (error) {
      if (!(error instanceof SystemError)) throw error;
    }
    if (numbers.length < rights.length) this.isTruncated = true;
    this.add(ControlMessages.SCM_RIGHTS, numbers);
  }
}
