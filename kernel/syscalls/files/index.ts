import { DESCRIPTOR_CALLS } from './descriptors';
import { IO_CALLS } from './io';

export const FILE_CALLS = [...DESCRIPTOR_CALLS, ...IO_CALLS];
