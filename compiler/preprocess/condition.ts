import { message } from '../../common/messages/message';
import { foldIntegers } from '../check/constant';
import type { Dialect } from '../options';
import { BINARY_PRECEDENCE, isComparison, type BinaryOperator } from '../parse/ast';
import type { Diagnostics } from '../source/diagnostics';
import type { Token } from '../source/lexer';
import { readCharacter, readNumber } from '../source/literals';

interface Value {
  readonly bits: bigint;
  readonly unsigned: boolean;
}

const MAX_NESTING = 500;

function value(bits: bigint, unsigned: boolean): Value {
  return { bits: unsigned ? BigInt.asUintN(64, bits) : BigInt.asIntN(64, bits), unsigned };
}

function truth(holds: boolean): Value {
  return { bits: holds ? 1n : 0n, unsigned: false };
}

/** Evaluates the expanded tokens of an `#if`. The last token must be an end token. */
export function evaluateCondition(tokens: readonly Token[], dialect: Dialect, diagnostics: Diagnostics): boolean {
  let index = 0;
  let nesting = 0;

  function expect(text: string): void {
    if (tokens[index].text !== text)
      diagnostics.abandon(tokens[index], message('preprocess.expectedToken', { token: text }));
    index++;
  }

  function nested(rule: (live: boolean) => Value, live: boolean): Value {
    if (++nesting > MAX_NESTING) diagnostics.fatal(tokens[index], message('preprocess.ifTooDeep'));
    const result = rule(live);
    nesting--;
    return result;
  }

  function operand(live: boolean): Value {
    const token = tokens[index++];
    if (token.kind === 'name') return truth(false);
    if (token.kind === 'character') return value(readCharacter(token, dialect, diagnostics).value, false);
    if (token.kind === 'number') {
      const literal = readNumber(token, diagnostics);
      if (literal.kind === 'float') return diagnostics.abandon(token, message('preprocess.floatInIf'));
      return value(literal.value, /u/i.test(token.text) || literal.value >= 1n << 63n);
    }
    if (!['(', '+', '-', '~', '!'].includes(token.text))
      return diagnostics.abandon(token, message('preprocess.expectedValue'));
    const inner = nested(token.text === '(' ? conditional : operand, live);
    if (token.text === '(') expect(')');
    if (token.text === '!') return truth(inner.bits === 0n);
    return value(token.text === '-' ? -inner.bits : token.text === '~' ? ~inner.bits : inner.bits, inner.unsigned);
  }

  function combine(operator: Token, left: Value, right: Value, live: boolean): Value {
    const name = operator.text as BinaryOperator;
    const unsigned = left.unsigned || (right.unsigned && name !== '<<' && name !== '>>');
    const bits = foldIntegers(name, value(left.bits, unsigned).bits, value(right.bits, unsigned).bits);
    if (bits === undefined && live && (name === '/' || name === '%'))
      diagnostics.abandon(operator, message('preprocess.divisionByZero'));
    return value(bits ?? 0n, unsigned && !isComparison(name));
  }

  function binary(minimum: number, live: boolean): Value {
    let left = operand(live);
    for (;;) {
      const operator = tokens[index];
      const precedence = BINARY_PRECEDENCE.get(operator.text) ?? 0;
      if (precedence < minimum) return left;
      index++;
      const isLogical = operator.text === '&&' || operator.text === '||';
      const decided = isLogical && (left.bits !== 0n) === (operator.text === '||');
      const right = binary(precedence + 1, live && !decided);
      left = isLogical ? truth((decided ? left : right).bits !== 0n) : combine(operator, left, right, live);
    }
  }

  function conditional(live: boolean): Value {
    const test = binary(1, live);
    if (tokens[index].text !== '?') return test;
    index++;
    const whenTrue = nested(conditional, live && test.bits !== 0n);
    expect(':');
    const whenFalse = nested(conditional, live && test.bits === 0n);
    return value((test.bits ? whenTrue : whenFalse).bits, whenTrue.unsigned || whenFalse.unsigned);
  }

  const result = conditional(true);
  if (tokens[index].kind !== 'end')
    diagnostics.abandon(tokens[index], message('preprocess.expectedOperator', { next: tokens[index].text }));
  return result.bits !== 0n;
}
