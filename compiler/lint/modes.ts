/** Mistakes with the permissions of a file: a mode that is missing, among the flags, or not octal. */
import { AccessMode, LinuxOpenFlags, ModeBits, OpenFlags } from '../../common/constants/files';
import { message } from '../../common/messages/message';
import type { Expression, ExpressionOf, TranslationUnit } from '../parse/ast';
import { spell, type Macro } from '../preprocess/macro';
import type { Diagnostics, Fix } from '../source/diagnostics';
import type { Token } from '../source/lexer';
import { insertion, nullConstant, replacement } from './fixes';
import { followBits, type Bits } from './possible-bits';
import { calleeName, walk } from './walk';
import { writtenAt, writtenCall, type WrittenCall } from './written';

/** Which arguments of a function are what. */
interface Places {
  readonly flags?: number;
  readonly mode: number;
  /** What must follow the mode, if anything. */
  readonly last?: 'value' | 'attributes';
  readonly isMask?: boolean;
}

const each = (names: string, places: Places): [string, Places][] => names.split(' ').map((name) => [name, places]);
const PLACES = new Map([
  ...each('open open64 shm_open', { flags: 1, mode: 2 }),
  ...each('openat openat64', { flags: 2, mode: 3 }),
  ...each('sem_open', { flags: 1, mode: 2, last: 'value' }),
  ...each('mq_open', { flags: 1, mode: 2, last: 'attributes' }),
  ...each('creat creat64 chmod lchmod fchmod mkdir mkfifo mknod msgget', { mode: 1 }),
  ...each('fchmodat mkdirat mkfifoat mknodat shmget semget', { mode: 2 }),
  ...each('umask', { mode: 0, isMask: true }),
]);
/** A number that equals one of these is right however it is spelled: 511 is 0777. */
const USUAL_MODES = [
  0o1777, 0o777, 0o775, 0o774, 0o770, 0o766, 0o755, 0o750, 0o744, 0o711, 0o700, 0o666, 0o664, 0o660, 0o644, 0o640,
  0o600, 0o555, 0o500, 0o444, 0o440, 0o400,
];
const USUAL_MASKS = [0o22, 0o27, 0o66, 0o77, 0o177, 0o777];
/** No flag of `open` has these bits, while most modes do. */
const ONLY_IN_MODES = 0o74;
const OWNER_READS_AND_WRITES = 0o600;
const MODE_NUMBER = /^(0[0-7]?)?[4-7][0-7][0-7]$/;
const MAX_MACRO_TOKENS = 1000;

function has(bits: number, wanted: number): boolean {
  return (bits & wanted) === wanted;
}

/** Without the parentheses that surround all of it. */
function unwrapped(tokens: readonly Token[]): readonly Token[] {
  let depth = 0;
  const close = tokens.findIndex(({ text }) => (depth += Number(text === '(') - Number(text === ')')) === 0);
  return close > 0 && close === tokens.length - 1 ? unwrapped(tokens.slice(1, -1)) : tokens;
}

/** The operands of a chain of `|` or `+`. Any other expression is one operand. */
function termsOf(expression: readonly Token[]): (readonly Token[])[] {
  const terms: Token[][] = [[]];
  let depth = 0;
  for (const token of unwrapped(expression)) {
    depth += Number(token.text === '(' || token.text === '[') - Number(token.text === ')' || token.text === ']');
    if (depth === 0 && ['?', '=', '|=', '||', '&&'].includes(token.text)) return [expression];
    if (depth === 0 && (token.text === '|' || token.text === '+')) terms.push([]);
    else terms[terms.length - 1].push(token);
  }
  return terms.length === 1 ? [expression] : terms.flatMap(termsOf);
}

/** Leaves out arguments and subscripts, which are not part of the value. */
function operandsIn(tokens: readonly Token[]): Token[] {
  let depth = 0;
  return tokens.filter(({ text }, index) => {
    const opens = text === '[' || (text === '(' && (depth > 0 || tokens[index - 1]?.kind === 'name'));
    if (opens) depth++;
    else if (depth > 0 && (text === ')' || text === ']')) depth--;
    return depth === 0;
  });
}

class CallCheck {
  private readonly written?: WrittenCall;

  constructor(
    private readonly name: string,
    private readonly places: Places,
    private readonly call: ExpressionOf<'call'>,
    private readonly bitsOf: (value: Expression) => Bits,
    private readonly macros: ReadonlyMap<string, Macro>,
    private readonly diagnostics: Diagnostics,
  ) {
    const written = writtenCall(call.at);
    if (written?.args.length === call.args.length) this.written = written;
  }

