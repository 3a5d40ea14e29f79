import { message, type MessageArgument } from '../../common/messages/message';
import { sizeOf, type CType } from '../../common/types/ctype';
import { describeType } from '../../common/types/describe';
import type { Expression, ExpressionOf } from '../parse/ast';
import type { Diagnostics, Fix } from '../source/diagnostics';
import { LLONG } from '../types/ctype';
import { writtenAt } from './written';

const FORMAT_POSITIONS = new Map([
  ...['printf', 'scanf', 'warn', 'warnx'].map((name) => [name, 0] as const),
  ...['fprintf', 'sprintf', 'dprintf', 'asprintf', 'fscanf', 'sscanf', 'syslog', 'err', 'errx'].map(
    (name) => [name, 1] as const,
  ),
  ['snprintf', 2],
]);
const PRINT = /%([-+ #0']*(\*|\d*)(?:\.(\*|\d*))?)(hh|h|ll|l|L|z|j|t|q)?([^])/g;
const SCAN = /%((\*?)\d*(m?))(hh|h|ll|l|L|z|j|t|q)?(\[\^?\]?[^\]]*\]|[^])/g;

/** What one conversion takes. */
interface Need {
  readonly spelling: string;
  /** The part between the percent sign and the length. */
  readonly options: string;
  readonly wanted: MessageArgument;
  fits(type: CType): boolean;
}

const isInteger = (size: number) => (type: CType) => type.kind === 'integer' && type.size === size;
const isFloat = (size: number) => (type: CType) => type.kind === 'float' && type.size === size;
const pointsTo = (fits: Need['fits']) => (type: CType) =>
  type.kind === 'pointer' && (type.to.kind === 'void' || fits(type.to));
const INTEGERS: Record<string, [string, number]> = { '': ['int', 4], hh: ['char', 1], h: ['short', 2] };

function printNeeds([spelling, options, width, precision, length = '', letter]: RegExpExecArray): Need[] {
  const need = (wanted: MessageArgument, fits: Need['fits']): Need => ({ spelling, options, wanted, fits });
  const stars = [width, precision]
    .filter((part) => part === '*')
    .map(() => ({ ...need('int', isInteger(4)), spelling: '*' }));
  if ('diouxX'.includes(letter))
    return [...stars, length in INTEGERS ? need('int', isInteger(4)) : need('long', isInteger(8))];
  if ('eEfFgGaA'.includes(letter))
    return [...stars, length === 'L' ? need('long double', isFloat(16)) : need('double', isFloat(8))];
  if (letter === 'c') return [...stars, need('int', isInteger(4))];
  if (letter === 's')
    return [...stars, length ? need('wchar_t *', pointsTo(isInteger(4))) : need('char *', pointsTo(isInteger(1)))];
  return 'pnS'.includes(letter) ? [...stars, need(message('lint.aPointer'), ({ kind }) => kind === 'pointer')] : stars;
}

function scanNeeds([spelling, options, skipped, allocates, length = '', letter]: RegExpExecArray): Need[] {
  const need = (wanted: string, fits: Need['fits']): Need[] => [
    { spelling, options, wanted: `${wanted} *`, fits: pointsTo(fits) },
  ];
  const [integer, size] = INTEGERS[length] ?? ['long', 8];
  if (skipped || letter === '%') return [];
  if (allocates || letter === 'p') return need('void *', ({ kind }) => kind === 'pointer');
  if ('diouxXn'.includes(letter)) return need(integer, isInteger(size));
  if (!'eEfFgGaA'.includes(letter)) return length ? need('wchar_t', isInteger(4)) : need('char', isInteger(1));
  return length === 'L'
    ? need('long double', isFloat(16))
    : length
      ? need('double', isFloat(8))
      : need('float', isFloat(4));
}

/** The end of a printf conversion that suits a type, keeping the letter where it can. */
function conversionFor(type: CType, letter: string): string | undefined {
  if (letter === '*') return undefined;
  if (type.kind === 'float') return (sizeOf(type) === 16 ? 'L' : '') + ('eEFgGaA'.includes(letter) ? letter : 'f');
  if (type.kind !== 'integer' || !'diouxX'.includes(letter)) return undefined;
  const long = type.rank === LLONG.rank ? 'll' : 'l';
  const length = type.size < 8 ? '' : /size_t$/.test(type.alias ?? '') ? 'z' : long;
  return length + ('di'.includes(letter) && !type.signed ? 'u' : letter);
}

function fixFor(format: Expression, { spelling, options }: Need, type: CType): Fix | undefined {
  const { text, offset } = writtenAt(format.at);
  const conversion = conversionFor(type, spelling.slice(-1));
  const at = text.indexOf(spelling);
  if (!conversion || at < 0 || text.includes(spelling, at + 1)) return undefined;
  const replacement = `%${options}${conversion}`;
  return {
    title: message('lint.use', { text: replacement }),
    edits: [{ offset: offset + at, length: spelling.length, text: replacement }],
  };
}

export function checkFormat(name: string, call: ExpressionOf<'call'>, diagnostics: Diagnostics): void {
  const position = FORMAT_POSITIONS.get(name) ?? -1;
  let format = call.args[position] as Expression | undefined;
  while (format?.kind === 'cast' || format?.kind === 'address') format = format.operand;
  if (format?.kind !== 'string') return;
  const text = new TextDecoder().decode(format.bytes.subarray(0, -1));
  if (/%\d+\$/.test(text)) return;
  const scans = name.endsWith('scanf');
  const needs = [...text.matchAll(scans ? SCAN : PRINT)].flatMap(scans ? scanNeeds : printNeeds);
  const values = call.args.slice(position + 1);
  needs.forEach((need, index) => {
    const value = values.at(index);
    if (!value)
      return diagnostics.warn(
        writtenAt(format.at),
        message('lint.formatWithoutArgument', { format: need.spelling }),
        'format',
      );
    if (need.fits(value.type)) return;
    const said = message('lint.formatMismatch', {
      format: need.spelling,
      wanted: need.wanted,
      number: position + index + 2,
      type: describeType(value.type),
    });
    diagnostics.warn(writtenAt(value.at), said, 'format', scans ? undefined : fixFor(format, need, value.type));
  });
  if (values.length > needs.length)
    diagnostics.warn(writtenAt(values[needs.length].at), message('lint.formatExtraArguments'), 'format-extra-args');
}
