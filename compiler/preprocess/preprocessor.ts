import { message, verbatim, type Message } from '../../common/messages/message';
import { folderOf, joinPath } from '../../common/paths';
import {
  DEFAULT_DIALECT,
  dialectOf,
  type CompileOptions,
  type Dialect,
  type ForcedInclude,
  type SourceProvider,
} from '../options';
import { Abandoned, Diagnostics, Fatal } from '../source/diagnostics';
import { makeToken, MAX_TOKENS, tokenize, type Token } from '../source/lexer';
import { explainStray, refuseStrays } from '../source/look-alikes';
import type { Position, SourceFile } from '../source/source-file';
import type { WarningKind } from '../source/warning-kinds';
import { WarningPolicy } from '../source/warning-policy';
import { admit, withTrigraphsReplaced } from './admission';
import { evaluateCondition } from './condition';
import { expandAll, Expander, expanderOver, type MacroEnvironment } from './expander';
import { HeaderSearch, type FoundHeader } from './header-search';
import { readMacro, sameDefinition, spell, type Macro } from './macro';
import { predefinedText } from './predefined';

interface OpenFile {
  readonly file: SourceFile;
  readonly header: FoundHeader;
  /** It is from a system folder, or was included from one, and so raises no warnings. */
  readonly isQuiet: boolean;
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
const DIAGNOSTIC_PRAGMA = /^\s*GCC\s+diagnostic\s+(\w+)\s*(?:"-W([^"=]+))?/;
const CPP_HEADERS =
  /^(iostream|vector|string|map|algorithm|fstream|sstream|thread|cstdio|cstdlib|cstring|bits\/stdc\+\+\.h)$/;
const WINDOWS_HEADERS = /^(windows|winsock2?|conio|dos|io|direct|process|tchar)\.h$/i;

/** Obeys directives and expands macros. */
export class Preprocessor implements MacroEnvironment {
  readonly macros = new Map<string, Macro>();
  readonly active = new Set<Macro>();
  /** Macros named in the user's own text, for the language server. */
  readonly uses: MacroUse[] = [];
  /** The paths of the files that have been read. */
  readonly admitted = new Set<string>();
  readonly endsAtCaret: boolean;
  readonly dialect: Dialect;
  readonly diagnostics: Diagnostics;
  tokensLeft = MAX_TOKENS;
  nesting = 0;
  private readonly search: HeaderSearch;
  private readonly open: OpenFile[] = [];
  private readonly includedOnce = new Set<string>();
  private readonly pushedMacros = new Map<string, (Macro | undefined)[]>();
  private counter = 0;

  constructor(
    sources: SourceProvider,
    private readonly options: CompileOptions,
  ) {
    this.dialect = dialectOf(options.standard, options.language) ?? DEFAULT_DIALECT;
    this.diagnostics = new Diagnostics(
      new WarningPolicy(options.warnings ?? {}, this.dialect),
      options.warnsInSystemFiles,
    );
    this.endsAtCaret = options.endsAtCaret === true;
    this.search = new HeaderSearch(sources, options);
  }

  /** The tokens of a whole translation unit: what the options put first, and then the file. */
  runUnit(file: SourceFile): Token[] {
    const { forcedIncludes = [] } = this.options;
    const tokensOf = ({ name, path }: ForcedInclude): Token[] => {
      const header = this.search.findQuoted(name, path);
      if (!header) this.reportMissing({ file, offset: 0 }, message('preprocess.missingHeader', { name }));
      return header && !this.includedOnce.has(header.file.path) ? this.run(header).slice(0, -1) : [];
    };
    this.run({ file: predefinedText(this.options, this.dialect) });
    forcedIncludes.filter(({ onlyMacros }) => onlyMacros).forEach(tokensOf);
    const before = forcedIncludes.filter(({ onlyMacros }) => !onlyMacros).flatMap(tokensOf);
    const own = this.run({ file });
    return before.length > 0 ? before.concat(own) : own;
  }