  flags(place: number): void {
    const { name, call, places, written } = this;
    const bits = Number(BigInt.asUintN(32, this.bitsOf(call.args[place]).bits));
    const tokens = written?.args[place] ?? [];
    if (this.warnsOfLogicalOr(tokens) || this.warnsOfModeInFlags(tokens, bits)) return;
    const creates = has(bits, OpenFlags.O_CREAT);
    if (!creates && !has(bits, LinuxOpenFlags.O_TMPFILE)) return;
    if (places.last && call.args.length <= places.mode + 1) {
      const fix = places.last === 'attributes' ? this.addition(bits, tokens) : undefined;
      const id = places.last === 'value' ? 'lint.missingValue' : 'lint.missingAttributes';
      this.diagnostics.warn(call.at, message(id, { name }), 'missing-mode', fix);
    } else if (call.args.length <= places.mode) {
      const said = message(creates ? 'lint.missingMode' : 'lint.missingTemporaryMode', { name });
      this.diagnostics.warn(call.at, said, 'missing-mode', this.addition(bits, tokens));
    }
  }

  mode(reported: Set<Token>): void {
    const { origin } = this.bitsOf(this.call.args[this.places.mode]);
    const written = this.written?.args[this.places.mode] ?? [];
    const tokens = this.expanded([...operandsIn(written), ...(origin ? [writtenAt(origin)] : [])]);
    for (const token of tokens) {
      if (token.kind !== 'number' || reported.has(token)) continue;
      reported.add(token);
      this.number(token);
    }
  }

  private number(token: Token): void {
    const { isMask } = this.places;
    const shape = isMask ? /^(0x0?|(?!0))([0-7]{2,3})([ul]*)$/i : /^(0x0?|(?!0))([1-7]?[1-7][0-7]{2})([ul]*)$/i;
    const [, prefix, digits, suffix] = shape.exec(token.text) ?? [];
    const value = Number(prefix + digits);
    if (!digits || (isMask ? USUAL_MASKS : USUAL_MODES).includes(value)) return;
    const [owner, group, others] = [...digits.slice(-3)].map(Number);
    // Nobody means to give others a right that the owner lacks.
    const isLikely = isMask || has(owner, group | others);
    if (prefix && !(isLikely && (isMask || owner >= 4))) return;
    const said = message(prefix ? 'lint.hexadecimalMode' : 'lint.decimalMode', {
      number: token.text,
      octal: value.toString(8),
    });
    const isInThisFile = token.file === this.call.at.file;
    const fix = isLikely && isInThisFile ? replacement(token, `0${digits}${suffix}`) : undefined;
    this.diagnostics.warn(isInThisFile ? token : this.call.at, said, 'decimal-mode', fix);
  }

  /** With the bodies of the user's macros in place of their names. */
  private expanded(tokens: readonly Token[]): Token[] {
    const seen = new Set<Macro>();
    const result = [...tokens];
    for (let index = 0; index < result.length && result.length < MAX_MACRO_TOKENS; index++) {
      const macro = this.macros.get(result[index].text);
      if (!macro || macro.parameters || macro.name.file.isSystem || seen.has(macro)) continue;
      seen.add(macro);
      result.splice(index--, 1, ...operandsIn(macro.body));
    }
    return result;
  }

  private isMode(term: readonly Token[]): boolean {
    const operands = this.expanded(term).filter(({ kind }) => kind !== 'punctuator');
    const isPart = ({ text }: Token): boolean => MODE_NUMBER.test(text) || Object.hasOwn(ModeBits, text);
    return operands.length > 0 && operands.every(isPart);
  }

  /** Whether a term of the flags is a variable or a field with a mode in it. */
  private holdsMode(term: readonly Token[]): boolean {
    let found = false;
    const expression = (node: Expression): void => {
      if (node.kind !== 'variable' && node.kind !== 'member') return;
      const bits = Number(this.bitsOf(node).bits);
      const isMode = bits === 0 ? /^(__)?mode_t$/.test(node.type.alias ?? '') : USUAL_MODES.includes(bits);
      found ||= isMode && term.some(({ offset }) => offset === node.at.offset);
    };
    walk(this.call.args[this.places.flags!], { expression, declaration() {} });
    return found && !term.some(({ text }) => text === '?');
  }

  private warnsOfLogicalOr(tokens: readonly Token[]): boolean {
    const isFlag = (token?: Token): boolean =>
      [AccessMode, OpenFlags].some((all) => Object.hasOwn(all, token?.text ?? ''));
    const joints = tokens.filter(
      ({ text }, index) => text === '||' && isFlag(tokens[index - 1]) && isFlag(tokens[index + 1]),
    );
    if (joints.length === 0) return false;
    const edits = joints.flatMap((joint) => replacement(joint, '|').edits);
    const fix = { title: message('lint.write', { text: '|' }), edits };
    this.diagnostics.warn(joints[0], message('lint.logicalFlags'), 'access-mode', fix);
    return true;
  }

