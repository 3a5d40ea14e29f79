import { folderOf, joinPath } from '../../common/paths';
import { SYSTEM_INCLUDE, type CompileOptions, type SourceProvider } from '../options';
import { Abandoned, Fatal, type Diagnostics } from '../source/diagnostics';
import { makeToken, MAX_TOKENS, tokenize, type Token } from '../source/lexer';
import { explainStray, refuseStrays } from '../source/look-alikes';
import { MAX_SOURCE_BYTES, type SourceFile } from '../source/source-file';
import { evaluateCondition } from './condition';
import { expandAll, Expander, expanderOver, type MacroEnvironment } from './expander';
import { readMacro, sameDefinition, spell, type Macro } from './macro';

interface OpenFile {
  readonly file: SourceFile;
  readonly tokens: readonly Token[];
  readonly conditionals: { at: Token; taken: boolean; sawElse: boolean }[];
  index: number;
  /** What `#line` made of `__LINE__` and `__FILE__`. */
  lineShift: number;
  shownName: string;
}

export interface MacroUse {
  readonly at: Token;
  readonly macro: Macro;
}

const MAX_INCLUDE_DEPTH = 200;
const HAS_INCLUDE = new Set(['__has_include', '__has_include_next']);
const DYNAMIC_NAMES = new Set(['__LINE__', '__FILE__', '__BASE_FILE__', '__COUNTER__', ...HAS_INCLUDE]);
const CPP_HEADERS =
  /^(iostream|vector|string|map|algorithm|fstream|sstream|thread|cstdio|cstdlib|cstring|bits\/stdc\+\+\.h)$/;
const WINDOWS_HEADERS = /^(windows|winsock2?|conio|dos|io|direct|process|tchar)\.h$/i;

/** Obeys directives and expands macros. */
export class Preprocessor implements MacroEnvironment {
  readonly macros = new Map<string, Macro>();
  readonly active = new Set<Macro>();
  /** Macros named in the user's own text, for the language server. */
  readonly uses: MacroUse[] = [];
  tokensLeft = MAX_TOKENS;
  nesting = 0;
  private readonly open: OpenFile[] = [];
  private readonly admitted = new Set<string>();
  private readonly includedOnce = new Set<string>();
  private readonly pushedMacros = new Map<string, (Macro | undefined)[]>();
  private counter = 0;

  constructor(
    private readonly sources: SourceProvider,
    private readonly options: CompileOptions,
    readonly diagnostics: Diagnostics,
  ) {}

  /** The tokens of a file, then an end token. Macros stay defined for the next file. */
  run(file: SourceFile): Token[] {
    this.open.length = 0;
    this.enter(file);
    const expander = new Expander(this, () => this.nextFromFiles());
    const output: Token[] = [];
    for (;;) {
      const token = expander.next();
      if (token.kind === 'stray') {
        this.stray(token);
        continue;
      }
      if (token.text === '_Pragma') {
        const [, operand] = [expander.next(), expander.next(), expander.next()];
        const warning = /^"GCC warning \\"(.*)\\""$/.exec(operand.text)?.[1];
        if (warning) this.warnUser(token, warning);
        if (operand.text.startsWith('"pack')) output.push(makeToken('pragma', operand.text.slice(1, -1), token));
      } else output.push(token);
      if (token.kind === 'end') return output;
    }
  }

  dynamicValue(name: Token): Token | undefined {
    if (!DYNAMIC_NAMES.has(name.text) || HAS_INCLUDE.has(name.text)) return undefined;
    const { lineShift, shownName } = this.current;
    if (name.text.endsWith('FILE__')) return makeToken('string', JSON.stringify(shownName), name, name.spaceBefore);
    const value = name.text === '__LINE__' ? name.file.lineAt(name.offset) + lineShift : this.counter++;
    return makeToken('number', String(value), name, name.spaceBefore);
  }

  noteUse(at: Token, macro: Macro): void {
    if (!at.file.isSystem && at.file.text.startsWith(at.text, at.offset)) this.uses.push({ at, macro });
  }

  /** What a shipped header has to say is shown at the user's `#include`. */
  private warnUser(at: Token, message: string): void {
    const including = this.open.findLast(({ file }) => !file.isSystem);
    if (including) this.diagnostics.warn(at.file.isSystem ? including.tokens[including.index - 1] : at, message, 'cpp');
  }

  private stray(token: Token): void {
    this.diagnostics.error(token, explainStray(token));
    if (!this.options.keepsGoing) throw new Fatal();
  }

  private get current(): OpenFile {
    return this.open[this.open.length - 1];
  }

