import { toByteString, type CType } from '../../common';
import {
  foldCast,
  foldFloats,
  foldIntegers,
  INT,
  isScalar,
  pointerTo,
  wrapTo,
  type Expression,
  type ExpressionOf,
  type Fragment,
} from '../../compiler';
import { errors } from '../errors';
import { calleeName, rootOf } from './origins';
import { parse } from './parse';
import { meaningOfMember } from './parts';
import type { FrameScope } from './scope';
import { assign, partOf, pointee, readScalar, temporary, type Scalar, type Value } from './value';

const MAX_STRING = 1 << 20;

function order(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

/** Running the program's own code would change its run, so these few are done by the debugger. */
const FUNCTIONS = new Map<string, (text: (index: number) => string, count: (index: number) => number) => number>([
  ['strlen', (text) => text(0).length],
  ['strcmp', (text) => order(text(0), text(1))],
  ['strncmp', (text, count) => order(text(0).slice(0, count(2)), text(1).slice(0, count(2)))],
]);

export function isTrue(value: Value): boolean {
  if (value.type.kind === 'array' || value.type.kind === 'function') return true;
  if (!isScalar(value.type)) throw errors.badExpression('a condition must be a number or a pointer');
  const scalar = readScalar(value);
  return scalar !== 0n && scalar !== 0;
}

export function convert(value: Value, type: CType): Value {
  if (!isScalar(type)) return { ...value, type };
  if (!isScalar(value.type)) throw errors.badExpression('a number or a pointer is needed here');
  return temporary(type, (foldCast(readScalar(value), type) as Scalar | undefined) ?? 0n, value.scope);
}

/** Interprets the compiler's typed tree against a stopped program. */
class Evaluator {
  /** What the stand-ins of the `+=` that is being evaluated are. */
  private update?: { readonly current: Value; readonly operand: Value };

  constructor(
    private readonly fragment: Fragment,
    private readonly scope: FrameScope,
    private readonly mayChange: boolean,
  ) {}

  private scalar(node: Expression): Scalar {
    return readScalar(this.value(node));
  }

  private made(node: Expression, scalar: Scalar | boolean): Value {
    return temporary(node.type, typeof scalar === 'boolean' ? BigInt(scalar) : scalar, this.scope);
  }

  private binary(node: ExpressionOf<'binary'>): Value {
    const [left, right] = [this.scalar(node.left), this.scalar(node.right)];
    if (typeof left === 'number')
      return this.made(node, foldFloats(node.operator, left, Number(right), node.type) as Scalar);
    const exact = foldIntegers(node.operator, left, BigInt(right));
    if (exact === undefined)
      throw errors.badExpression('/%'.includes(node.operator) ? 'division by zero' : 'negative shift');
    return this.made(node, wrapTo(node.type, exact));
  }

  private addressOf({ place }: Value, type: CType): Value {
    if (!('address' in place)) throw errors.noAddress();
    return temporary(type, BigInt(place.address), this.scope);
  }

  private text(node: Expression): string {
    if (node.kind === 'string') return toByteString(node.bytes).split('\0')[0];
    if (node.kind === 'cast' || (node.kind === 'address' && node.operand.kind === 'string'))
      return this.text(node.operand);
    return toByteString(this.scope.readString(Number(this.scalar(node)), MAX_STRING));
  }

  private call(node: ExpressionOf<'call'>): Value {
    const name = calleeName(node) ?? '';
    if (name === '__errno_location') return this.addressOf(this.scope.errno, pointerTo(INT));
    const compute = FUNCTIONS.get(name);
    if (!compute) throw errors.noCalls([...FUNCTIONS.keys()]);
    const argument = (index: number): Expression => {
      if (index >= node.args.length) throw errors.badExpression(`too few arguments to '${name}'`);
      return node.args[index];
    };
    const result = compute(
      (index) => this.text(argument(index)),
      (index) => Number(this.scalar(argument(index))),
    );
    return this.made(node, BigInt(result));
  }

  private store(target: Value, value: Value): Value {
    if (!this.mayChange) throw errors.noChanges();
    assign(target, value);
    return target;
  }

  private applyUpdate(node: ExpressionOf<'update'>): Value {
    const target = this.value(node.target);
    const current = convert(target, node.type);
    this.update = { current, operand: this.value(node.operand) };
    this.store(target, this.value(node.value));
    return node.yieldsOld ? current : target;
  }

  value(node: Expression): Value {
    const { scope } = this;
    switch (node.kind) {
      case 'integer':
      case 'float':
        return this.made(node, node.value);
      case 'string':
        return { type: node.type, place: { bytes: node.bytes }, scope };
      case 'variable': {
        const variable = this.fragment.variables.get(node.variable);
        if (!variable) throw errors.unsupportedExpression();
        return scope.valueOf(variable);
      }
      case 'member':
        return partOf(this.value(node.base), node.member.offset, node.type, node.member.bits);
      case 'dereference':
        return pointee(this.value(node.operand), node.type);
      case 'address':
        return this.addressOf(this.value(node.operand), node.type);
      case 'cast':
        return convert(this.value(node.operand), node.type);
      case 'negate':
        return this.made(node, -this.scalar(node.operand));
      case 'binary':
        return this.binary(node);
      case 'and':
        return this.made(node, isTrue(this.value(node.left)) && isTrue(this.value(node.right)));
      case 'or':
        return this.made(node, isTrue(this.value(node.left)) || isTrue(this.value(node.right)));
      case 'comma':
        this.value(node.left);
        return this.value(node.right);
      case 'conditional':
        return this.value(isTrue(this.value(node.test)) ? node.whenTrue : node.whenFalse);
      case 'assign':
        return this.store(this.value(node.target), this.value(node.value));
      case 'update':
        return this.applyUpdate(node);
      case 'current':
      case 'operand':
        return this.update![node.kind];
      case 'indivisible':
        return this.value(node.operand);
      case 'call':
        return this.call(node);
      default:
        throw errors.unsupportedExpression();
    }
  }
}

/** The value of a C expression. Assignments are carried out only with `mayChange`. */
export function evaluateText(text: string, scope: FrameScope, mayChange = false): Value {
  const fragment = parse(text, scope);
  return new Evaluator(fragment, scope, mayChange).value(fragment.expression);
}

/** As `evaluateText`, and with what the variable or member that it names stands for. */
export function evaluateToShow(text: string, scope: FrameScope, mayChange = false): Value {
  const value = evaluateText(text, scope, mayChange);
  const { expression, variables } = parse(text, scope);
  if (expression.kind === 'dereference' && calleeName(expression.operand) === '__errno_location') return scope.errno;
  const root = expression.kind === 'cast' ? undefined : rootOf(expression);
  if (!root) return value;
  return {
    ...value,
    meaning: 'storage' in root ? scope.meaningOf(variables.get(root)!) : meaningOfMember(root, scope),
  };
}
