import { message, type Message } from '../../common/messages/message';
import type { CType } from '../../common/types/ctype';
import { describeType } from '../../common/types/describe';
import { isComparison, type BinaryOperator, type Expression } from '../parse/ast';
import type { Diagnostics } from '../source/diagnostics';
import type { Token } from '../source/lexer';
import { complexOf, isComplex, isComplexPair, realTypeOf } from '../types/complex';
import * as types from '../types/ctype';
import { commonType, compatibleUnqualified } from '../types/relations';
import { commonPart, complexBinary, complexUnary, partOf } from './complex';
import { folded } from './constant';
import {
  addressNode,
  asCondition,
  convert,
  convertForAssignment,
  integerNode,
  isLvalue,
  isNullConstant,
  promoted,
  promotedArgument,
  valueOf,
} from './conversions';
import { binaryNode, temporary } from './nodes';

const IN_ASSIGNMENT = message('check.inAssignment');

/** `name` is absent for a call through an expression. */
function aboutCall(
  id: 'check.tooFewArguments' | 'check.tooManyArguments' | 'check.returnsIncomplete',
  name?: string,
): Message {
  return name === undefined ? message(`${id}Indirect`) : message(id, { name });
}

function inArgument(number: number, name?: string): Message {
  return name === undefined
    ? message('check.inIndirectArgument', { number })
    : message('check.inArgument', { number, name });
}

export function sizeNode(type: CType, at: Token): Expression {
  const variable = types.runtimeSizeOf(type);
  return variable
    ? { kind: 'variable', variable, type: types.ULONG, at }
    : integerNode(types.sizeOf(type), types.ULONG, at);
}

export function commaNode(left: Expression, operand: Expression): Expression {
  const right = valueOf(operand);
  return { kind: 'comma', left: valueOf(left), right, type: types.unqualified(right.type), at: left.at };
}

/** Checks the operands of C's operators and builds their typed nodes. */
export class Operators {
  constructor(private readonly diagnostics: Diagnostics) {}

  binary(operator: BinaryOperator, leftOperand: Expression, rightOperand: Expression, at: Token): Expression {
    const [left, right] = [valueOf(leftOperand), valueOf(rightOperand)];
    const [a, b] = [left.type, right.type];
    const bothIntegers = a.kind === 'integer' && b.kind === 'integer';
    if (bothIntegers && (operator === '<<' || operator === '>>')) {
      const value = promoted(left);
      return binaryNode(operator, value, convert(right, value.type), value.type, at);
    }
    if (
      types.isArithmetic(a) &&
      types.isArithmetic(b) &&
      (bothIntegers || isComparison(operator) || '+-*/'.includes(operator))
    ) {
      const type = commonType(a, b);
      if (bothIntegers && '/%'.includes(operator) && isNullConstant(right))
        this.diagnostics.warn(at, message('check.divisionByZero'), 'div-by-zero');
      return binaryNode(
        operator,
        convert(left, type),
        convert(right, type),
        isComparison(operator) ? types.INT : type,
        at,
      );
    }
    if (a.kind === 'pointer' && b.kind === 'integer' && (operator === '+' || operator === '-')) {
      return this.offsetPointer(operator, left, a, right, at);
    }
    if (a.kind === 'integer' && b.kind === 'pointer' && operator === '+')
      return this.offsetPointer(operator, right, b, left, at);
    if (a.kind === 'pointer' && b.kind === 'pointer' && operator === '-') {
      const bytes = binaryNode('-', convert(left, types.LONG), convert(right, types.LONG), types.LONG, at);
      return binaryNode('/', bytes, this.stride(a, at), types.LONG, at);
    }
    if (isComparison(operator) && [a, b].every(({ kind }) => kind === 'pointer' || kind === 'integer')) {
      if ([left, right].some((side) => side.type.kind === 'integer' && !isNullConstant(side))) {
        this.diagnostics.warn(at, message('check.comparesPointerWithInteger'), 'violation');
      }
      return binaryNode(operator, convert(left, types.ULONG), convert(right, types.ULONG), types.INT, at);
    }
    const complex = isComplexPair(a, b) ? complexBinary(operator, left, right, at) : undefined;
    return (
      complex ??
      this.diagnostics.abandon(
        at,
        message('check.badOperands', { operator, left: describeType(a), right: describeType(b) }),
      )
    );
  }

  private stride({ to }: types.PointerType, at: Token): Expression {
    if (to.kind !== 'void' && !types.isComplete(to))
      this.diagnostics.abandon(at, message('check.incompleteType', { type: describeType(to) }));
    return convert(sizeNode(to, at), types.LONG);
  }

