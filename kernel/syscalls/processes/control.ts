import { ProcessControl } from '../../../common/constants/processes';
import { fail, NotModelled } from '../../errors';
import { MAX_NAME } from '../../process/exec';
import { isSignal, signalName } from '../../signal/signal-info';
import { TIMER_SLACK } from '../../time/clocks';
import * as arg from '../entry/arguments';
import type { Call } from '../entry/call';
import { syscall } from '../entry/row';

function prctl({ thread, process, memory }: Call, option: number, value: number): number {
  switch (option) {
    case ProcessControl.PR_SET_NAME:
      thread.name = memory.readString(value, MAX_NAME);
      return 0;
    case ProcessControl.PR_GET_NAME:
      memory.writeString(value, thread.name.padEnd(MAX_NAME, '\0'));
      return 0;
    case ProcessControl.PR_SET_PDEATHSIG:
      process.parentDeathSignal = value === 0 || isSignal(value) ? value : fail('EINVAL');
      return 0;
    case ProcessControl.PR_GET_PDEATHSIG:
      memory.writeInt(value, process.parentDeathSignal);
      return 0;
    case ProcessControl.PR_SET_CHILD_SUBREAPER:
      process.isSubreaper = value !== 0;
      return 0;
    case ProcessControl.PR_GET_CHILD_SUBREAPER:
      memory.writeInt(value, Number(process.isSubreaper));
      return 0;
    case ProcessControl.PR_SET_DUMPABLE:
      process.isDumpable = value === 0 || value === 1 ? value === 1 : fail('EINVAL');
      return 0;
    case ProcessControl.PR_GET_DUMPABLE:
      return Number(process.isDumpable);
    case ProcessControl.PR_SET_NO_NEW_PRIVS:
      process.noNewPrivileges = value === 1 || fail('EINVAL');
      return 0;
    case ProcessControl.PR_GET_NO_NEW_PRIVS:
      return Number(process.noNewPrivileges);
    case ProcessControl.PR_GET_TIMERSLACK:
      return TIMER_SLACK;
    default:
      if (option <= 0) fail('EINVAL');
      throw new NotModelled(`prctl(${arg.nameOf(ProcessControl, option) ?? option})`);
  }
}

const operand: arg.Argument = {
  type: 'long',
  isOutput: true,
  show(value, { call, memory }) {
    const name = arg.nameOf(ProcessControl, call.args[0]) ?? '';
    if (name.endsWith('_NAME')) return arg.quote(memory.readString(value, MAX_NAME));
    if (name === 'PR_SET_PDEATHSIG') return signalName(value);
    if (name === 'PR_GET_PDEATHSIG') return `[${signalName(memory.readInt(value))}]`;
    if (name === 'PR_GET_CHILD_SUBREAPER') return `[${memory.readInt(value)}]`;
    return name.startsWith('PR_GET') ? undefined : String(value);
  },
};

export const CONTROL_CALLS = [syscall('prctl', ['creds'], [arg.choice(ProcessControl), operand], prctl)];