  private warnsOfModeInFlags(tokens: readonly Token[], bits: number): boolean {
    const terms = termsOf(tokens);
    const { call, places } = this;
    const lacksMode =
      has(bits, OpenFlags.O_CREAT) && call.args.length <= places.mode + Number(places.last !== undefined);
    const isPartOfFlags = lacksMode && terms.length > 1;
    const modes = terms.filter((term) => this.isMode(term) || (isPartOfFlags && this.holdsMode(term)));
    // Numbers such as 0400 and 0600 are also flags, so they need more evidence.
    const isNamed = modes.some((term) => this.expanded(term).some(({ kind }) => kind === 'name'));
    const isSure = (bits & ONLY_IN_MODES) !== 0 && bits < 2 ** 31;
    if (!isSure && !isNamed && !(isPartOfFlags && modes.length > 0)) return false;
    const fix = this.separation(terms, modes, bits);
    this.diagnostics.warn(this.call.at, message('lint.modeInFlags', { name: this.name }), 'missing-mode', fix);
    return true;
  }

  /** Moves the mode from the flags to an argument of its own. */
  private separation(terms: (readonly Token[])[], modes: (readonly Token[])[], bits: number): Fix | undefined {
    const { places, call, written } = this;
    const flags = terms.filter((term) => !modes.includes(term)).map(spell);
    const extra = call.args.length - places.mode;
    const hasMode = places.last
      ? extra === 2 || (extra === 1 && this.isMode(written?.args[places.mode] ?? []))
      : extra > 0;
    const lacksLast = places.last !== undefined && extra === Number(hasMode);
    if (!written || modes.length === 0 || flags.length === 0 || (lacksLast && places.last === 'value'))
      return undefined;
    const names = this.expanded(terms.filter((term) => !modes.includes(term)).flat());
    // The last digit of 0666 passes for O_RDWR, which the program may rely on.
    const losesAccess =
      places.last !== 'value' &&
      has(bits, AccessMode.O_RDWR) &&
      names.every(({ kind, text }) => kind === 'punctuator' || Object.hasOwn(OpenFlags, text));
    const mode = modes.map((term) => spell(term).replace(/^[4-7][0-7]{2}$/, '0$&')).join(' | ');
    const tokens = written.args[places.flags!];
    const joint = tokens.some(({ text, spaceBefore }) => text === '|' && !spaceBefore) ? '|' : ' | ';
    const text = [...(losesAccess ? ['O_RDWR'] : []), ...flags].join(joint) + (hasMode ? '' : `, ${mode}`);
    const [first, last] = [tokens[0], tokens[tokens.length - 1]];
    const end = last.offset + last.text.length;
    const edit = { offset: first.offset, length: end - first.offset, text };
    // Rewriting the argument would lose a comment or a directive in it.
    if (/\/[*/]|#/.test(first.file.text.slice(first.offset, end))) return undefined;
    const title = message(hasMode ? 'lint.dropMode' : 'lint.moveMode', { mode });
    return {
      title,
      edits: [edit, ...(lacksLast ? insertion(title, written.close, `, ${this.nullPointer}`).edits : [])],
    };
  }

  private get nullPointer(): string {
    const constant = nullConstant(this.macros);
    return constant === 'NULL' ? constant : `(void *)${constant}`;
  }

  /** Adds the arguments that are missing, unless a variable or a macro may hide a mode of 0600 among the flags. */
  private addition(bits: number, flags: readonly Token[]): Fix | undefined {
    const { written, places, call } = this;
    const mayHideMode = has(bits, OWNER_READS_AND_WRITES) && !flags.some(({ text }) => text === 'O_NOCTTY');
    if (!written || mayHideMode) return undefined;
    const last = places.last ? `, ${this.nullPointer}` : '';
    if (call.args.length <= places.mode) return insertion(message('lint.addMode'), written.close, `, 0644${last}`);
    const isModeGiven = call.args[places.mode].type.kind === 'integer' && written.args[places.mode][0].text !== '0';
    return isModeGiven ? insertion(message('lint.addNull'), written.close, last) : undefined;
  }
}

export function checkModes(unit: TranslationUnit, macros: ReadonlyMap<string, Macro>, diagnostics: Diagnostics): void {
  const reported = new Set<Token>();
  followBits(
    unit,
    (call) => PLACES.has(calleeName(call) ?? ''),
    (call, bitsOf) => {
      const name = calleeName(call)!;
      const places = PLACES.get(name)!;
      const check = new CallCheck(name, places, call, bitsOf, macros, diagnostics);
      const { flags = Infinity, mode } = places;
      if (flags < call.args.length) check.flags(flags);
      if (mode < call.args.length) check.mode(reported);
    },
  );
}