  /** The tokens of a file, then an end token. Macros stay defined for the next file. */
  run(source: FoundHeader): Token[] {
    this.open.length = 0;
    this.enter(source);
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
        if (warning) this.warnUser(token, verbatim(warning), 'warning-pragma');
        this.controlWarnings(operand.text.slice(1, -1).replaceAll('\\"', '"'), token);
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

  hasRead(path: string): boolean {
    return this.admitted.has(path);
  }

  noteUse(at: Token, macro: Macro): void {
    if (!at.file.isSystem && at.file.text.startsWith(at.text, at.offset)) this.uses.push({ at, macro });
  }

  /** What a shipped header has to say is shown at the user's `#include`. */
  private warnUser(at: Token, said: Message, kind: WarningKind): void {
    const including = this.open.findLast(({ file }) => !file.isSystem);
    if (including) this.diagnostics.warn(at.file.isSystem ? including.tokens[including.index - 1] : at, said, kind);
  }

  private stray(token: Token): void {
    this.diagnostics.error(token, explainStray(token));
    if (!this.options.keepsGoing) throw new Fatal();
  }

  private get current(): OpenFile {
    return this.open[this.open.length - 1];
  }

  private enter(header: FoundHeader): void {
    const { path } = header.file;
    const { policy } = this.diagnostics;
    // What is said of a file is said once, however often it is included.
    const isNew = !this.admitted.has(path);
    const isQuiet = header.isFromSystemFolder === true || this.open.at(-1)?.isQuiet === true;
    this.admitted.add(path);
    if (isQuiet && !header.file.isSystem) policy.silence(path);
    if (isNew) admit(header.file, this.dialect, this.diagnostics);
    const file = this.readsTrigraphs && !header.file.isSystem ? withTrigraphsReplaced(header.file) : header.file;
    policy.resumeAt({ file, offset: 0 });
    this.open.push({
      file,
      header,
      isQuiet,
      tokens: tokenize(file),
      conditionals: [],
      index: 0,
      lineShift: 0,
      shownName: path,
    });
  }

  /** An editor needs every offset to stay where it is in the document. */
  private get readsTrigraphs(): boolean {
    return (this.dialect.trigraphs ?? this.dialect.strict) && !this.options.keepsGoing;
  }

  private nextFromFiles(): Token {
    for (;;) {
      const { current } = this;
      const token = current.tokens[current.index];
      if (token.kind === 'end') {
        const unclosed = current.conditionals.pop();
        if (unclosed)
          this.diagnostics.error(unclosed.at, message('preprocess.unclosedIf', { directive: unclosed.at.text }));
        if (this.open.length === 1) return token;
        this.open.pop();
        this.diagnostics.policy.resumeAt(this.current.tokens[this.current.index]);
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
        if (!this.current.conditionals.pop()) this.diagnostics.error(name, message('preprocess.strayEndif'));
        return;
      case 'error':
        return this.diagnostics.error(name, verbatim(`#error ${spell(rest)}`));
      case 'warning':
        return this.warnUser(name, verbatim(`#warning ${spell(rest)}`), 'warning-directive');
      case 'line':
        return this.renumber(name, expandAll(this, rest, name));
      case 'ident':
      case 'sccs':
        return;
      default:
        if (name.kind === 'number') return this.renumber(name, [name, ...rest]);
        this.diagnostics.error(name, message('preprocess.unknownDirective', { directive: name.text }));
    }
  }

  private define(macro: Macro): void {
    const { name } = macro;
    const earlier = this.macros.get(name.text);
    if (earlier && !sameDefinition(earlier, macro))
      this.diagnostics.warn(name, message('preprocess.redefined', { name: name.text }), 'violation');
    this.macros.set(name.text, macro);
    this.noteUse(name, macro);
  }

  private macroName(directive: Token, [name]: Token[]): string {
    if (name) refuseStrays([name], this.diagnostics);
    if (name?.kind !== 'name')
      this.diagnostics.abandon(name ?? directive, message('preprocess.noMacroName', { directive: directive.text }));
    return name.text;
  }

  private isDefined(name: string): boolean {
    return this.macros.has(name) || DYNAMIC_NAMES.has(name);
  }

  private renumber(directive: Token, [line, name]: Token[]): void {
    if (!/^\d+$/.test(line?.text ?? '')) this.diagnostics.abandon(directive, message('preprocess.noLineNumber'));
    this.current.lineShift = Number(line.text) - directive.file.lineAt(directive.offset) - 1;
    if (name?.kind === 'string') this.current.shownName = name.text.slice(1, -1);
  }

  private branch(name: Token, rest: Token[]): void {
    const conditional =
      this.current.conditionals.at(-1) ??
      this.diagnostics.abandon(name, message('preprocess.strayBranch', { directive: name.text }));
    if (conditional.sawElse) this.diagnostics.error(name, message('preprocess.afterElse', { directive: name.text }));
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
    return evaluateCondition(tokens, this.dialect, this.diagnostics);
  }

  /** Evaluates `defined` and `__has_include`, whose operands are not expanded. */
  private answerQuery(query: Token, expander: Expander): boolean | undefined {
    if (query.text !== 'defined' && !HAS_INCLUDE.has(query.text)) return undefined;
    const first = expander.nextUnexpanded();
    const operand = first.text === '(' ? [] : [first];
    while (first.text === '(') {
      const token = expander.nextUnexpanded();
      if (token.kind === 'end')
        this.diagnostics.fatal(query, message('preprocess.unclosedQuery', { query: query.text }));
      if (token.text === ')') break;
      operand.push(token);
    }
    if (query.text === 'defined') return this.isDefined(operand[0]?.text ?? '');
    return this.findHeader(query, operand).header !== undefined;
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
  ): { name: string; header?: FoundHeader } {
    const tokens = operand[0]?.kind === 'name' ? expandAll(this, operand, directive) : operand;
    const match = /^"([^"]+)"|^<([^>]+)>/.exec(spell(tokens));
    if (!match) {
      refuseStrays(tokens, this.diagnostics);
      return this.diagnostics.abandon(directive, message('preprocess.noHeaderName'));
    }
    const name = respell(match[1] ?? match[2]);
    const { search, current } = this;
    if (directive.text.endsWith('_next')) return { name, header: search.findNext(name, current.header) };
    const header = match[1]
      ? search.findQuoted(name, joinPath(folderOf(current.file.path), name))
      : search.findBracketed(name);
    return { name, header };
  }

