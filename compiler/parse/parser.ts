import { message, type Message } from '../../common/messages/message';
import type { CType } from '../../common/types/ctype';
import { Operators } from '../check/operators';
import { Abandoned } from '../source/diagnostics';
import type { Token } from '../source/lexer';
import { latinTwinOf, twinFacts } from '../source/look-alikes';
import {
  newVariable,
  type Binding,
  type Expression,
  type FunctionDefinition,
  type Label,
  type Reference,
  type SwitchCase,
  type Variable,
} from './ast';
import { TokenCursor } from './token-cursor';

export class Scope {
  readonly names = new Map<string, Binding>();
  readonly tags = new Map<string, CType>();

  constructor(readonly parent?: Scope) {}

  find(name: string): Binding | undefined {
    return this.names.get(name) ?? this.parent?.find(name);
  }

  findTag(name: string): CType | undefined {
    return this.tags.get(name) ?? this.parent?.findTag(name);
  }
}

export interface OpenSwitch {
  readonly type: CType;
  readonly cases: SwitchCase[];
  /** Cases usually rise, and then none has to be compared with the others. */
  highest?: bigint;
  defaultLabel?: Label;
}

/** What the parser knows while it is inside a function body. */
export interface OpenFunction {
  readonly name: string;
  readonly returns: CType;
  readonly variadic: boolean;
  readonly labels: Map<string, Label>;
  readonly addressedLabels: Label[];
  guards: readonly Variable[];
  breakLabel?: Label;
  continueLabel?: Label;
  openSwitch?: OpenSwitch;
}

/** What a rule can take next. `typeWord` is the `long` of `unsigned long`, and `struct` means a struct's tag. */
export type Awaited =
  'statement' | 'expression' | 'type' | 'typeWord' | 'member' | 'label' | 'struct' | 'union' | 'enum';

type UnknownNameMessage = 'parse.undeclared' | 'parse.unknownType' | 'parse.implicitFunction';

const MAX_NESTING = 600;

/** The state that the grammar's rules share. The rules themselves are functions in the neighbouring files. */
export class Parser extends TokenCursor {
  readonly operators = new Operators(this.diagnostics);
  readonly fileScope = new Scope();
  scope = this.fileScope;
  readonly functions: FunctionDefinition[] = [];
  readonly statics: Variable[] = [];
  readonly references: Reference[] = [];
  /** Everything with linkage, even if it was declared in a block that has ended. */
  readonly linked = new Map<string, Variable>();
  readonly reportedUndeclared = new Set<string>();
  openFunction?: OpenFunction;
  /** Size computations of variable-length array types, until a declaration or expression claims them. */
  pendingSizes: Expression[] = [];
  /** The expression at hand is worked out while compiling, so no call may be put into it. */
  isInStaticInitializer = false;
  private nesting = 0;

  inScope<T>(parse: () => T, scope = new Scope(this.scope)): T {
    const outer = this.scope;
    const guards = this.openFunction?.guards;
    this.scope = scope;
    try {
      return parse();
    } finally {
      this.scope = outer;
      if (this.openFunction && guards) this.openFunction.guards = guards;
    }
  }

  nested<T>(parse: () => T): T {
    if (++this.nesting > MAX_NESTING) this.diagnostics.fatal(this.token, message('parse.nestedTooDeeply'));
    try {
      return parse();
    } finally {
      this.nesting--;
    }
  }

  /** A rule says what kind of word it would take at the cursor. Only an editor's parser listens. */
  awaits(_awaited: Awaited, _owner?: CType): void {}

  /** Runs a rule; if it gives up, skips what is left of its statement or declaration. */
  recovering<T>(parse: () => T): T | undefined {
    const start = this.index;
    try {
      return parse();
    } catch (error) {
      if (!(error instanceof Abandoned)) throw error;
      this.skipPast(start);
      return undefined;
    }
  }

  protected skipPast(start: number): void {
    const failedAt = this.index;
    const opensStatements = (): boolean => this.is('{') && this.previous.text === ')' && this.index >= failedAt;
    this.index = start;
    this.pendingSizes = [];
    while (!this.atEnd() && !(this.is('}') && this.index >= failedAt && this.index > start)) {
      if (opensStatements()) return this.openFunction ? undefined : this.skipBalanced();
      if (this.is('{') || (this.is('(') && this.previous.text === 'for')) this.skipBalanced();
      else if (this.advance().text === ';' && this.index >= failedAt) return;
    }
  }

  /** Says that a name is unknown, and if it only passes for a Latin one, says that too. */
  aboutUnknown({ text: name }: Token, id: UnknownNameMessage): Message {
    const twin = latinTwinOf(name, (known) => this.scope.find(known) !== undefined);
    return twin ? message(`${id}Twin`, twinFacts(name, twin)) : message(id, { name });
  }

  takePendingSizes(from = 0): Expression[] {
    return this.pendingSizes.splice(from);
  }

  bind(at: Token, binding: Binding): void {
    this.scope.names.set(at.text, binding);
    this.refer(at, binding);
  }

  refer(at: Token, to: Reference['to']): void {
    if (!at.file.isSystem) this.references.push({ at, to });
  }

  /** An object that outlives its block but that no other file can name. */
  newStatic(name: string, type: CType, at: Token, storage: 'static' | 'thread' = 'static'): Variable {
    const variable = newVariable(name, type, at, storage);
    variable.symbol = `${name}.${this.statics.length}`;
    variable.definition = 'full';
    this.statics.push(variable);
    return variable;
  }

  newLabel(at: Token, defined = true): Label {
    return { at, defined, guards: this.openFunction?.guards ?? [], addressNumber: 0 };
  }

  /** The function being parsed. `at` is something that makes sense only inside one. */
  functionAround(at: Token): OpenFunction {
    return this.openFunction ?? this.diagnostics.abandon(at, message('parse.outsideFunction', { word: at.text }));
  }

  namedLabel(name: Token): Label {
    const { labels } = this.functionAround(name);
    const label = labels.get(name.text) ?? this.newLabel(name, false);
    labels.set(name.text, label);
    return label;
  }
}