  /** What is said of a file is said once, however often it is included. */
  private admit(file: SourceFile): void {
    this.admitted.add(file.path);
    if (file.guessedCharset) {
      this.diagnostics.note(
        file.path,
        file.guessedCharset === 'utf-8'
          ? 'some bytes are not UTF-8, and were read as U+FFFD; --input-charset names another encoding'
          : `not UTF-8, so read as ${file.guessedCharset}; --input-charset overrides this guess`,
      );
    }
    if (file.text.includes('\0'))
      this.diagnostics.fatal({ file, offset: file.text.indexOf('\0') }, 'this is a binary file, not C text');
    if (file.isTooLarge || file.text.length > MAX_SOURCE_BYTES)
      this.diagnostics.fatal({ file, offset: 0 }, `the file is too large: over ${MAX_SOURCE_BYTES >> 20} MB`);
    const excess = tokenize(file).at(MAX_TOKENS);
    if (excess) this.diagnostics.fatal(excess, `the file is too large: over ${MAX_TOKENS / 1e6} million tokens`);
  }

  private enter(file: SourceFile): void {
    if (!this.admitted.has(file.path)) this.admit(file);
    this.open.push({ file, tokens: tokenize(file), conditionals: [], index: 0, lineShift: 0, shownName: file.path });
  }

  private nextFromFiles(): Token {
    for (;;) {
      const { current } = this;
      const token = current.tokens[current.index];
      if (token.kind === 'end') {
        const unclosed = current.conditionals.pop();
        if (unclosed) this.diagnostics.error(unclosed.at, `unterminated #${unclosed.at.text}`);
        if (this.open.length === 1) return token;
        this.open.pop();
      } else if (token.startsLine && token.text === '#') {
        const pragma = this.obeyLine(this.readLine());
        if (pragma) return pragma;
      } else {
        current.index++;
        return token;
      }
    }
  }

  /** The tokens after the `#` at the cursor. */
  private readLine(): readonly Token[] {
    const { current } = this;
    const start = ++current.index;
    while (!current.tokens[current.index].startsLine) current.index++;
    return current.tokens.slice(start, current.index);
  }

  private obeyLine([name, ...rest]: readonly Token[]): Token | undefined {
    try {
      if (name?.text === 'pragma') return this.pragma(name, rest);
      if (name) this.directive(name, rest);
    } catch (error) {
      if (!(error instanceof Abandoned)) throw error;
    }
    return undefined;
  }

  private directive(name: Token, rest: Token[]): void {
    switch (name.text) {
      case 'define':
        return this.define(readMacro(name, rest, this.diagnostics));
      case 'undef':
        return void this.macros.delete(this.macroName(name, rest));
      case 'include':
      case 'include_next':
        return this.include(name, rest);
      case 'if':
      case 'ifdef':
      case 'ifndef':
        this.current.conditionals.push({ at: name, taken: false, sawElse: false });
        return this.branch(name, rest);
      case 'elif':
      case 'elifdef':
      case 'elifndef':
      case 'else':
        return this.branch(name, rest);
      case 'endif':
        if (!this.current.conditionals.pop()) this.diagnostics.error(name, '#endif without #if');
        return;
      case 'error':
        return this.diagnostics.error(name, `#error ${spell(rest)}`);
      case 'warning':
        return this.warnUser(name, `#warning ${spell(rest)}`);
      case 'line':
        return this.renumber(name, expandAll(this, rest, name));
      case 'ident':
      case 'sccs':
        return;
      default:
        if (name.kind === 'number') return this.renumber(name, [name, ...rest]);
        this.diagnostics.error(name, `invalid preprocessing directive #${name.text}`);
    }
  }

  private define(macro: Macro): void {
    const { name } = macro;
    const earlier = this.macros.get(name.text);
    if (earlier && !sameDefinition(earlier, macro)) this.diagnostics.warn(name, `'${name.text}' redefined`);
    this.macros.set(name.text, macro);
    this.noteUse(name, macro);
  }

  private macroName(directive: Token, [name]: Token[]): string {
    if (name) refuseStrays([name], this.diagnostics);
    if (name?.kind !== 'name') this.diagnostics.abandon(name ?? directive, `#${directive.text} needs a macro name`);
    return name.text;
  }

  private isDefined(name: string): boolean {
    return this.macros.has(name) || DYNAMIC_NAMES.has(name);
  }

  private renumber(directive: Token, [line, name]: Token[]): void {
    if (!/^\d+$/.test(line?.text ?? '')) this.diagnostics.abandon(directive, '#line needs a line number');
    this.current.lineShift = Number(line.text) - directive.file.lineAt(directive.offset) - 1;
    if (name?.kind === 'string') this.current.shownName = name.text.slice(1, -1);
  }

  private branch(name: Token, rest: Token[]): void {
    const conditional = this.current.conditionals.at(-1) ?? this.diagnostics.abandon(name, `#${name.text} without #if`);
    if (conditional.sawElse) this.diagnostics.error(name, `#${name.text} after #else`);
    conditional.sawElse = name.text === 'else';
    if (!conditional.taken && this.holds(name, rest)) conditional.taken = true;
    else this.skipGroup();
  }

