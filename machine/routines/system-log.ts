import { decodeText } from '../../common/bytes';
import { message } from '../../common/messages/message';
import type { RoutineCall } from '../../kernel/cpu/routine';

/** The machine has no logging daemon, so what `syslog` would send to one is shown to the user. */
export function systemLog(call: RoutineCall): void {
  const { thread, memory } = call;
  const [stamp, line] = [memory.readString(call.long(0)), memory.readString(call.long(1))];
  thread.kernel.notice(message('notice.syslog', { stamp: decodeText(stamp), line: decodeText(line) }));
}