  private offsetPointer(
    operator: '+' | '-',
    pointer: Expression,
    type: types.PointerType,
    index: Expression,
    at: Token,
  ): Expression {
    const count = convert(index, types.LONG);
    const stride = this.stride(type, at);
    const bytes =
      stride.kind === 'integer' && stride.value === 1n ? count : binaryNode('*', count, stride, types.LONG, at);
    return binaryNode(operator, pointer, bytes, types.unqualified(type), at);
  }

  logical(kind: 'and' | 'or', leftOperand: Expression, rightOperand: Expression, at: Token): Expression {
    const [left, right] = [asCondition(leftOperand, this.diagnostics), asCondition(rightOperand, this.diagnostics)];
    return folded({ kind, left, right, type: types.INT, at }, left, right);
  }

  unary(at: Token, operand: Expression): Expression {
    if (at.text === '!')
      return this.binary('==', asCondition(operand, this.diagnostics), integerNode(0, types.INT, at), at);
    if (isComplex(operand.type)) return complexUnary(at, operand);
    const value = promoted(operand);
    const { type } = value;
    if (type.kind !== 'integer' && (type.kind !== 'float' || at.text === '~')) {
      this.diagnostics.abandon(at, message('check.badUnaryOperand', { operator: at.text, type: describeType(type) }));
    }
    if (at.text === '~') return binaryNode('^', value, integerNode(types.wrapTo(type, -1n), type, at), type, at);
    return folded({ kind: at.text === '-' ? 'negate' : 'cast', operand: value, type, at }, value);
  }

  part(at: Token, operand: Expression): Expression {
    if (!realTypeOf(operand.type))
      this.diagnostics.abandon(
        at,
        message('check.badPartOperand', { operator: at.text, type: describeType(operand.type) }),
      );
    return partOf(operand, at.text === '__real__' ? 0 : 1, at);
  }

  dereference(pointer: Expression, at: Token): Expression {
    const operand = valueOf(pointer);
    if (operand.type.kind !== 'pointer') {
      return this.diagnostics.abandon(
        at,
        message('check.notPointer', { operator: at.text, type: describeType(operand.type) }),
      );
    }
    return { kind: 'dereference', operand, type: operand.type.to, at };
  }

  address(operand: Expression, at: Token): Expression {
    if (!isLvalue(operand)) this.diagnostics.abandon(at, message('check.addressOfValue'));
    if (operand.kind === 'member' && operand.member.bits) {
      this.diagnostics.abandon(at, message('check.addressOfBitField', { name: operand.member.name! }));
    }
    return addressNode(operand, types.pointerTo(operand.type), at);
  }

  subscript(base: Expression, index: Expression, at: Token): Expression {
    const kinds = [valueOf(base).type.kind, valueOf(index).type.kind];
    if (!kinds.includes('pointer')) this.diagnostics.abandon(at, message('check.notSubscriptable'));
    if (!kinds.includes('integer')) this.diagnostics.abandon(at, message('check.subscriptNotInteger'));
    return this.dereference(this.binary('+', base, index, at), at);
  }

  member(base: Expression, name: Token): Expression & { kind: 'member' } {
    const { type } = base;
    if (type.kind !== 'record' || isComplex(type)) {
      const leadsToRecord = type.kind === 'pointer' && type.to.kind === 'record';
      const facts = { name: name.text, type: describeType(type) };
      return this.diagnostics.abandon(
        name,
        message(leadsToRecord ? 'check.memberOfPointer' : 'check.notRecord', facts),
      );
    }
    if (!type.layout.members)
      this.diagnostics.abandon(name, message('check.undefinedType', { type: describeType(type) }));
    const path =
      types.findMember(type.layout, name.text) ??
      this.diagnostics.abandon(name, message('check.noMember', { type: describeType(type), name: name.text }));
    const select = (outer: Expression, member: types.Member): Expression & { kind: 'member' } => {
      return { kind: 'member', base: outer, member, type: types.qualify(member.type, outer.type), at: name };
    };
    return path.slice(1).reduce(select, select(base, path[0]));
  }

  private checkModifiable(target: Expression, at: Token): void {
    const { type } = target;
    if (!isLvalue(target) || type.kind === 'function')
      this.diagnostics.abandon(at, message('check.notAssignable', { operator: at.text }));
    if (type.kind === 'array') this.diagnostics.abandon(at, message('check.assignsArray'));
    if (!types.isComplete(type))
      this.diagnostics.abandon(at, message('check.incompleteType', { type: describeType(type) }));
    if (!type.isConst) return;
    const said =
      target.kind === 'variable'
        ? message('check.readOnlyVariable', { name: target.variable.name })
        : message('check.readOnlyLocation');
    this.diagnostics.error(at, said);
  }

