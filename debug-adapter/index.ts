/** The adapter for any host. What only Node can do is in `node/`. */
export type * from './environment';
export { explore, type Explored, type Watcher } from './exploration';
export type * from './protocol';
export { SysglassSession } from './session';
