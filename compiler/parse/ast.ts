import type { FunctionTrait } from '../../common/formats/function-traits';
import type { BitField, CType, Member } from '../../common/types/ctype';
import type { Token } from '../source/lexer';

/** An object or a function. */
export interface Variable {
  /** Empty for objects that the compiler makes, and for unnamed parameters. */
  readonly name: string;
  type: CType;
  at: Token;
  readonly storage: 'automatic' | 'static' | 'thread';
  linkage: 'none' | 'internal' | 'external';
  /** The linker's name for it, unique in its translation unit. Empty for automatic variables. */
  symbol: string;
  definition?: 'tentative' | 'full';
  initializer?: Initializer;
  /** An automatic variable whose address is never taken lives in a register. */
  addressTaken?: boolean;
  used?: boolean;
  implicit?: boolean;
  /** True while every declaration of a function says `inline` without `extern`. */
  inlineOnly?: boolean;
  attributes: Attributes;
}

export interface Attributes {
  packed?: boolean;
  align?: number;
  weak?: boolean;
  unused?: boolean;
  noReturn?: boolean;
  /** Priorities; lower numbers run first. */
  runsBeforeMain?: number;
  runsAfterMain?: number;
  cleanup?: Variable;
  alias?: string;
  /** Said at each use. */
  warning?: string;
  traits?: readonly FunctionTrait[];
}

/** Stores to make, in order, after the object is filled with zeros. */
export type Initializer = InitialValue[];

export type InitialValue =
  | { readonly offset: number; readonly bits?: BitField; readonly value: Expression }
  | { readonly offset: number; readonly bytes: Uint8Array };

export type Comparison = '==' | '!=' | '<' | '<=' | '>' | '>=';
export type BinaryOperator = '+' | '-' | '*' | '/' | '%' | '&' | '|' | '^' | '<<' | '>>' | Comparison;

const LEVELS = ['||', '&&', '|', '^', '&', '== !=', '< <= > >=', '<< >>', '+ -', '* / %'];
export const BINARY_PRECEDENCE: ReadonlyMap<string, number> = new Map(
  LEVELS.flatMap((level, index) => level.split(' ').map((operator) => [operator, index + 1] as const)),
);

const COMPARISONS = new Set(['==', '!=', '<', '<=', '>', '>=']);
export function isComparison(operator: string): operator is Comparison {
  return COMPARISONS.has(operator);
}

/** Every conversion is explicit: the operands of an arithmetic node have one type, and pointer arithmetic is scaled. */
export type Expression = { readonly type: CType; readonly at: Token } & (
  | { readonly kind: 'integer'; readonly value: bigint }
  | { readonly kind: 'float'; readonly value: number }
  | { readonly kind: 'variable'; readonly variable: Variable }
  | { readonly kind: 'string'; readonly variable: Variable; readonly bytes: Uint8Array }
  | { readonly kind: 'compoundLiteral'; readonly variable: Variable }
  | { readonly kind: 'member'; readonly base: Expression; readonly member: Member }
  | { readonly kind: 'dereference' | 'address' | 'cast' | 'negate'; readonly operand: Expression }
  | {
      readonly kind: 'binary';
      readonly operator: BinaryOperator;
      readonly left: Expression;
      readonly right: Expression;
    }
  | { readonly kind: 'and' | 'or' | 'comma'; readonly left: Expression; readonly right: Expression }
  | {
      readonly kind: 'conditional';
      readonly test: Expression;
      readonly whenTrue: Expression;
      readonly whenFalse: Expression;
    }
  | { readonly kind: 'assign'; readonly target: Expression; readonly value: Expression }
  /**
   * `+=`, `++` and their kin. In `value`, a `current` node stands for what the target held, and `operand` for the right
   * side.
   */
  | {
      readonly kind: 'update';
      readonly target: Expression;
      readonly operand: Expression;
      readonly value: Expression;
      readonly yieldsOld: boolean;
    }
  | { readonly kind: 'current' | 'operand' }
  | { readonly kind: 'call'; readonly callee: Expression; readonly args: readonly Expression[] }
  | { readonly kind: 'statements'; readonly body: Block; readonly result?: Expression }
  | { readonly kind: 'labelAddress'; readonly label: Label }
  /** `indivisible` evaluates its operand with no chance of preemption. */
  | { readonly kind: 'alloca' | 'vaStart' | 'vaArg' | 'indivisible'; readonly operand: Expression }
);

