import { IpcCommands, IpcFlags, IpcGnuCommands } from '../../../common/constants/ipc';
import { IPC_PRIVATE, READ, type IpcObject, type IpcTable } from '../../ipc/ipc-object';
import { Struct } from '../../memory/struct';
import * as arg from '../entry/arguments';
import type { Call } from '../entry/call';

export const { IPC_RMID, IPC_SET, IPC_STAT } = IpcCommands;
export const { IPC_INFO } = IpcGnuCommands;

/** `struct ipc_perm`, with which each kind's status begins. */
export const PERMISSION_FIELDS = {
  key: [0, 'i32'],
  uid: [4, 'u32'],
  gid: [8, 'u32'],
  cuid: [12, 'u32'],
  cgid: [16, 'u32'],
  mode: [20, 'u16'],
  seq: [24, 'u16'],
} as const;

/** Fields that the trace shows inside the permissions, or like strace not at all. */
const UNSHOWN = new Set([...Object.keys(PERMISSION_FIELDS), 'cbytes']);

type PermissionField = keyof typeof PERMISSION_FIELDS;
const Permissions = new Struct<PermissionField>(48, PERMISSION_FIELDS);

export function permissionsOf(object: IpcObject): Record<PermissionField, number> {
  const { key, user, group, creatorUser, creatorGroup, mode, sequence } = object;
  return { key, uid: user, gid: group, cuid: creatorUser, cgid: creatorGroup, mode, seq: sequence };
}

/**
 * IPC_STAT, and the two commands that go by slot and return an id: `bySlot` itself, and `bySlot + 2`, which needs no
 * permission.
 */
export function reportStatus<Item extends IpcObject>(
  call: Call,
  table: IpcTable<Item>,
  [id, command, bySlot]: readonly number[],
  write: (item: Item) => void,
): number {
  const item = command === IPC_STAT ? table.withId(id) : table.inSlot(id);
  if (command === IPC_STAT || command === bySlot) item.checkAccess(call.process.credentials, READ);
  write(item);
  return command === IPC_STAT ? 0 : item.id;
}

/** The object, for a command that only its owner, its creator or root may give. */
export function owned<Item extends IpcObject>({ process }: Call, table: IpcTable<Item>, id: number): Item {
  const item = table.withId(id);
  item.checkOwner(process.credentials);
  return item;
}

export function setOwnership<Item extends IpcObject>(
  call: Call,
  table: IpcTable<Item>,
  id: number,
  at: number,
): number {
  const { uid, gid, mode } = Permissions.read(call.memory, at);
  owned(call, table, id).setOwnership(uid, gid, mode);
  return 0;
}

export const key: arg.Argument = {
  type: 'int',
  show: (value) => (value === IPC_PRIVATE ? 'IPC_PRIVATE' : arg.hex(value >>> 0)),
};

export function flagsAndMode(names: arg.Names = IpcFlags): arg.Argument {
  return {
    type: 'int',
    show: (value) => `${value & ~0o777 ? `${arg.showFlags(names, value & ~0o777)}|` : ''}${arg.octal(value & 0o777)}`,
  };
}

export function commands(...names: arg.Names[]): arg.Argument {
  return arg.choice(Object.assign({}, IpcCommands, IpcGnuCommands, ...names) as arg.Names);
}

/** The last argument of a control call, whose command comes just before it. `settable` is what IPC_SET reads of it. */
export function status<Field extends string>(
  prefix: string,
  layout: Struct<Field | PermissionField>,
  bySlot: number,
  settable: readonly Field[] = [],
): arg.Argument {
  return arg.output((at, { call, memory }) => {
    const command = call.args.at(-2);
    if (![IPC_SET, IPC_STAT, bySlot, bySlot + 2].includes(command!)) return arg.showAddress(at);
    const values = layout.read(memory, at);
    const { uid, gid, mode, key, cuid, cgid } = values;
    const creator = command === IPC_SET ? '' : `, key=${key >>> 0}, cuid=${cuid}, cgid=${cgid}`;
    const names =
      command === IPC_SET ? settable : (Object.keys(values) as Field[]).filter((name) => !UNSHOWN.has(name));
    const rest = names.map((name) => `, ${prefix}_${name}=${values[name]}`).join('');
    return `{${prefix}_perm={uid=${uid}, gid=${gid}, mode=${arg.octal(mode)}${creator}}${rest}}`;
  });
}

export function sum<Item>(items: readonly Item[], amountOf: (item: Item) => number): number {
  return items.reduce((total, item) => total + amountOf(item), 0);
}
