export type * from './environment';
export type * from './protocol';
export { SysglassSession } from './session';
