/**
 * The contract between compiled code and the machine. Every function has the WebAssembly type
 * `(stackPointer, budget, three integer arguments) -> (budget, integer result)`. Other arguments and results travel
 * through the control block. So a call through a pointer of the wrong type behaves as on x86-64. A stack pointer of
 * zero means "resume the frame in the control block". A negative budget in the result means "the thread is being
 * suspended: save your frame too".
 */

export const DIRECT_ARGUMENTS = 3;

export const PAGE_SIZE = 4096;
/** A search reads this many bytes at once, so physical memory has to reach as far beyond its last frame. */
export const VECTOR_BYTES = 16;

/** Addresses in the control block, at the bottom of physical memory. */
export const Control = {
  /** Ticks left when the thread was suspended. */
  budget: 0x00,
  /** The point, within its function, of the frame in `slots`. */
  point: 0x04,
  result: 0x08,
  floatResult: 0x10,
  /** Integer arguments in the low half, floating ones in the high half. */
  argumentCounts: 0x18,
  /** The point at which the user's code last called out of its file. */
  site: 0x1c,
  stackLimit: 0x20,
  threadPointer: 0x28,
  /** The virtual address that an import is asked about. */
  address: 0x30,
  /** Holds a value that is stored by the host, or loaded across two pages. */
  bounce: 0x38,
  trap: 0x40,
  /** The user's statement that is running, kept up in checked builds. */
  statement: 0x44,
  entryStackPointer: 0x48,
  checking: 0x50,
  hooks: 0x54,
  /** An access with any of these `AccessFlag` bits is not reported. */
  muted: 0x58,
  integerArguments: 0x100,
  floatArguments: 0x500,
  /** Eight bytes for each register of the frame being saved or resumed. */
  slots: 0x1000,
  /** A TLB entry is a page's virtual address (8 bytes), then its physical address and its shadow's (4 each). */
  readTlb: 0x10000,
  writeTlb: 0x50000,
  /** What each tick point takes from the budget. A breakpoint is a cost that no budget can meet. */
  costs: 0x90000,
  end: 0x400000,
} as const;

export const TLB_ENTRIES = 16384;
export const MAX_ARGUMENTS = 127;
export const MAX_REGISTERS = (Control.readTlb - Control.slots) / 8;
export const MAX_POINTS = (Control.end - Control.costs) / 4;
/** Engines limit the size of a branch table, and each point of a function is an entry in one. */
export const MAX_FUNCTION_POINTS = 65000;

/** Why code suspended itself, other than at a tick or in a host function. */
export const Trap = { none: 0, stack: 1, divide: 2, badCall: 3 } as const;

/** Added to the size of an access. `system` is not the user's code; `kernel` is not guest code at all. */
export const AccessFlag = { size: 0xff, atomic: 0x100, system: 0x200, write: 0x400, kernel: 0x800 } as const;

/** Kinds of function. In a checked build, those whose bits are in `Control.hooks` tell the machine when they start and end. */
export const Hook = { frame: 1, allocator: 2, stdio: 4, main: 8 } as const;

/** What a checked build tells the machine, with operands in `Control.address` and `Control.bounce`. */
export const Note = {
  /** The frame's base. The arguments are in their slots. */
  enter: 0,
  /** The result. The frame is in `Control.slots`. */
  leave: 1,
  /** The address and size of a block that was taken from the stack. */
  allocate: 2,
  /** The stack pointer, after such blocks were given back. */
  release: 3,
  /** An element that is well outside its array, and the start of the array. */
  strayIndex: 4,
} as const;

/** Unused bytes on both sides of the user's objects, so that a small overrun hits no neighbour and can be reported. */
export const RED_ZONE = 16;

/** Where Linux puts a position-independent executable when addresses are not randomised. */
export const IMAGE_BASE = 0x5555_5555_4000;
export const TEXT_BASE = IMAGE_BASE + PAGE_SIZE;
/** Functions are this far apart, so that an address gives a table index. */
export const FUNCTION_SPACING = 16;

/** An undefined function with this prefix is carried out by the machine. */
export const HOST_PREFIX = '__host_';

/** What the machine gives every module, as `machine.NAME`. */
export interface MachineImports {
  /** Takes the frame that is in the control block. */
  suspend(functionIndex: number): void;
  /** The physical address of the bytes at `Control.address`, or zero for a fault. */
  load(size: number): number;
  /** Stores `Control.bounce` at `Control.address`. Zero is a fault. */
  store(size: number): number;
  /** Copies the arguments to `Control.address`, integers first. */
  spillArguments(): void;
  host(hostIndex: number, budget: number): number;
  /** In checked builds, hears of an access at `Control.address` whose shadow is not zero. It includes `AccessFlag` bits. */
  observe(size: number): void;
  note(kind: number, functionIndex: number): void;
}

/** Function indexes that every module shares: the imports, then the helpers. */
export const Routine = {
  suspend: 0,
  hostLoad: 1,
  hostStore: 2,
  hostSpill: 3,
  host: 4,
  observe: 5,
  note: 6,
  load: 7,
  store: 8,
  spillArguments: 9,
  enter: 10,
  missing: 11,
  count: 12,
} as const;
