import type { Routines } from '../routine';

export const NUMERIC_ROUTINES: Routines = {};