  assign(target: Expression, operand: Expression, at: Token): Expression {
    this.checkModifiable(target, at);
    const type = types.unqualified(target.type);
    return {
      kind: 'assign',
      target,
      value: convertForAssignment(operand, type, IN_ASSIGNMENT, this.diagnostics),
      type,
      at,
    };
  }

  update(operator: BinaryOperator, target: Expression, right: Expression, at: Token, yieldsOld = false): Expression {
    this.checkModifiable(target, at);
    const type = types.unqualified(target.type);
    const operand = valueOf(right);
    if (isComplexPair(type, operand.type)) return this.updateComplex(operator, target, operand, at, yieldsOld);
    const current = convert({ kind: 'current', type, at }, valueOf(target).type);
    const standIn: Expression = operand.kind === 'integer' ? operand : { kind: 'operand', type: operand.type, at };
    const value = convertForAssignment(
      this.binary(operator, current, standIn, at),
      type,
      IN_ASSIGNMENT,
      this.diagnostics,
    );
    return { kind: 'update', target, operand, value, yieldsOld, type, at };
  }

  /** An `update` node holds only scalars. */
  private updateComplex(
    operator: BinaryOperator,
    target: Expression,
    operand: Expression,
    at: Token,
    yieldsOld: boolean,
  ): Expression {
    const address = this.address(target, at);
    const [pointer, old] = [temporary(address.type, at), temporary(target.type, at)];
    const place = this.dereference(pointer, at);
    const steps = [
      this.assign(pointer, address, at),
      this.assign(old, place, at),
      this.assign(place, this.binary(operator, old, operand, at), at),
    ];
    return (yieldsOld ? [...steps, old] : steps).reduce(commaNode);
  }

  private conditionalType(left: Expression, right: Expression, at: Token): CType {
    const [a, b] = [left.type, right.type];
    if (types.isArithmetic(a) && types.isArithmetic(b)) return commonType(a, b);
    if (isComplexPair(a, b)) return complexOf(commonPart(a, b));
    if (a.kind === 'void' || b.kind === 'void') return types.VOID;
    if (a.kind === 'pointer' && (b.kind === 'integer' || isNullConstant(right))) return a;
    if (b.kind === 'pointer' && (a.kind === 'integer' || isNullConstant(left))) return b;
    if (a.kind === 'pointer' && b.kind === 'pointer') {
      const target = compatibleUnqualified(a.to, b.to) ? a.to : types.VOID;
      return types.pointerTo(types.qualify(types.qualify(target, a.to), b.to));
    }
    return compatibleUnqualified(a, b) ? a : this.diagnostics.abandon(at, message('check.mismatchedBranches'));
  }

  conditional(condition: Expression, first: Expression, second: Expression, at: Token): Expression {
    const test = asCondition(condition, this.diagnostics);
    const [left, right] = [valueOf(first), valueOf(second)];
    const type = types.unqualified(this.conditionalType(left, right, at));
    const [whenTrue, whenFalse] = [convert(left, type), convert(right, type)];
    return folded({ kind: 'conditional', test, whenTrue, whenFalse, type, at }, test, whenTrue, whenFalse);
  }

  call(target: Expression, operands: Expression[]): Expression {
    const { at } = target;
    const callee = valueOf(target);
    const name = target.kind === 'variable' ? target.variable.name : undefined;
    if (callee.type.kind !== 'pointer' || callee.type.to.kind !== 'function') {
      return this.diagnostics.abandon(at, message('check.notFunction', { type: describeType(target.type) }));
    }
    const { prototyped, variadic, returns } = callee.type.to;
    const parameters = prototyped ? callee.type.to.parameters : [];
    if (operands.length < parameters.length) this.diagnostics.abandon(at, aboutCall('check.tooFewArguments', name));
    if (prototyped && !variadic && operands.length > parameters.length)
      this.diagnostics.abandon(at, aboutCall('check.tooManyArguments', name));
    if (returns.kind === 'record' && !types.isComplete(returns))
      this.diagnostics.abandon(at, aboutCall('check.returnsIncomplete', name));
    const args = operands.map((operand, index) => {
      if (operand.type.kind === 'void') this.diagnostics.abandon(operand.at, message('check.voidArgument'));
      if (index >= parameters.length) return promotedArgument(operand);
      return convertForAssignment(operand, parameters[index].type, inArgument(index + 1, name), this.diagnostics);
    });
    return { kind: 'call', callee, args, type: types.unqualified(returns), at };
  }
}
