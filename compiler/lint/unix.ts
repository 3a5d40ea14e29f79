import { message } from '../../common/messages/message';
import { integerValue } from '../check/constant';
import { isNullConstant } from '../check/conversions';
import { isComparison, type Expression, type ExpressionOf, type TranslationUnit, type Variable } from '../parse/ast';
import type { Macro } from '../preprocess/macro';
import type { Diagnostics } from '../source/diagnostics';
import type { Token } from '../source/lexer';
import { insertion, nullConstant, replacement } from './fixes';
import { checkFormat } from './formats';
import { checkModes } from './modes';
import { bare, calleeName, walk, type Visitor } from './walk';
import { writtenAt, writtenCall, writtenFrom } from './written';

const FAILURE_VALUES = new Map([
  ['mmap', 'MAP_FAILED'],
  ['shmat', '(void *)-1'],
]);

/** Mistakes that are good C, and that Unix courses see every year. */
class UnixLint implements Visitor {
  readonly locals: Variable[] = [];
  /** Variables that last took the result of a call that does not fail with NULL. */
  private readonly results = new Map<Variable, string>();

  constructor(
    private readonly macros: ReadonlyMap<string, Macro>,
    private readonly diagnostics: Diagnostics,
  ) {}

  declaration(variable: Variable): void {
    const [first] = variable.initializer ?? [];
    this.locals.push(variable);
    if (first && 'value' in first) this.noteStore(variable, first.value);
  }

  expression(node: Expression): void {
    if (node.kind === 'call') this.call(node);
    if (node.kind === 'assign') this.assignment(node);
    if (node.kind === 'binary' && (node.operator === '==' || node.operator === '!=')) this.equality(node);
    if (node.kind === 'binary' && node.operator === '&') this.mask(node);
  }

  private noteStore(variable: Variable, value: Expression): void {
    const name = calleeName(bare(value));
    if (name && FAILURE_VALUES.has(name)) this.results.set(variable, name);
    else this.results.delete(variable);
  }

  private call(node: ExpressionOf<'call'>): void {
    const name = calleeName(node) ?? '';
    checkFormat(name, node, this.diagnostics);
    const written = /^execl[pe]?$/.test(name) && writtenCall(node.at);
    if (written && written.args.length === node.args.length) this.terminator(name, node, written.close);
  }

  private terminator(name: string, { args, at }: ExpressionOf<'call'>, close: Token): void {
    const last = args.at(name === 'execle' ? -2 : -1);
    if (!last || args.slice(1).some((argument) => argument.kind === 'integer' && argument.value === 0n)) return;
    const fix =
      name === 'execle'
        ? undefined
        : insertion(message('lint.addNull'), close, `, (char *)${nullConstant(this.macros)}`);
    this.diagnostics.warn(at, message('lint.missingNull', { name }), 'missing-null', fix);
  }

  private assignment({ target, value, at }: ExpressionOf<'assign'>): void {
    if (target.kind === 'variable') this.noteStore(target.variable, value);
    const test = bare(value);
    if (
      test.kind !== 'binary' ||
      !isComparison(test.operator) ||
      target.kind !== 'variable' ||
      bare(test.left).kind !== 'call'
    )
      return;
    const { tokens, index } = writtenFrom(at);
    const bound = integerValue(bare(test.right));
    const isInCondition = tokens[index - 2]?.text === '(' && ['if', 'while', '('].includes(tokens[index - 3]?.text);
    const keepsResult =
      isInCondition || /^(open|creat|socket|accept|dup|fork|\w+get)/.test(calleeName(bare(test.left)) ?? '');
    if (tokens[index].text !== '=' || tokens[index + 1].text === '(' || !keepsResult || (bound !== 0n && bound !== -1n))
      return;
    const { tokens: same, index: operator } = writtenFrom(test.at);
    const edits = [
      { offset: target.at.offset, length: 0, text: '(' },
      { offset: same[operator - 1].offset + same[operator - 1].text.length, length: 0, text: ')' },
    ];
    const said = message('lint.assignedComparison', { name: target.variable.name, operator: test.operator });
    this.diagnostics.warn(
      at,
      said,
      'assigned-comparison',
      isInCondition && same[operator].text === test.operator
        ? { title: message('lint.addParentheses'), edits }
        : undefined,
    );
  }

  private equality({ left, right, at }: ExpressionOf<'binary'>): void {
    const outer = bare(left);
    const tested = outer.kind === 'assign' ? bare(outer.value) : outer;
    const name = tested.kind === 'variable' ? this.results.get(tested.variable) : calleeName(tested);
    const failure = FAILURE_VALUES.get(name ?? '');
    if (!failure || (at.text === '!' && tested.kind !== 'variable')) return;
    // Only the first test after the call is about its failure.
    if (tested.kind === 'variable') this.results.delete(tested.variable);
    if (!isNullConstant(right)) return;
    const { tokens, index } = writtenFrom(at);
    const fix =
      at.text !== '!' && tokens[index + 1].text === 'NULL' ? replacement(tokens[index + 1], failure) : undefined;
    this.diagnostics.warn(at, message('lint.nullComparison', { name: name!, failure }), 'null-comparison', fix);
  }

  private mask({ left, right, at }: ExpressionOf<'binary'>): void {
    if (
      ![left, right].some(
        (side) => side.kind === 'integer' && side.value === 0n && writtenAt(side.at).text === 'O_RDONLY',
      )
    )
      return;
    this.diagnostics.warn(at, message('lint.accessMode'), 'access-mode');
  }
}

/** The warnings of `-Wall`, which the language server shows too. */
export function lint(unit: TranslationUnit, macros: ReadonlyMap<string, Macro>, diagnostics: Diagnostics): void {
  checkModes(unit, macros, diagnostics);
  for (const { body } of unit.functions) {
    if (body.at.file.isSystem) continue;
    const visitor = new UnixLint(macros, diagnostics);
    walk(body, visitor);
    // A statement that could not be understood may hold the one use.
    for (const { name, at, used, attributes } of diagnostics.hasErrors ? [] : visitor.locals) {
      if (!used && !attributes.unused && !attributes.cleanup)
        diagnostics.warn(at, message('lint.unusedVariable', { name }), 'unused-variable');
    }
  }
}
