import type { FunctionInfo } from '../../common/formats/object-file';
import { sizeOf } from '../../common/types/ctype';
import type { FunctionDefinition, Variable } from '../parse/ast';
import { alignUp, isScalar } from '../types/ctype';
import { Builder, valueTypeOf } from './builder';
import { travelsByValue } from './calls';
import { successorsIn } from './flow';
import { gatesOf } from './gates';
import { isFloat, offsetBy, type IrFunction, type Register } from './ir';
import { convertValue } from './scalars';
import { StatementLowering } from './statements';

/** The return address and saved frame pointer of a real frame, so that the stack runs out about when Linux's does. */
const FRAME_OVERHEAD = 24;

function receiveParameters(builder: Builder, lowering: StatementLowering, definition: FunctionDefinition): Register[] {
  const { places } = lowering.expressions;
  const registers: Register[] = [];
  if (definition.returns.kind === 'record') registers.push((lowering.returnAddress = builder.newRegister('i64')));
  for (const { variable, passedAs } of definition.parameters) {
    const { type } = variable;
    const place = places.of(variable);
    const arrivesAs = isScalar(type) && isScalar(passedAs) && type.kind === 'float' ? passedAs : type;
    const arrivesWhole = 'register' in place && sizeOf(type) >= 4 && valueTypeOf(arrivesAs) === place.register.type;
    const register = arrivesWhole ? place.register : builder.newRegister(valueTypeOf(arrivesAs));
    registers.push(register);
    lowering.announce(variable, true);
    if (arrivesWhole) continue;
    if (isScalar(type)) {
      // A caller without a prototype passes a whole int where a char or short is declared.
      const from = arrivesAs.kind === 'integer' && arrivesAs.size < 4 ? { ...arrivesAs, size: 4, rank: 3 } : arrivesAs;
      places.write(place, convertValue(builder, register, from, type));
    } else if ('address' in place && travelsByValue(type)) {
      builder.emit({ op: 'store', address: place.address, value: register, size: sizeOf(type) });
    } else places.write(place, register);
  }
  return registers;
}

/** A function that calls nothing and keeps nothing in its frame cannot overflow the stack. */
function dropNeedlessProbe({ emitted, frameBytes }: Builder): void {
  if (frameBytes === 0 && !emitted.some(({ instruction }) => instruction.op === 'call'))
    emitted[0] = { ...emitted[0], instruction: { op: 'label', target: { point: 0 } } };
}

function describe(builder: Builder, { variable, body, returns }: FunctionDefinition, gates: number[]): FunctionInfo {
  const { file, emitted } = builder;
  const statements: Record<number, number> = {};
  const callees: Record<number, string> = {};
  emitted.forEach(({ instruction }, point) => {
    if (instruction.op === 'tick' && instruction.column > 0) statements[point] = instruction.column;
    if (instruction.op === 'call' && typeof instruction.callee === 'string' && !file.isSystem) {
      callees[point] = instruction.callee.split('@')[0];
    }
    if (instruction.op === 'return' && variable.name === 'main' && !file.isSystem) callees[point] = 'exit';
  });
  return {
    name: variable.name,
    file: file.path,
    line: file.lineAt(variable.at.offset),
    endLine: body.end.file.lineAt(body.end.offset),
    isSystem: file.isSystem,
    traits: file.isSystem ? variable.attributes.traits : undefined,
    registerCount: builder.registers.length,
    stackRegister: builder.stackPointer.index,
    frameSize: alignUp(builder.frameBytes + builder.registerBytes + FRAME_OVERHEAD, 16),
    frameObjects: builder.frameObjects,
    lines: emitted.map(({ line }) => line),
    statements,
    gates: file.isSystem ? [0] : gates,
    callees,
    locals: builder.scopes.map(({ local, start, end }) => ({
      ...local,
      from: local.isParameter ? 0 : start.point,
      to: end.point,
    })),
    returns: file.isSystem ? undefined : returns,
  };
}

export function lowerFunction(definition: FunctionDefinition, symbolOf: (variable: Variable) => string): IrFunction {
  const builder = new Builder(definition.variable.at.file, symbolOf);
  const lowering = new StatementLowering(builder, definition);
  builder.moveTo(definition.variable.at);
  builder.probeStack();
  const parameters = receiveParameters(builder, lowering, definition);
  const spilled = definition.variadic
    ? { integers: builder.newRegister('i64'), floats: builder.newRegister('i64') }
    : undefined;
  if (spilled) {
    builder.movableStackPointer();
    const floats = parameters.filter(({ type }) => isFloat(type)).length;
    const integer = offsetBy(spilled.integers, 8 * (parameters.length - floats));
    lowering.expressions.firstVariadic = { integer, float: offsetBy(spilled.floats, 8 * floats) };
  }
  definition.sizeSetup.forEach((size) => lowering.expressions.effect(size));
  lowering.lowerBody();
  if (!spilled) dropNeedlessProbe(builder);
  const { registers, hiddenRegisters, frameAlign, emitted } = builder;
  const instructions = emitted.map(({ instruction }, point) => {
    if (instruction.op === 'label') instruction.target.point = point;
    return instruction;
  });
  const successors = successorsIn(instructions);
  const gates = gatesOf(instructions, successors, builder.file.isSystem);
  const info = describe(builder, definition, [...gates.keys()]);
  return { info, registers, hiddenRegisters, parameters, spilled, frameAlign, instructions, successors, gates };
}
