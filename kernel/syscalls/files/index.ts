import { ATTRIBUTE_CALLS } from './attributes';
import { CONTROL_CALLS } from './control';
import { DESCRIPTOR_CALLS } from './descriptors';
import { DIRECTORY_CALLS } from './directories';
import { IO_CALLS } from './io';
import { LOCK_CALLS } from './locks';
import { NAME_CALLS } from './names';
import { OPEN_CALLS } from './open';
import { POLLING_CALLS } from './polling';
import { SIZE_CALLS } from './size';
import { STATUS_CALLS } from './status';

export const FILE_CALLS = [...OPEN_CALLS, ...DESCRIPTOR_CALLS, ...IO_CALLS, ...SIZE_CALLS, ...CONTROL_CALLS, ...LOCK_CALLS, ...POLLING_CALLS, ...STATUS_CALLS, ...ATTRIBUTE_CALLS, ...NAME_CALLS, ...DIRECTORY_CALLS];
