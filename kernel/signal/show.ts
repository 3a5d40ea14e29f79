import * as arg from '../syscalls/entry/arguments';
import { showSignalInfo } from './show-info';
import { LAST_SIGNAL, readSignalInfo, signalBit, signalName } from './signal-info';

/* How the trace shows signals among the arguments of a call. */

const SIGNALS = Array.from({ length: LAST_SIGNAL }, (_, index) => index + 1);

/** A set that is nearly full is shown by what it lacks. */
export function showSignalSet(set: bigint): string {
  const isMember = (signal: number): boolean => (set & signalBit(signal)) !== 0n;
  const isInverted = SIGNALS.filter(isMember).length >= (LAST_SIGNAL * 2) / 3;
  const names = SIGNALS.filter((signal) => isMember(signal) !== isInverted).map(signalName);
  return `${isInverted ? '~' : ''}[${names.map((name) => name.slice('SIG'.length)).join(' ')}]`;
}

function showSetAt(address: number, { memory }: arg.ShowContext): string {
  return showSignalSet(memory.readBits(address));
}

export function showInfoAt(address: number, { memory }: arg.ShowContext): string {
  const info = readSignalInfo(memory, address);
  return info.signal === 0 ? '{}' : showSignalInfo(info);
}

export const signalNumber: arg.Argument = { type: 'int', show: signalName };
export const signalSetIn = arg.input(showSetAt);
export const signalSetOut = arg.output(showSetAt);
