import { toBytes } from '../../../common/bytes';
import { Struct } from '../../memory/struct';
import { DEFAULT_ACCOUNT } from '../../process/credentials';

const USER_PROCESS = 7;
const FIRST_PID = 2;
/** A `struct utmp`. */
const RECORD = new Struct(384, { type: [0, 'i16'], pid: [4, 'i32'], seconds: [340, 'i32'] });
const TEXT_OFFSETS = { line: 8, id: 40, user: 44 };

/** The contents of `/run/utmp`, which `who` reads: the ordinary user logged in on the first terminal at boot. */
export function loginRecord(bootTime: number): Uint8Array {
  const bytes = RECORD.encode({ type: USER_PROCESS, pid: FIRST_PID, seconds: bootTime });
  bytes.set(toBytes('pts/0'), TEXT_OFFSETS.line);
  bytes.set(toBytes('ts/0'), TEXT_OFFSETS.id);
  bytes.set(toBytes(DEFAULT_ACCOUNT.name), TEXT_OFFSETS.user);
  return bytes;
}
