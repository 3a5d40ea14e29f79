import { Note } from '../../common/abi';
import { sizeOf, type CType } from '../../common/types/ctype';
import {
  needsUndoing,
  type Block,
  type Expression,
  type ExpressionOf,
  type FunctionDefinition,
  type Label,
  type Loop,
  type Statement,
  type Switch,
  type Variable,
} from '../parse/ast';
import { runtimeSizeOf } from '../types/ctype';
import type { Builder } from './builder';
import { ExpressionLowering } from './expressions';
import { arithmetic, constant, type Register, type Target, type Value } from './ir';
import { binaryValue, resize } from './scalars';

const MIN_TABLE_CASES = 4;
const MAX_TABLE_SPAN = 1024n;

function runtimeSizesIn(type: CType): Variable[] {
  if (type.kind === 'pointer') return runtimeSizesIn(type.to);
  return type.kind === 'array' && type.runtimeSize ? [type.runtimeSize, ...runtimeSizesIn(type.of)] : [];
}

/** Lowers the statements of one function. */
export class StatementLowering {
  readonly expressions: ExpressionLowering;
  /** Where a function that returns a record puts it. */
  returnAddress?: Register;
  private readonly targets = new Map<Label, Target>();
  private readonly stackBefore = new Map<Variable, Register>();
  private guards: Variable[] = [];
  private scopeEnd: Target;
  private expressionDepth = 0;

  constructor(
    private readonly builder: Builder,
    private readonly definition: FunctionDefinition,
  ) {
    this.expressions = new ExpressionLowering(builder, (node) => this.statementExpression(node));
    this.scopeEnd = builder.newTarget();
  }

  /** The body shares its scope with the parameters, and its variables stay visible at the closing brace. */
  lowerBody(): void {
    const { builder } = this;
    const { body, returns } = this.definition;
    body.statements.forEach((statement) => this.lower(statement));
    builder.startStatement(body.end);
    this.undoDownTo(0);
    builder.emit({ op: 'return', value: constant(returns.kind === 'float' ? 'f64' : 'i32', 0) });
    builder.place(this.scopeEnd);
  }

  announce(variable: Variable, isParameter: boolean): void {
    const { name, type, at } = variable;
    if (this.builder.file.isSystem || !name) return;
    const { places } = this.expressions;
    const location = places.locate(variable);
    const sizeRegisters = runtimeSizesIn(type).map((size) => places.registerOf(size).index);
    const local = {
      name,
      type,
      location,
      isParameter,
      sizeRegisters,
      file: at.file.path,
      line: at.file.lineAt(at.offset),
      from: 0,
      to: 0,
    };
    this.builder.scopes.push({ local, start: this.builder.place(), end: this.scopeEnd });
  }

  private targetOf(label: Label): Target {
    const target = this.targets.get(label) ?? this.builder.newTarget();
    this.targets.set(label, target);
    return target;
  }

  private start(at: Statement['at']): void {
    if (this.expressionDepth === 0) this.builder.releaseTemporaries();
    this.builder.startStatement(at);
  }

  private lower(node: Statement): void {
    const { builder, expressions } = this;
    switch (node.kind) {
      case 'block':
        return void this.inScope(node, () => undefined);
      case 'sequence':
        return node.statements.forEach((statement) => this.lower(statement));
      case 'label':
        return void builder.place(this.targetOf(node.label));
      case 'declaration':
        return this.declare(node.variable);
      case 'loop':
        return this.loop(node);
      case 'expression':
        this.start(node.at);
        return expressions.effect(node.value);
      case 'if':
        return this.ifElse(node);
      case 'switch':
        return this.switchOn(node);
      case 'goto':
        this.start(node.at);
        return this.jumpTo(node.label);
      case 'computedGoto': {
        this.start(node.at);
        const otherwise = builder.newTarget();
        const targets = [otherwise, ...this.definition.addressedLabels.map((label) => this.targetOf(label))];
        builder.emit({ op: 'table', index: expressions.value(node.target), targets, otherwise });
        return void builder.place(otherwise);
      }
      case 'return':
        this.start(node.at);
        return this.returnValue(node.value);
    }
  }

  private inScope<T>(block: Block, finish: () => T): T {
    const outerEnd = this.scopeEnd;
    const outerGuards = this.guards.length;
    this.scopeEnd = this.builder.newTarget();
    block.statements.forEach((statement) => this.lower(statement));
    const result = finish();
    this.undoDownTo(outerGuards);
    this.guards.length = outerGuards;
    if (!this.builder.file.isSystem) this.builder.place(this.scopeEnd);
    this.scopeEnd = outerEnd;
    return result;
  }

  private statementExpression({ body, result }: ExpressionOf<'statements'>): Value {
    this.expressionDepth++;
    const value = this.inScope(body, () =>
      result ? this.builder.snapshot(this.expressions.value(result)) : constant('i32', 0),
    );
    this.expressionDepth--;
    return value;
  }

