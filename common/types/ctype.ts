/** C's types, as a program's debug information has them. */

export interface Qualifiers {
  readonly isConst?: boolean;
  readonly isVolatile?: boolean;
  readonly isAtomic?: boolean;
}

interface Decorated extends Qualifiers {
  /** The typedef name that the user wrote, for messages and the debugger. */
  readonly alias?: string;
  readonly align?: number;
}

export interface VoidType extends Decorated {
  readonly kind: 'void';
}

export interface Enumeration {
  readonly tag?: string;
  readonly values: Map<string, bigint>;
}

export interface IntegerType extends Decorated {
  readonly kind: 'integer';
  readonly name: string;
  readonly size: number;
  readonly signed: boolean;
  readonly rank: number;
  readonly enumeration?: Enumeration;
}

export interface FloatType extends Decorated {
  readonly kind: 'float';
  readonly name: string;
  readonly size: number;
}

export interface PointerType extends Decorated {
  readonly kind: 'pointer';
  readonly to: CType;
}

export interface ArrayType extends Decorated {
  readonly kind: 'array';
  readonly of: CType;
  readonly length?: number;
}

export interface Parameter {
  /** Empty if it has none. */
  readonly name: string;
  type: CType;
}

export interface FunctionType extends Decorated {
  readonly kind: 'function';
  readonly returns: CType;
  readonly parameters: readonly Parameter[];
  readonly variadic: boolean;
  readonly prototyped: boolean;
}

export interface Member {
  /** Absent for an anonymous struct or union, and for padding bit-fields. */
  readonly name?: string;
  readonly type: CType;
  offset: number;
  /** `shift` counts from the lowest bit of the `bytes` bytes at `offset`. */
  bits?: BitField;
}

export interface BitField {
  readonly width: number;
  readonly shift: number;
  readonly bytes: number;
}

/** A struct or union. It is shared by all its qualified forms, and completed in place. */
export interface RecordLayout {
  readonly keyword: 'struct' | 'union';
  readonly tag?: string;
  members?: Member[];
  size: number;
  align: number;
  /** Only a complex type has it: the type of both its members. */
  readonly part?: FloatType;
}

export interface RecordType extends Decorated {
  readonly kind: 'record';
  readonly layout: RecordLayout;
}

export type CType = VoidType | IntegerType | FloatType | PointerType | ArrayType | FunctionType | RecordType;
export type ArithmeticType = IntegerType | FloatType;

/** As in GNU C, `void` and functions have size 1. */
export function sizeOf(type: CType): number {
  switch (type.kind) {
    case 'integer':
    case 'float':
      return type.size;
    case 'pointer':
      return 8;
    case 'array':
      return sizeOf(type.of) * (type.length ?? 0);
    case 'record':
      return type.layout.size;
    default:
      return 1;
  }
}
