import { ATTRIBUTE_CALLS } from './attributes';
import { CONTROL_CALLS } from './control';
import { COPYING_CALLS } from './copying';
import { DESCRIPTOR_CALLS } from './descriptors';
import { DIRECTORY_CALLS } from './directories';
import { EXTENDED_ATTRIBUTE_CALLS } from './extended-attributes';
import { IO_CALLS } from './io';
import { LOCK_CALLS } from './locks';
import { NAME_CALLS } from './names';
import { OPEN_CALLS } from './open';
import { POLLING_CALLS } from './polling';
import { SIZE_CALLS } from './size';
import { STATUS_CALLS } from './status';
import { VOLUME_CALLS } from './volumes';

export const FILE_CALLS = [
  ...OPEN_CALLS,
  ...DESCRIPTOR_CALLS,
  ...IO_CALLS,
  ...SIZE_CALLS,
  ...CONTROL_CALLS,
  ...LOCK_CALLS,
  ...POLLING_CALLS,
  ...STATUS_CALLS,
  ...ATTRIBUTE_CALLS,
  ...NAME_CALLS,
  ...DIRECTORY_CALLS,
  ...COPYING_CALLS,
  ...EXTENDED_ATTRIBUTE_CALLS,
  ...VOLUME_CALLS,
];
