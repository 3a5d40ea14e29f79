import { Note } from '../../common/abi';
import { sizeOf } from '../../common/types/ctype';
import { isComparison, type Expression, type ExpressionOf, type Variable } from '../parse/ast';
import { isScalar } from '../types/ctype';
import { valueTypeOf, type Builder } from './builder';
import { lowerCall, lowerVaArg, lowerVaStart } from './calls';
import { arithmetic, constant, isFloat, loadsFrom, offsetBy, type Target, type Value } from './ir';
import { Places, type MemoryPlace, type Place } from './places';
import { binaryValue, convertValue, isNonZero } from './scalars';

const NOTHING = constant('i32', 0);
const COMMUTATIVE = new Set(['+', '*', '&', '|', '^', '==', '!=']);

/** Lowers expressions. Where C leaves the order of evaluation open, it follows gcc. */
export class ExpressionLowering {
  readonly places: Places;
  /** In a variadic function, where its unnamed arguments start. */
  firstVariadic?: { integer: Value; float: Value };
  private updating = { current: NOTHING, operand: NOTHING };

  constructor(
    readonly builder: Builder,
    private readonly lowerStatements: (node: ExpressionOf<'statements'>) => Value,
  ) {
    this.places = new Places(builder);
  }

  value(node: Expression): Value {
    const { builder } = this;
    switch (node.kind) {
      case 'integer':
      case 'float':
        return constant(valueTypeOf(node.type), node.value);
      case 'variable':
      case 'string':
      case 'compoundLiteral':
      case 'member':
      case 'dereference':
        return this.places.read(this.place(node));
      case 'address':
        // Taking an element's address is no access to it.
        if (node.operand.kind === 'dereference' && node.operand.type.kind !== 'array')
          return this.value(node.operand.operand);
        return this.memoryPlace(node.operand).address;
      case 'cast':
        if (node.type.kind !== 'void')
          return convertValue(builder, this.value(node.operand), node.operand.type, node.type);
        this.effect(node.operand);
        return NOTHING;
      case 'negate': {
        const operand = this.value(node.operand);
        return isFloat(operand.type)
          ? arithmetic('neg', operand)
          : arithmetic('sub', constant(operand.type, 0), operand);
      }
      case 'binary':
        return this.binary(node);
      case 'and':
      case 'or':
        return this.choose(
          node,
          node,
          () => constant('i32', 1),
          () => constant('i32', 0),
        );
      case 'conditional':
        return this.choose(
          node,
          node.test,
          () => this.value(node.whenTrue),
          () => this.value(node.whenFalse),
        );
      case 'comma':
        this.effect(node.left);
        return this.value(node.right);
      case 'assign':
        return this.assign(node, true);
      case 'update':
        return this.update(node, true);
      case 'current':
      case 'operand':
        return this.updating[node.kind];
      case 'call':
        return lowerCall(this, node, true);
      case 'statements':
        return this.lowerStatements(node);
      case 'labelAddress':
        return constant('i64', node.label.addressNumber);
      case 'alloca':
        return builder.allocateOnStack(this.value(node.operand));
      case 'vaStart':
        lowerVaStart(this, this.value(node.operand));
        return NOTHING;
      case 'vaArg':
        return lowerVaArg(this, this.value(node.operand), node.type);
      case 'indivisible':
        return this.indivisibly(() => builder.snapshot(this.value(node.operand)));
    }
  }

  /** Lowers an expression whose value is not wanted. */
  effect(node: Expression): void {
    if (node.kind === 'assign') this.assign(node, false);
    else if (node.kind === 'update') this.update(node, false);
    else if (node.kind === 'call') lowerCall(this, node, false);
    else if (node.kind === 'comma') [node.left, node.right].forEach((part) => this.effect(part));
    else {
      const value = this.value(node);
      if (node.type.isVolatile) this.builder.stable(value);
    }
  }

  /** Jumps to `target` if the truth of `node` is `when`, and otherwise falls through. */
  branch(node: Expression, when: boolean, target: Target): void {
    const { builder } = this;
    if (node.kind === 'and' || node.kind === 'or') {
      const decisive = node.kind === 'or';
      const past = decisive === when ? undefined : builder.newTarget();
      this.branch(node.left, decisive, past ?? target);
      this.branch(node.right, when, target);
      if (past) builder.place(past);
    } else if (node.kind === 'integer') {
      if ((node.value !== 0n) === when) builder.jump(target);
    } else if (
      node.kind === 'binary' &&
      node.operator === '==' &&
      node.right.kind === 'integer' &&
      node.right.value === 0n
    ) {
      this.branch(node.left, !when, target);
    } else {
      const value = this.value(node);
      const truth = value.type === 'i32' ? value : isNonZero(value);
      builder.emit({ op: 'branch', test: when ? truth : arithmetic('eqz', truth), target });
    }
  }