  private reportMissing(at: Position, said: Message): void {
    this.diagnostics.error(at, said, 'missing-header');
    if (!this.options.keepsGoing) throw new Fatal();
  }

  private whyMissing(name: string, directive: Token, operand: Token[]): Message {
    if (CPP_HEADERS.test(name)) return message('preprocess.cppHeader', { name });
    if (WINDOWS_HEADERS.test(name)) return message('preprocess.windowsHeader', { name });
    const meant = this.findHeader(directive, operand, (written) => written.replaceAll('\\', '/').toLowerCase());
    return meant.header
      ? message('preprocess.misspelledHeader', { name, meant: meant.name })
      : message('preprocess.missingHeader', { name });
  }

  private include(directive: Token, operand: Token[]): void {
    const { name, header } = this.findHeader(directive, operand);
    if (!header) return this.reportMissing(operand[0], this.whyMissing(name, directive, operand));
    if (this.includedOnce.has(header.file.path)) return;
    if (this.open.length >= MAX_INCLUDE_DEPTH) {
      this.diagnostics.fatal(operand[0], message('preprocess.includeTooDeep', { limit: MAX_INCLUDE_DEPTH, name }));
    }
    this.enter(header);
    this.tokensLeft -= this.current.tokens.length;
    if (this.tokensLeft < 0) this.diagnostics.fatal(operand[0], message('preprocess.includeTooLarge'));
  }

  private controlWarnings(pragma: string, at: Token): void {
    const [, verb, name] = DIAGNOSTIC_PRAGMA.exec(pragma) ?? [];
    if (verb) this.diagnostics.policy.obey(verb, name, at);
  }

  /** Only `#pragma pack` reaches the parser. Unknown pragmas are ignored, as in gcc. */
  private pragma(directive: Token, rest: Token[]): Token | undefined {
    const kind = rest[0]?.text;
    if (kind === 'pack') return makeToken('pragma', spell(rest), directive);
    if (kind === 'GCC') this.controlWarnings(spell(rest), directive);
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
