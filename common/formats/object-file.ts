import type { CType } from '../types/ctype';
import type { FunctionTrait } from './function-traits';

export type VariableLocation =
  | { readonly kind: 'register'; readonly register: number }
  /** An offset from register 0, the base of the frame. */
  | { readonly kind: 'frame'; readonly offset: number }
  /** A variable-length array: registers hold its address and its size in bytes. */
  | { readonly kind: 'dynamic'; readonly register: number; readonly sizeRegister: number }
  | { readonly kind: 'static' | 'thread'; readonly symbol: string };

export interface VariableInfo {
  readonly name: string;
  readonly type: CType;
  readonly location: VariableLocation;
  readonly file: string;
  readonly line: number;
}

export interface LocalInfo extends VariableInfo {
  readonly isParameter: boolean;
  /** The registers with the sizes of the variable-length array types in its type, outermost first. */
  readonly sizeRegisters: readonly number[];
  /** It is in scope from the point `from` up to, but not at, the point `to`. */
  from: number;
  to: number;
}

export interface FunctionInfo {
  readonly name: string;
  readonly file: string;
  readonly line: number;
  readonly endLine: number;
  /** Part of the C library or of a shipped utility. Such functions have no `locals`. */
  readonly isSystem: boolean;
  /** Only functions of the C library have any. */
  readonly traits?: readonly FunctionTrait[];
  readonly registerCount: number;
  /** Register 0, unless the function allocates on the stack as it runs. */
  readonly stackRegister: number;
  readonly frameSize: number;
  /** The offset and size of everything in the frame of a user's function, named or not. */
  readonly frameObjects: readonly (readonly [number, number])[];
  /** The source line of each point. */
  readonly lines: readonly number[];
  /** The points at which a statement starts, each with its column. */
  readonly statements: Readonly<Record<number, number>>;
  /** The points whose entries in the cost table the fast body heeds, in order. One serves a whole system function. */
  readonly gates: readonly number[];
  /** The function that is called by name at each point of the user's code. A return from `main` calls `exit`. */
  readonly callees: Readonly<Record<number, string>>;
  readonly locals: readonly LocalInfo[];
  readonly returns?: CType;
}

export const RelocationKind = {
  /** A call to the symbol, or to the function's own fast or careful body. */
  call: 0,
  ownFast: 1,
  ownCareful: 2,
  address: 3,
  /** The operand is a point of this function: its place in the cost table, or its number in the whole program. */
  cost: 4,
  point: 5,
  ownIndex: 6,
  functionCount: 7,
  hooks: 8,
} as const;

export interface Code {
  readonly bytes: Uint8Array;
  /** Triples: offset in `bytes`, kind, and a point or an index into the function's `references`. */
  readonly relocations: readonly number[];
}

interface SymbolBase {
  /** Names with internal linkage end in `@` and their file, so that all names are unique in a program. */
  readonly name: string;
  readonly weak: boolean;
  readonly references: readonly string[];
  /** References that pull nothing out of an archive, and are null if nothing else does. */
  readonly weakReferences: readonly string[];
}

export interface FunctionSymbol extends SymbolBase {
  readonly kind: 'function';
  readonly info: FunctionInfo;
  readonly fast: Code;
  readonly careful: Code;
}

export interface DataSymbol extends SymbolBase {
  readonly kind: 'data';
  readonly section: 'constant' | 'data' | 'zero' | 'thread';
  readonly tentative: boolean;
  readonly size: number;
  readonly align: number;
  /** May be shorter than `size`; the rest is zero. */
  readonly bytes: Uint8Array;
  /** Pairs: the offset of a pointer that holds its addend, and an index into `references`. */
  readonly pointers: readonly number[];
}

/** Another name for its one reference. */
export interface AliasSymbol extends SymbolBase {
  readonly kind: 'alias';
}

export type LinkSymbol = FunctionSymbol | DataSymbol | AliasSymbol;

/** What a debugger needs to understand names and expressions in one source file. */
export interface UnitInfo {
  readonly path: string;
  readonly globals: readonly VariableInfo[];
}

export interface OrderedCall {
  readonly symbol: string;
  readonly priority: number;
}

export interface ObjectFile {
  readonly info: UnitInfo;
  readonly symbols: readonly LinkSymbol[];
  readonly constructors: readonly OrderedCall[];
  readonly destructors: readonly OrderedCall[];
  /** Where each name is first mentioned, for the linker's messages. */
  readonly mentions: ReadonlyMap<string, { readonly file: string; readonly line: number; readonly column: number }>;
}
