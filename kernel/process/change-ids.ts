import { fail } from '../errors';
import type { Ids } from './credentials';

/* The rules of the `setuid` family, which are the same for users and for groups. Each returns the new ids. */

/** `(uid_t) -1`, which leaves an id as it is. */
export const UNCHANGED = 0xffffffff;

function choose(wanted: number, present: number, allowed: readonly number[], isPrivileged: boolean): number {
  if (wanted === UNCHANGED) return present;
  return isPrivileged || allowed.includes(wanted) ? wanted : fail('EPERM');
}

/** Root gives up all three ids for good. Anyone else only switches the effective id between the other two. */
export function setId(ids: Ids, isPrivileged: boolean, id: number): Ids {
  if (id === UNCHANGED) fail('EINVAL');
  if (isPrivileged) return { real: id, effective: id, saved: id };
  return { ...ids, effective: choose(id, ids.effective, [ids.real, ids.saved], false) };
}

export function setRealAndEffective(ids: Ids, isPrivileged: boolean, wantedReal: number, wantedEffective: number): Ids {
  const real = choose(wantedReal, ids.real, [ids.real, ids.effective], isPrivileged);
  const effective = choose(wantedEffective, ids.effective, [ids.real, ids.effective, ids.saved], isPrivileged);
  const keepsSaved = wantedReal === UNCHANGED && (wantedEffective === UNCHANGED || wantedEffective === ids.real);
  return { real, effective, saved: keepsSaved ? ids.saved : effective };
}

export function setAllIds(ids: Ids, isPrivileged: boolean, real: number, effective: number, saved: number): Ids {
  const own = [ids.real, ids.effective, ids.saved];
  return {
    real: choose(real, ids.real, own, isPrivileged),
    effective: choose(effective, ids.effective, own, isPrivileged),
    saved: choose(saved, ids.saved, own, isPrivileged),
  };
}
