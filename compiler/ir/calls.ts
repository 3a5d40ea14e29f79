import { FUNCTION_SPACING, TEXT_BASE, Trap } from '../../common/abi';
import { sizeOf, type CType } from '../../common/types/ctype';
import type { ExpressionOf } from '../parse/ast';
import { isBool } from '../types/ctype';
import { valueTypeOf } from './builder';
import type { ExpressionLowering } from './expressions';
import { arithmetic, constant, isFloat, offsetBy, type Value } from './ir';
import { rawLoad } from './places';
import { narrow, resize } from './scalars';

/** Small records travel in an argument slot, as on x86-64, so `semctl` may be given a union or a plain int. Others go by address. */
export function travelsByValue(type: CType): boolean {
  return type.kind !== 'record' || [1, 2, 4, 8].includes(sizeOf(type));
}

function tableIndex({ builder }: ExpressionLowering, pointer: Value): Value {
  // Rotating makes a misaligned pointer a huge index.
  const distance = arithmetic('sub', pointer, constant('i64', TEXT_BASE));
  const index = builder.snapshot(arithmetic('rotr', distance, constant('i64', Math.log2(FUNCTION_SPACING))));
  const count = resize({ op: 'functionCount', type: 'i32' }, 'i64', false);
  builder.emit({ op: 'trapIf', test: arithmetic('ge_u', index, count), trap: Trap.badCall });
  return resize(index, 'i32', false);
}

/** Arguments are evaluated from the right, as gcc does on x86-64. */
function lowerArguments(lowering: ExpressionLowering, call: ExpressionOf<'call'>): Value[] {
  const { builder } = lowering;
  const evaluated = call.args.toReversed().map((argument) => {
    const value = lowering.value(argument);
    const loadsRecord = argument.type.kind === 'record' && travelsByValue(argument.type);
    return { value: loadsRecord ? rawLoad(value, sizeOf(argument.type)) : value, mark: builder.emitted.length };
  });
  const end = builder.emitted.length;
  return evaluated.toReversed().map(({ value, mark }) => (mark === end ? value : builder.stableSince(mark, value)));
}

export function lowerCall(lowering: ExpressionLowering, call: ExpressionOf<'call'>, wanted: boolean): Value {
  const { builder, places } = lowering;
  const { callee, type } = call;
  const named = callee.kind === 'address' && callee.operand.kind === 'variable' ? callee.operand.variable : undefined;
  const pointer = named ? undefined : builder.stable(lowering.value(callee));
  const args = lowerArguments(lowering, call);
  const returned = type.kind === 'record' ? places.scratch(type) : undefined;
  const declared = callee.type.kind === 'pointer' ? callee.type.to : undefined;
  const signature = declared?.kind === 'function' ? declared : undefined;
  const unchecked = !named || !signature?.prototyped;
  const statementLine = builder.line;
  builder.moveTo(call.at);
  builder.emit({
    op: 'call',
    callee: named ? builder.symbolOf(named) : tableIndex(lowering, pointer!),
    args: returned ? [returned, ...args] : args,
    foreign: unchecked || !named.definition || signature.variadic,
    unchecked,
  });
  const register = wanted && !returned && type.kind !== 'void' ? builder.temporary(valueTypeOf(type)) : undefined;
  builder.emit({ op: 'result', register });
  builder.line = statementLine;
  if (!register) return returned ?? constant('i32', 0);
  return type.kind === 'integer' && !isBool(type) ? narrow(register, type) : register;
}

/** The fields of a `va_list`: the next integer argument, then the next floating one. */
const FLOAT_CURSOR = 8;

export function lowerVaStart({ builder, firstVariadic }: ExpressionLowering, list: Value): void {
  const address = builder.stable(list);
  builder.emit({ op: 'store', address, value: firstVariadic!.integer, size: 8 });
  builder.emit({ op: 'store', address: offsetBy(address, FLOAT_CURSOR), value: firstVariadic!.float, size: 8 });
}

export function lowerVaArg({ builder, places }: ExpressionLowering, list: Value, type: CType): Value {
  const cursor = offsetBy(builder.stable(list), isFloat(valueTypeOf(type)) ? FLOAT_CURSOR : 0);
  const slot = builder.snapshot(rawLoad(cursor, 8));
  builder.emit({ op: 'store', address: cursor, value: offsetBy(slot, 8), size: 8 });
  return places.read({ address: travelsByValue(type) ? slot : rawLoad(slot, 8), type });
}
