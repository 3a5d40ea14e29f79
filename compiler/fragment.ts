import type { UnitInfo, VariableInfo } from '../common/formats/object-file';
import { message } from '../common/messages/message';
import type { CType } from '../common/types/ctype';
import { DEFAULT_DIALECT } from './options';
import { newVariable, type Binding, type Expression, type Variable } from './parse/ast';
import { expression } from './parse/expressions';
import { Parser, Scope } from './parse/parser';
import { Preprocessor } from './preprocess/preprocessor';
import { Abandoned, Fatal, isError, type Diagnostic } from './source/diagnostics';
import type { Token } from './source/lexer';
import { SourceFile } from './source/source-file';

export type Names = Omit<UnitInfo, 'globals' | 'optionsKey'>;

/** An expression that a person typed into a debugger, checked in the scope where a program is stopped. */
export interface Fragment {
  readonly expression: Expression;
  /** Where each variable that it names is. */
  readonly variables: ReadonlyMap<Variable, VariableInfo>;
}

/** The locals of a frame, and behind them the file scopes of several units. */
class StoppedScope extends Scope {
  readonly variables = new Map<Variable, VariableInfo>();

  constructor(
    locals: readonly VariableInfo[],
    private readonly units: readonly Names[],
    at: Token,
  ) {
    super();
    for (const local of locals) {
      const variable = newVariable(local.name, local.type, at);
      this.names.set(local.name, { kind: 'variable', variable });
      this.variables.set(variable, local);
    }
  }

  override find(name: string): Binding | undefined {
    const unit = this.names.has(name) ? undefined : this.units.find(({ fileScope }) => fileScope.has(name));
    const binding = unit ? unit.fileScope.get(name) : this.names.get(name);
    if (unit && binding?.kind === 'variable') {
      const { type, storage, linkage, symbol, at } = binding.variable;
      const kind = storage === 'thread' ? storage : 'static';
      const location = { kind, symbol: linkage === 'external' ? symbol : `${symbol}@${unit.path}` } as const;
      this.variables.set(binding.variable, {
        name,
        type,
        location,
        file: at.file.path,
        line: at.file.lineAt(at.offset),
      });
    }
    return binding;
  }

  override findTag(name: string): CType | undefined {
    return this.tags.get(name) ?? this.units.find(({ fileTags }) => fileTags.has(name))?.fileTags.get(name);
  }
}

/** Earlier `units` and later `locals` hide the others. Returns the first error if the text is no expression. */
export function parseFragment(
  text: string,
  locals: readonly VariableInfo[],
  units: readonly Names[],
): Fragment | Diagnostic {
  const preprocessor = new Preprocessor({ read: () => undefined }, {});
  const { diagnostics } = preprocessor;
  // Whatever the program was built with, a typed sum is only computed.
  const dialect = { ...units.at(0)?.dialect, ...DEFAULT_DIALECT, trapsOverflow: false };
  for (const { macros } of units.toReversed()) for (const [name, macro] of macros) preprocessor.macros.set(name, macro);
  // A name that the stopped code uses for a variable was no macro there.
  for (const name of [...locals.map((local) => local.name), ...(units.at(0)?.fileScope.keys() ?? [])]) {
    if (!units.at(0)?.macros.has(name)) preprocessor.macros.delete(name);
  }
  try {
    const parser = new Parser(preprocessor.run({ file: new SourceFile('expression', text) }), dialect, diagnostics);
    const scope = new StoppedScope(locals, units, parser.token);
    const parsed = parser.inScope(() => expression(parser), scope);
    parser.accept(';');
    if (!parser.atEnd()) parser.expected(message('parse.anOperator'));
    if (!diagnostics.hasErrors) return { expression: parsed, variables: scope.variables };
  } catch (error) {
    if (!(error instanceof Abandoned || error instanceof Fatal)) throw error;
  }
  return diagnostics.list.find(isError)!;
}