export type ExpressionOf<Kind extends Expression['kind']> = Expression & { readonly kind: Kind };

export interface Label {
  readonly at: Token;
  defined: boolean;
  /** The declarations that need undoing and are in scope here, outermost first. */
  guards: readonly Variable[];
  /** Non-zero once `&&label` is used. */
  addressNumber: number;
}

export interface SwitchCase {
  readonly low: bigint;
  readonly high: bigint;
  readonly label: Label;
}

export interface Block {
  readonly kind: 'block';
  readonly at: Token;
  readonly end: Token;
  readonly statements: readonly Statement[];
}

export interface Loop {
  readonly kind: 'loop';
  readonly at: Token;
  readonly testsFirst: boolean;
  readonly test?: Expression;
  readonly step?: Expression;
  readonly body: Statement;
  readonly breakLabel: Label;
  readonly continueLabel: Label;
}

export interface Switch {
  readonly kind: 'switch';
  readonly at: Token;
  readonly value: Expression;
  readonly cases: readonly SwitchCase[];
  readonly defaultLabel?: Label;
  readonly body: Statement;
  readonly breakLabel: Label;
}

export type Statement =
  | Block
  | Loop
  | Switch
  | ({ readonly at: Token } & (
      | { readonly kind: 'expression'; readonly value: Expression }
      | { readonly kind: 'declaration'; readonly variable: Variable }
      | { readonly kind: 'if'; readonly test: Expression; readonly whenTrue: Statement; readonly whenFalse?: Statement }
      | { readonly kind: 'label'; readonly label: Label }
      /** Also `break` and `continue`. */
      | { readonly kind: 'goto'; readonly label: Label }
      | { readonly kind: 'computedGoto'; readonly target: Expression }
      | { readonly kind: 'return'; readonly value?: Expression }
      /** Several statements that open no scope. */
      | { readonly kind: 'sequence'; readonly statements: readonly Statement[] }
    ));

export interface FunctionDefinition {
  readonly variable: Variable;
  readonly returns: CType;
  /** `passedAs` differs from the variable's type for the promoted parameters of an old-style definition. */
  readonly parameters: readonly { readonly variable: Variable; readonly passedAs: CType }[];
  readonly variadic: boolean;
  readonly sizeSetup: readonly Expression[];
  readonly body: Block;
  readonly addressedLabels: readonly Label[];
}

/** What an ordinary identifier means. */
export type Binding =
  | { readonly kind: 'variable'; readonly variable: Variable }
  | { readonly kind: 'typedef'; readonly type: CType; readonly at: Token; readonly saysSigned?: boolean }
  | { readonly kind: 'enumerator'; readonly value: bigint; readonly type: CType; readonly at: Token };

/** A name in the user's text and what it means, for the language server. */
export interface Reference {
  readonly at: Token;
  readonly to:
    | Binding
    | { readonly kind: 'member'; readonly member: Member; readonly owner: CType }
    | { readonly kind: 'tag'; readonly type: CType };
}

export interface TranslationUnit {
  readonly functions: FunctionDefinition[];
  /** Everything with static or thread storage, functions included. */
  readonly statics: Variable[];
  readonly references: Reference[];
  readonly fileScope: ReadonlyMap<string, Binding>;
  readonly fileTags: ReadonlyMap<string, CType>;
}

export function newVariable(
  name: string,
  type: CType,
  at: Token,
  storage: Variable['storage'] = 'automatic',
): Variable {
  return { name, type, at, storage, linkage: 'none', symbol: '', attributes: {} };
}

/** Leaving the scope of such a variable runs its cleanup function or frees its stack space. */
export function needsUndoing({ attributes, type, storage }: Variable): boolean {
  return storage === 'automatic' && Boolean(attributes.cleanup || (type.kind === 'array' && type.runtimeSize));
}
