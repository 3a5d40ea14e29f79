/** Follows flags and modes through a function's variables, to learn which bits an argument has on some path. */
import { integerValue } from '../check/constant';
import type { Expression, ExpressionOf, Label, Statement, TranslationUnit, Variable } from '../parse/ast';
import type { Token } from '../source/lexer';
import { bare, walk, type Visitor } from './walk';

/** Only bits that come from constants count, so a value from anywhere else has none. */
export interface Bits {
  readonly bits: bigint;
  /** The constant that the value is a plain copy of. */
  readonly origin?: Token;
}

type State = ReadonlyMap<Variable, Bits>;
type CallListener = (call: ExpressionOf<'call'>, bitsOf: (value: Expression) => Bits) => void;

const NONE: Bits = { bits: 0n };

function either(a: Bits, b: Bits): Bits {
  return { bits: a.bits | b.bits, origin: a.origin ?? b.origin };
}

function merged(a: State, b: State | undefined): State {
  if (!b?.size || a === b) return a;
  const result = new Map(a);
  for (const [variable, value] of b) result.set(variable, either(a.get(variable) ?? NONE, value));
  return result;
}

function initialValue({ initializer, type }: Variable): Expression | undefined {
  const first = type.kind === 'integer' ? initializer?.[0] : undefined;
  return first && 'value' in first ? first.value : undefined;
}

function variableIn(node: Expression): Variable | undefined {
  const inner = bare(node);
  return inner.kind === 'variable' ? inner.variable : undefined;
}

function storedTo(node: Expression): Variable | undefined {
  return node.kind === 'assign' || node.kind === 'update' ? variableIn(node.target) : undefined;
}

class Flow implements Visitor {
  private state: State = new Map();
  /** The state that jumps have brought to each label so far. */
  private readonly arrivals = new Map<Label, State>();

  constructor(
    /** What some function stores to, and so may have lost its first value. */
    private readonly changed: ReadonlySet<Variable>,
    /** What the arguments of the calls that the listener wants are made from. Nothing else is followed. */
    private readonly followed: ReadonlySet<Variable>,
    private readonly onCall: CallListener,
  ) {}

  declaration(variable: Variable): void {
    const value = initialValue(variable);
    this.store(variable, value ? this.bitsOf(value) : NONE);
  }

  expression(node: Expression): void {
    const target = storedTo(node);
    if (target) this.store(target, this.bitsOf(node));
    if (node.kind === 'call') this.onCall(node, (value) => this.bitsOf(value));
  }

  statement(node: Statement | undefined): void {
    switch (node?.kind) {
      case 'block':
      case 'sequence':
        return node.statements.forEach((each) => this.statement(each));
      case 'if': {
        walk(node.test, this);
        this.forgetTested(node.test);
        const before = this.state;
        this.statement(node.whenTrue);
        const afterTrue = this.state;
        this.state = before;
        this.statement(node.whenFalse);
        return this.join(afterTrue);
      }
      case 'loop':
        walk(node.test, this);
        this.jump(node.breakLabel);
        this.statement(node.body);
        this.join(this.arrivals.get(node.continueLabel));
        walk(node.step, this);
        return this.join(this.arrivals.get(node.breakLabel));
      case 'switch':
        walk(node.value, this);
        for (const { label } of node.cases) this.jump(label);
        this.jump(node.defaultLabel ?? node.breakLabel);
        this.statement(node.body);
        return this.join(this.arrivals.get(node.breakLabel));
      case 'label':
        return this.join(this.arrivals.get(node.label));
      default:
        walk(node, this);
        if (node?.kind === 'goto') this.jump(node.label);
        if (node?.kind === 'goto' || node?.kind === 'return') this.state = new Map();
    }
  }

  private jump(label: Label): void {
    this.arrivals.set(label, merged(this.state, this.arrivals.get(label)));
  }

  private join(other: State | undefined): void {
    this.state = merged(this.state, other);
  }

