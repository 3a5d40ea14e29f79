import type { Thread } from '../process/thread';
import { CALL_NANOSECONDS } from '../syscalls/entry/dispatch';

/** A thread is only waiting for time to pass once it has read the clock this often, with so few ticks between. */
const PATIENT_READINGS = 10_000;
const TICKS_BETWEEN = 100;
const TICKS_PER_IDLE_READING = 10_000;

/** Lets a loop such as `while (time(NULL) < end);` burn its CPU time in few turns, to spare the host. */
export class ClockPolling {
  private readings = 0;
  private ticks = 0;
  private systemNanoseconds = 0;

  noteReading(thread: Thread): void {
    const madeOtherCalls = thread.systemNanoseconds - this.systemNanoseconds > CALL_NANOSECONDS;
    this.readings = madeOtherCalls || thread.ticks - this.ticks > TICKS_BETWEEN ? 0 : this.readings + 1;
    if (this.readings > PATIENT_READINGS) thread.charge(TICKS_PER_IDLE_READING);
    this.ticks = thread.ticks;
    this.systemNanoseconds = thread.systemNanoseconds;
  }
}

/** The call only read the clock, or asked whether something had happened and heard that nothing had. */
export function noteIdleCall(thread: Thread): void {
  thread.clockPolling ??= new ClockPolling();
  thread.clockPolling.noteReading(thread);
}