  private declare(variable: Variable): void {
    const { builder, expressions } = this;
    const { places } = expressions;
    const size = runtimeSizeOf(variable.type);
    this.announce(variable, false);
    if (size) {
      this.stackBefore.set(variable, builder.set(builder.newRegister('i64'), builder.movableStackPointer()));
      builder.set(places.registerOf(variable), builder.allocateOnStack(places.registerOf(size)));
    } else if (variable.initializer && variable.storage === 'automatic') {
      this.start(variable.at);
      expressions.initialize(variable);
    }
    if (needsUndoing(variable)) this.guards.push(variable);
  }

  /** Runs cleanup functions and frees variable-length arrays, innermost first. */
  private undoDownTo(depth: number): void {
    const { builder } = this;
    for (const variable of this.guards.slice(depth).reverse()) {
      const { cleanup } = variable.attributes;
      const place = this.expressions.places.of(variable);
      if (cleanup && 'address' in place) {
        builder.emit({
          op: 'call',
          callee: builder.symbolOf(cleanup),
          args: [place.address],
          foreign: true,
          unchecked: false,
        });
        builder.emit({ op: 'result' });
      }
      const saved = this.stackBefore.get(variable);
      if (saved) builder.note(Note.release, [builder.set(builder.stackPointer, saved)]);
    }
  }

  private jumpTo(label: Label): void {
    const firstLeft = this.guards.findIndex((guard, index) => label.guards[index] !== guard);
    if (firstLeft >= 0) this.undoDownTo(firstLeft);
    this.builder.jump(this.targetOf(label));
  }

  private returnValue(node: Expression | undefined): void {
    const { builder, expressions, returnAddress } = this;
    const computed = node ? expressions.value(node) : constant('i32', 0);
    if (node && returnAddress) expressions.places.copy(returnAddress, computed, sizeOf(node.type));
    const value = returnAddress ?? (this.guards.length > 0 ? builder.snapshot(computed) : computed);
    this.undoDownTo(0);
    builder.emit({ op: 'return', value });
  }

  private ifElse(node: Statement & { kind: 'if' }): void {
    const { builder } = this;
    const otherwise = builder.newTarget();
    const end = node.whenFalse && builder.newTarget();
    this.start(node.at);
    this.expressions.branch(node.test, false, otherwise);
    this.lower(node.whenTrue);
    if (end) builder.jump(end);
    builder.place(otherwise);
    if (node.whenFalse) this.lower(node.whenFalse);
    if (end) builder.place(end);
  }

  private loop(node: Loop): void {
    const { builder, expressions } = this;
    const top = builder.place();
    const end = this.targetOf(node.breakLabel);
    if (node.testsFirst) {
      this.start(node.test?.at.file === node.at.file && node.step ? node.test.at : node.at);
      if (node.test) expressions.branch(node.test, false, end);
    }
    this.lower(node.body);
    builder.place(this.targetOf(node.continueLabel));
    if (node.step) {
      this.start(node.step.at);
      expressions.effect(node.step);
    }
    if (node.testsFirst) builder.jump(top);
    else if (node.test && !(node.test.kind === 'integer' && node.test.value === 0n)) {
      this.start(node.test.at);
      expressions.branch(node.test, true, top);
    }
    builder.place(end);
  }

  private switchOn(node: Switch): void {
    const { builder } = this;
    const { cases } = node;
    this.start(node.at);
    const value = builder.stable(this.expressions.value(node.value));
    const otherwise = this.targetOf(node.defaultLabel ?? node.breakLabel);
    const above = (bound: bigint): Value => arithmetic('sub', value, constant(value.type, bound));
    const lowest = cases.reduce((least, { low }) => (low < least ? low : least), cases[0]?.low ?? 0n);
    const span = cases.reduce((most, { high }) => (high - lowest > most ? high - lowest : most), 0n);
    if (cases.length >= MIN_TABLE_CASES && span < MAX_TABLE_SPAN) {
      const targets = new Array<Target>(Number(span) + 1).fill(otherwise);
      for (const { low, high, label } of cases)
        targets.fill(this.targetOf(label), Number(low - lowest), Number(high - lowest) + 1);
      const beyond = arithmetic('gt_u', above(lowest), constant(value.type, span));
      if (value.type === 'i64') builder.emit({ op: 'branch', test: beyond, target: otherwise });
      builder.emit({ op: 'table', index: resize(above(lowest), 'i32', false), targets, otherwise });
    } else {
      for (const { low, high, label } of cases) {
        const equal = binaryValue(builder, '==', node.value.type, value, constant(value.type, low));
        const test = low === high ? equal : arithmetic('le_u', above(low), constant(value.type, high - low));
        builder.emit({ op: 'branch', test, target: this.targetOf(label) });
      }
      builder.jump(otherwise);
    }
    this.lower(node.body);
    builder.place(this.targetOf(node.breakLabel));
  }
}
