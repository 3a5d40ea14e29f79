/**
 * What a function of the C library does, as far as the checker has to know. The function's definition says so, with
 * `TRAIT(name)`, and `FOLDER_TRAITS` in the userland's build says it of whole families.
 */

/** The ways in and out of the heap. Every other function that allocates goes through these. */
export const ALLOCATOR_TRAITS = [
  /** Returns a block of the size that is its argument. */
  'allocates',
  /** Its two arguments are a count and a size. */
  'allocatesArray',
  /** Its two arguments are an alignment and a size. */
  'allocatesAligned',
  /** Frees its first argument, and returns a block of the size that is its second. */
  'reallocates',
  'frees',
  /** Returns how many bytes of its argument's block may be used. */
  'measuresBlock',
  /** Looks at the heap's own records, and neither takes nor gives a block. */
  'managesHeap',
] as const;

export const FUNCTION_TRAITS = [
  ...ALLOCATOR_TRAITS,
  /** Hands its caller a block to free. What any other function allocates is the library's own. */
  'givesBlock',
  /** Works on the state of streams, so a signal handler must not enter it while another such call is interrupted. */
  'usesStreams',
  /** What it does to its arguments is synchronisation, not data. */
  'synchronises',
  /** Touches nothing but what it is given. */
  'worksOnBytes',
  /** Reads what it is given, and writes only to a stream. */
  'prints',
  /** Replaces its caller's program, where `system` replaces a child's. */
  'executes',
  /** Flushes the streams and ends the process. */
  'exits',
  'exitsWithoutFlushing',
  /** These open, and perhaps make, a named object that outlives every process. */
  'opensSharedMemory',
  'opensSemaphore',
  'opensQueue',
] as const;

export type AllocatorTrait = (typeof ALLOCATOR_TRAITS)[number];
export type FunctionTrait = (typeof FUNCTION_TRAITS)[number];

export function isFunctionTrait(name: string): name is FunctionTrait {
  return (FUNCTION_TRAITS as readonly string[]).includes(name);
}

export function isAllocatorTrait(trait: FunctionTrait): trait is AllocatorTrait {
  return (ALLOCATOR_TRAITS as readonly string[]).includes(trait);
}
