import { fail } from '../../errors';
import { setAllIds, setId, setRealAndEffective, UNCHANGED } from '../../process/change-ids';
import { isRoot, type Ids } from '../../process/credentials';
import * as arg from '../entry/arguments';
import type { Call } from '../entry/call';
import { syscall, type Syscall } from '../entry/row';

const MAX_GROUPS = 65536;

type Rule = (ids: Ids, isPrivileged: boolean, ...wanted: number[]) => Ids;

const id: arg.Argument = { type: 'uint', show: (value) => (value === UNCHANGED ? '-1' : String(value)) };
const idOut = arg.output((address, { memory }) => `[${memory.readInt(address) >>> 0}]`);

function callsFor(kind: 'user' | 'group', name: 'uid' | 'gid'): Syscall[] {
  const changing =
    (rule: Rule) =>
    ({ process }: Call, ...wanted: number[]): number => {
      const { credentials } = process;
      process.credentials = { ...credentials, [kind]: rule(credentials[kind], isRoot(credentials), ...wanted) };
      return 0;
    };
  const getAll = ({ process, memory }: Call, ...addresses: number[]): number => {
    const { real, effective, saved } = process.credentials[kind];
    [real, effective, saved].forEach((value, index) => memory.writeInt(addresses[index], value));
    return 0;
  };
  return [
    syscall(`get${name}`, ['creds'], [], ({ process }) => process.credentials[kind].real),
    syscall(`gete${name}`, ['creds'], [], ({ process }) => process.credentials[kind].effective),
    syscall(`getres${name}`, ['creds'], [idOut, idOut, idOut], getAll),
    syscall(`set${name}`, ['creds'], [id], changing(setId)),
    syscall(`setre${name}`, ['creds'], [id, id], changing(setRealAndEffective)),
    syscall(`setres${name}`, ['creds'], [id, id, id], changing(setAllIds)),
  ];
}

function readGroups(memory: Call['memory'], address: number, count: number): number[] {
  return Array.from({ length: count }, (_, index) => memory.readInt(address + 4 * index) >>> 0);
}

function getgroups({ process, memory }: Call, room: number, address: number): number {
  const { groups } = process.credentials;
  if (room === 0) return groups.length;
  if (room < groups.length) fail('EINVAL');
  groups.forEach((group, index) => memory.writeInt(address + 4 * index, group));
  return groups.length;
}

function setgroups({ process, memory }: Call, count: number, address: number): number {
  if (!isRoot(process.credentials)) fail('EPERM');
  if (count < 0 || count > MAX_GROUPS) fail('EINVAL');
  const groups = readGroups(memory, address, count).sort((a, b) => a - b);
  if (groups.includes(UNCHANGED)) fail('EINVAL');
  process.credentials = { ...process.credentials, groups };
  return 0;
}

function showGroups(address: number, count: number, { memory, stringLimit }: arg.ShowContext): string {
  const shown = readGroups(memory, address, Math.min(count, stringLimit));
  return `[${shown.join(', ')}${count > stringLimit ? ', ...' : ''}]`;
}

const groupsIn = arg.input((address, context) => showGroups(address, context.call.args[0], context));
const groupsOut = arg.output((at, context) => showGroups(at, Math.min(context.call.args[0], context.result), context));

export const CREDENTIAL_CALLS = [
  ...callsFor('user', 'uid'),
  ...callsFor('group', 'gid'),
  syscall('getgroups', ['creds'], [arg.int, groupsOut], getgroups),
  syscall('setgroups', ['creds'], [arg.int, groupsIn], setgroups),
];