  /** Fills an automatic variable from its initializer. */
  initialize(variable: Variable): void {
    const place = this.places.of(variable);
    const values = variable.initializer ?? [];
    const [first] = values;
    if (values.length === 1 && 'value' in first && !first.bits && sizeOf(first.value.type) === sizeOf(variable.type)) {
      return this.places.write({ ...place, type: first.value.type }, this.value(first.value));
    }
    if ('register' in place) return this.places.write(place, constant(place.register.type, 0));
    this.places.zero(place.address, sizeOf(variable.type));
    for (const part of values) {
      const address = offsetBy(place.address, part.offset);
      if ('bytes' in part) this.places.writeBytes(address, part.bytes);
      else this.places.write({ address, type: part.value.type, bits: part.bits }, this.value(part.value));
    }
  }

  private place(node: Expression): Place {
    switch (node.kind) {
      case 'compoundLiteral':
        if (node.variable.storage === 'automatic') this.initialize(node.variable);
        return this.places.of(node.variable);
      case 'variable':
      case 'string':
        return this.places.of(node.variable);
      case 'member': {
        const { address, isLocal } = this.memoryPlace(node.base);
        return { address: offsetBy(address, node.member.offset), type: node.type, bits: node.member.bits, isLocal };
      }
      case 'dereference':
        return { address: this.checkedElement(node.operand), type: node.type };
      default:
        return { address: this.value(node), type: node.type };
    }
  }

  /** An index can leap over the red zone of an array, so a checked build looks at the index itself where it can. */
  private checkedElement(pointer: Expression): Value {
    const address = this.value(pointer);
    const array = pointer.kind === 'binary' && pointer.left.kind === 'address' ? pointer.left.operand : undefined;
    if (array?.kind !== 'variable' || array.type.kind !== 'array' || !array.type.length) return address;
    const start = this.memoryPlace(array).address;
    const strays = arithmetic('gt_u', arithmetic('sub', address, start), constant('i64', sizeOf(array.type)));
    this.builder.note(Note.strayIndex, [address, start], strays);
    return address;
  }

  private memoryPlace(node: Expression): MemoryPlace {
    const place = this.place(node);
    if ('register' in place) throw new Error('the address of a register was taken');
    return place;
  }

  private binary(node: ExpressionOf<'binary'>): Value {
    const left = this.value(node.left);
    const mark = this.builder.emitted.length;
    const right = this.value(node.right);
    const readLast = node.left.kind === 'variable' && (COMMUTATIVE.has(node.operator) || isComparison(node.operator));
    return binaryValue(
      this.builder,
      node.operator,
      node.left.type,
      readLast ? left : this.builder.stableSince(mark, left),
      right,
    );
  }

  private choose({ type }: Expression, test: Expression, whenTrue: () => Value, whenFalse: () => Value): Value {
    const { builder } = this;
    const result = type.kind === 'void' ? undefined : builder.temporary(valueTypeOf(type));
    const [otherwise, end] = [builder.newTarget(), builder.newTarget()];
    const keep = (value: Value): unknown => result && builder.set(result, value);
    this.branch(test, false, otherwise);
    keep(whenTrue());
    builder.jump(end);
    builder.place(otherwise);
    keep(whenFalse());
    builder.place(end);
    return result ?? NOTHING;
  }

  private indivisibly(lower: () => Value): Value {
    this.builder.indivisible++;
    const value = lower();
    this.builder.indivisible--;
    return value;
  }

  private assign(node: ExpressionOf<'assign'>, wanted: boolean): Value {
    const { builder, places } = this;
    const early = node.value.kind === 'call' ? places.stable(this.place(node.target)) : undefined;
    const computed = this.value(node.value);
    const mark = builder.emitted.length;
    const target = early ?? this.place(node.target);
    const value = builder.stableSince(mark, computed);
    if ('register' in target) return builder.set(target.register, value);
    if (isScalar(target.type)) return this.store(target, value, wanted, loadsFrom(value, target.address));
    const address = builder.stable(target.address);
    places.write({ ...target, address }, value);
    return address;
  }

  /** Another thread may run between the load and the store of an update, as on real hardware. */
  private store(place: MemoryPlace, computed: Value, wanted: boolean, isUpdate: boolean): Value {
    const racy = isUpdate && !place.isLocal;
    const value = racy || wanted ? this.builder.snapshot(computed) : computed;
    if (racy) this.builder.allowPreemption();
    this.places.write(place, value);
    return this.places.asStored(place, value);
  }

  private update(node: ExpressionOf<'update'>, wanted: boolean): Value {
    const { builder, places } = this;
    const computed = this.value(node.operand);
    const mark = builder.emitted.length;
    const place = places.stable(this.place(node.target));
    const operand = builder.stableSince(mark, computed);
    const carryOut = (): Value => {
      const yieldsOld = wanted && node.yieldsOld;
      const current = yieldsOld ? builder.snapshot(places.read(place)) : places.read(place);
      this.updating = { current, operand };
      const value = this.value(node.value);
      const stored = 'register' in place ? builder.set(place.register, value) : this.store(place, value, wanted, true);
      return yieldsOld ? current : stored;
    };
    return place.type.isAtomic ? this.indivisibly(carryOut) : carryOut();
  }
}
