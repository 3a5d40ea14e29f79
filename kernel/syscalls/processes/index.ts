import { CLOCK_CALLS } from './clocks';
import { CONTROL_CALLS } from './control';
import { CREDENTIAL_CALLS } from './credentials';
import { EXEC_CALLS } from './exec';
import { GROUP_CALLS } from './groups';
import { KILL_CALLS } from './kill';
import { LIFE_CALLS } from './life';
import { RESOURCE_CALLS } from './resources';
import { SCHEDULING_CALLS } from './scheduling';
import { SIGNAL_CALLS } from './signals';
import { SYSTEM_CALLS } from './system';
import { TIMER_CALLS } from './timers';
import { WAIT_CALLS } from './wait';

export const PROCESS_CALLS = [
  ...LIFE_CALLS,
  ...EXEC_CALLS,
  ...WAIT_CALLS,
  ...GROUP_CALLS,
  ...CREDENTIAL_CALLS,
  ...SIGNAL_CALLS,
  ...KILL_CALLS,
  ...CLOCK_CALLS,
  ...TIMER_CALLS,
  ...RESOURCE_CALLS,
  ...SCHEDULING_CALLS,
  ...CONTROL_CALLS,
  ...SYSTEM_CALLS,
];