  private holds(name: Token, rest: Token[]): boolean {
    if (name.text === 'else') return true;
    if (name.text.endsWith('def')) return this.isDefined(this.macroName(name, rest)) !== name.text.endsWith('ndef');
    const expander = expanderOver(this, rest, name);
    const tokens: Token[] = [];
    do {
      const token = expander.next();
      const answer = this.answerQuery(token, expander);
      tokens.push(answer === undefined ? token : makeToken('number', answer ? '1' : '0', token));
    } while (tokens[tokens.length - 1].kind !== 'end');
    refuseStrays(tokens, this.diagnostics);
    return evaluateCondition(tokens, this.diagnostics);
  }

  /** Evaluates `defined` and `__has_include`, whose operands are not expanded. */
  private answerQuery(query: Token, expander: Expander): boolean | undefined {
    if (query.text !== 'defined' && !HAS_INCLUDE.has(query.text)) return undefined;
    const first = expander.nextUnexpanded();
    const operand = first.text === '(' ? [] : [first];
    while (first.text === '(') {
      const token = expander.nextUnexpanded();
      if (token.kind === 'end') this.diagnostics.fatal(query, `missing ')' after '${query.text}'`);
      if (token.text === ')') break;
      operand.push(token);
    }
    if (query.text === 'defined') return this.isDefined(operand[0]?.text ?? '');
    return this.findHeader(query, operand).file !== undefined;
  }

  /** Moves to the `#` of the `#elif`, `#else` or `#endif` that ends this group. */
  private skipGroup(): void {
    const { current } = this;
    for (let depth = 0; current.tokens[current.index].kind !== 'end'; current.index++) {
      const hash = current.tokens[current.index];
      if (!hash.startsLine || hash.text !== '#') continue;
      const { text } = current.tokens[current.index + 1];
      if (/^if(n?def)?$/.test(text)) depth++;
      else if (depth === 0 && /^(endif|else|elif(n?def)?)$/.test(text)) return;
      else if (text === 'endif') depth--;
    }
  }

  private findHeader(
    directive: Token,
    operand: Token[],
    respell = (name: string): string => name,
  ): { name: string; file?: SourceFile } {
    const tokens = operand[0]?.kind === 'name' ? expandAll(this, operand, directive) : operand;
    const match = /^"([^"]+)"|^<([^>]+)>/.exec(spell(tokens));
    if (!match) {
      refuseStrays(tokens, this.diagnostics);
      return this.diagnostics.abandon(directive, '#include expects "FILENAME" or <FILENAME>');
    }
    const name = respell(match[1] ?? match[2]);
    const including = this.current.file.path;
    const folders = [
      ...(match[1] ? [folderOf(including)] : []),
      ...(this.options.includeFolders ?? []),
      SYSTEM_INCLUDE,
    ];
    for (const folder of folders) {
      const path = joinPath(folder, name);
      const file = directive.text.endsWith('_next') && path === including ? undefined : this.sources.read(path);
      if (file) return { name, file };
    }
    return { name };
  }

  private whyMissing(name: string, directive: Token, operand: Token[]): string {
    if (CPP_HEADERS.test(name)) return 'this is a C++ header, and C++ is not supported';
    if (WINDOWS_HEADERS.test(name)) return 'No such file or directory; this header is for Windows, and Linux has none';
    const meant = this.findHeader(directive, operand, (written) => written.replaceAll('\\', '/').toLowerCase());
    return `No such file or directory${meant.file ? `; on Linux it is spelled ${meant.name}` : ''}`;
  }

  private include(directive: Token, operand: Token[]): void {
    const { name, file } = this.findHeader(directive, operand);
    if (!file) {
      this.diagnostics.error(operand[0], `${name}: ${this.whyMissing(name, directive, operand)}`, 'missing-header');
      if (this.options.keepsGoing) return;
      throw new Fatal();
    }
    if (this.includedOnce.has(file.path)) return;
    if (this.open.length >= MAX_INCLUDE_DEPTH) {
      this.diagnostics.fatal(
        operand[0],
        `#include is nested more than ${MAX_INCLUDE_DEPTH} deep; does ${name} include itself?`,
      );
    }
    this.enter(file);
    this.tokensLeft -= this.current.tokens.length;
    if (this.tokensLeft < 0) this.diagnostics.fatal(operand[0], 'the included text is too large');
  }

  /** Only `#pragma pack` reaches the parser. Unknown pragmas are ignored, as in gcc. */
  private pragma(directive: Token, rest: Token[]): Token | undefined {
    const kind = rest[0]?.text;
    if (kind === 'pack') return makeToken('pragma', spell(rest), directive);
    if (kind === 'once') this.includedOnce.add(this.current.file.path);
    const name = rest[2]?.text.slice(1, -1) ?? '';
    const pushed = this.pushedMacros.get(name) ?? [];
    if (kind === 'push_macro') this.pushedMacros.set(name, [...pushed, this.macros.get(name)]);
    if (kind === 'pop_macro' && pushed.length > 0) {
      const macro = pushed.pop();
      if (macro) this.macros.set(name, macro);
      else this.macros.delete(name);
    }
    return undefined;
  }
}
