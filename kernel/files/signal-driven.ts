import { OpenFlags } from '../constants/files';
import { NotModelled } from '../errors';
import type { Call } from '../syscall/call';
import type { OpenFile } from './open-file';

export function setSignalDriven(_call: Call, file: OpenFile, isWanted: boolean): void {
  if (isWanted && !(file.flags & OpenFlags.O_ASYNC) && !file.isSeekable) throw new NotModelled('O_ASYNC');
}
