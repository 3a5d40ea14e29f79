import type { Routines } from '../routine';
import { STRING_ROUTINES } from './strings';

export const LIBC_ROUTINES: Routines = { ...STRING_ROUTINES };
