/** The adapter for any host. What only Node can do is in `node/`. */
export type * from './environment';
export { explore, type Explored, type Watcher } from './exploration';
export type * from './files/copies';
export type { GuestEntry, GuestNode } from './files/guest-tree';
export type { MachineFiles } from './files/machine-files';
export { findPrograms, type ProgramAnswer, type ProgramQuery } from './program-search';
export type * from './protocol';
export { SysglassSession } from './session';
