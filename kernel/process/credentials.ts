/**
 * Who a process acts as. It has three user ids, and three group ids that work alike.
 *
 * The real id says who started it. The effective id is what permissions are checked against, and zero there is root.
 * `exec` copies the effective id to the saved one, so a set-user-id program can give up its rights and take them back.
 */

export interface Ids {
  readonly real: number;
  readonly effective: number;
  readonly saved: number;
}

/** Replaced as a whole when any part changes. */
export interface Credentials {
  readonly user: Ids;
  readonly group: Ids;
  readonly groups: readonly number[];
}

export interface Account {
  readonly name: string;
  readonly id: number;
  readonly home: string;
}

/** Each user has a group of the same name and number. */
export const ACCOUNTS: readonly Account[] = [
  { name: 'root', id: 0, home: '/root' },
  { name: 'user', id: 1000, home: '/home/user' },
  { name: 'alice', id: 1001, home: '/home/alice' },
  { name: 'bob', id: 1002, home: '/home/bob' },
];

export const DEFAULT_ACCOUNT = ACCOUNTS[1];

export function credentialsOf({ id }: Account): Credentials {
  const ids = { real: id, effective: id, saved: id };
  return { user: ids, group: ids, groups: [id] };
}

export function isRoot(credentials: Credentials): boolean {
  return credentials.user.effective === 0;
}

export function isInGroup(credentials: Credentials, group: number): boolean {
  return credentials.group.effective === group || credentials.groups.includes(group);
}
