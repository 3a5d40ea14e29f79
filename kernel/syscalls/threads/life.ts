import { endThread } from '../../process/exit';
import { SyncTable } from '../../threads/sync-table';
import * as arg from '../entry/arguments';
import type { Call } from '../entry/call';
import { syscall } from '../entry/row';

function exit({ thread }: Call, code: number): number {
  endThread(thread, code);
  return 0;
}

function setTidAddress({ kernel, thread }: Call, address: number): number {
  kernel.subsystem(SyncTable).idAddresses.set(thread, address);
  return thread.id;
}

export const LIFE_CALLS = [
  syscall('exit', ['process'], [arg.int], exit, { needsFrames: true, life: 'exits' }),
  syscall('gettid', [], [], ({ thread }) => thread.id),
  syscall('set_tid_address', [], [arg.address], setTidAddress),
];