  private store(variable: Variable, value: Bits): void {
    if (this.followed.has(variable)) this.state = new Map(this.state).set(variable, value);
  }

  /** A program that looks at some bits is trusted to act on them. */
  private forgetTested(test: Expression): void {
    const expression = (node: Expression): void => {
      if (node.kind !== 'binary' || !['&', '==', '!='].includes(node.operator)) return;
      const [variable, other] = variableIn(node.left) ? [node.left, node.right] : [node.right, node.left];
      const tested = variableIn(variable);
      const kept = node.operator === '&' ? ~this.bitsOf(other).bits : 0n;
      if (tested) this.store(tested, { bits: this.bitsOf(variable).bits & kept });
    };
    walk(test, { expression, declaration() {} });
  }

  /** `update` is the `|=` or its kin whose value this is part of. */
  private bitsOf(node: Expression, update?: ExpressionOf<'update'>): Bits {
    switch (node.kind) {
      case 'integer':
        return { bits: node.value, origin: node.at };
      case 'cast':
        return this.bitsOf(node.operand, update);
      case 'variable':
        return this.heldBy(node.variable);
      case 'conditional':
        return either(this.bitsOf(node.whenTrue), this.bitsOf(node.whenFalse));
      case 'assign':
        return this.bitsOf(node.value);
      case 'update':
        return this.bitsOf(node.value, node);
      case 'current':
        return update ? this.bitsOf(update.target) : NONE;
      case 'operand':
        return update ? this.bitsOf(update.operand) : NONE;
      case 'binary': {
        const [left, right] = [node.left, node.right].map((side) => this.bitsOf(side, update).bits);
        if (node.operator === '|' || node.operator === '+') return { bits: left | right };
        return node.operator === '&' ? { bits: left & right } : NONE;
      }
      default:
        return NONE;
    }
  }

  private heldBy(variable: Variable): Bits {
    if (variable.addressTaken && !variable.type.isConst) return NONE;
    const keepsFirst = variable.storage !== 'automatic' && !this.changed.has(variable);
    const first = keepsFirst ? initialValue(variable) : undefined;
    const bits = first && integerValue(first);
    return first && bits !== undefined ? { bits, origin: bare(first).at } : (this.state.get(variable) ?? NONE);
  }
}

/** Tells `onCall` of each wanted call, with the means to ask about its arguments. */
export function followBits(
  { functions }: TranslationUnit,
  isWanted: (call: ExpressionOf<'call'>) => boolean,
  onCall: CallListener,
): void {
  const changed = new Set<Variable>();
  const sources = new Map<Variable, Expression[]>();
  const followed = new Set<Variable>();
  const needed: Expression[] = [];
  const noteSource = (variable: Variable, value: Expression | undefined): void => {
    if (!value || variable.type.kind !== 'integer') return;
    if (!sources.has(variable)) sources.set(variable, []);
    sources.get(variable)!.push(value);
  };
  const survey: Visitor = {
    declaration: (variable) => noteSource(variable, initialValue(variable)),
    expression(node) {
      const target = storedTo(node);
      if (target) noteSource(target, node);
      if (target) changed.add(target);
      if (node.kind === 'call' && isWanted(node)) needed.push(node);
    },
  };
  const follow: Visitor = {
    declaration() {},
    expression(node) {
      if (node.kind !== 'variable' || followed.has(node.variable)) return;
      followed.add(node.variable);
      for (const source of sources.get(node.variable) ?? []) needed.push(source);
    },
  };
  const bodies = functions.map(({ body }) => body).filter(({ at }) => !at.file.isSystem);
  for (const body of bodies) walk(body, survey);
  if (needed.length === 0) return;
  while (needed.length > 0) walk(needed.pop(), follow);
  for (const body of bodies)
    new Flow(changed, followed, (call, bitsOf) => isWanted(call) && onCall(call, bitsOf)).statement(body);
}
