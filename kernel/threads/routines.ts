import type { Routines } from '../routines/routine';

export const THREAD_ROUTINES: Routines = {
  thread_id: ({ thread }) => thread.id,
  thread_pointer: ({ thread }) => thread.threadPointer,
};
