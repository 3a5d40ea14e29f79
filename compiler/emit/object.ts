import { MAX_ARGUMENTS, MAX_FUNCTION_POINTS, MAX_REGISTERS } from '../../common/abi';
import type { LinkSymbol, ObjectFile, OrderedCall, UnitInfo, VariableInfo } from '../../common/formats/object-file';
import { message } from '../../common/messages/message';
import { lowerFunction } from '../ir/function';
import type { FunctionDefinition, TranslationUnit, Variable } from '../parse/ast';
import type { Diagnostics } from '../source/diagnostics';
import { CarefulBody } from './careful-body';
import { DeadRegisters } from './dead-registers';
import { FastBody } from './fast-body';
import { staticData } from './static-data';

/** Numbers the symbols that one function or object refers to. */
class References {
  private readonly indexes = new Map<string, number>();

  constructor(private readonly weakNames: ReadonlySet<string>) {}

  readonly indexOf = (symbol: string): number => {
    if (!this.indexes.has(symbol)) this.indexes.set(symbol, this.indexes.size);
    return this.indexes.get(symbol)!;
  };

  get lists(): Pick<LinkSymbol, 'references' | 'weakReferences'> {
    const references = [...this.indexes.keys()];
    return { references, weakReferences: references.filter((name) => this.weakNames.has(name)) };
  }
}

class ObjectWriter {
  private readonly weakNames: Set<string>;

  constructor(
    private readonly path: string,
    private readonly unit: TranslationUnit,
    private readonly diagnostics: Diagnostics,
  ) {
    this.weakNames = new Set(
      unit.statics.filter(({ attributes, definition }) => attributes.weak && !definition).map(this.symbolOf),
    );
  }

  readonly symbolOf = ({ symbol, linkage }: Variable): string =>
    linkage === 'external' ? symbol : `${symbol}@${this.path}`;

  private naming(variable: Variable): { name: string; weak: boolean } {
    // An inline definition serves if no file gives an external one.
    return { name: this.symbolOf(variable), weak: Boolean(variable.attributes.weak || variable.inlineOnly) };
  }

  private function(definition: FunctionDefinition): LinkSymbol {
    const { at, name } = definition.variable;
    const lowered = lowerFunction(definition, this.symbolOf);
    if (lowered.instructions.length > MAX_FUNCTION_POINTS || lowered.registers.length > MAX_REGISTERS) {
      this.diagnostics.fatal(at, message('link.functionTooLarge', { name }));
    }
    const longestCall = lowered.instructions.reduce(
      (most, each) => Math.max(most, each.op === 'call' ? each.args.length : 0),
      0,
    );
    if (Math.max(longestCall, lowered.parameters.length) > MAX_ARGUMENTS) {
      this.diagnostics.fatal(at, message('link.tooManyArguments', { name, limit: MAX_ARGUMENTS }));
    }
    const references = new References(this.weakNames);
    const dead = new DeadRegisters(lowered);
    const fast = new FastBody(lowered, dead, references.indexOf).emit();
    const careful = new CarefulBody(lowered, dead, references.indexOf).emit();
    return {
      kind: 'function',
      ...this.naming(definition.variable),
      ...references.lists,
      info: lowered.info,
      fast,
      careful,
    };
  }

  private data(variable: Variable): LinkSymbol {
    const references = new References(this.weakNames);
    const image = staticData(variable, (target) => references.indexOf(this.symbolOf(target)), this.diagnostics);
    return {
      kind: 'data',
      ...this.naming(variable),
      ...references.lists,
      ...image,
      tentative: variable.definition === 'tentative',
    };
  }

  private alias(variable: Variable): LinkSymbol {
    const wanted = variable.attributes.alias!;
    const target = this.unit.statics.find(
      ({ name, linkage, definition }) => name === wanted && linkage !== 'none' && definition,
    );
    if (!target)
      return this.diagnostics.fatal(
        variable.at,
        message('link.undefinedAlias', { name: variable.name, target: wanted }),
      );
    return { kind: 'alias', ...this.naming(variable), references: [this.symbolOf(target)], weakReferences: [] };
  }

  symbols(): LinkSymbol[] {
    const { functions, statics } = this.unit;
    const aliased = statics.filter(({ attributes }) => attributes.alias);
    const isNeeded = ({ variable }: FunctionDefinition): boolean =>
      variable.linkage === 'external' || Boolean(variable.used) || !variable.at.file.isSystem || aliased.length > 0;
    const objects = statics.filter(
      ({ type, definition, attributes }) => type.kind !== 'function' && definition && !attributes.alias,
    );
    return [
      ...functions.filter(isNeeded).map((definition) => this.function(definition)),
      ...objects.map((variable) => this.data(variable)),
      ...aliased.map((variable) => this.alias(variable)),
    ];
  }

  hooks(when: 'runsBeforeMain' | 'runsAfterMain'): OrderedCall[] {
    return this.unit.functions.flatMap(({ variable }) => {
      const priority = variable.attributes[when];
      return priority === undefined ? [] : [{ symbol: this.symbolOf(variable), priority }];
    });
  }

  globals(): VariableInfo[] {
    const isGlobal = ({ type, linkage, definition, used }: Variable): boolean =>
      type.kind !== 'function' && linkage !== 'none' && Boolean(definition ?? used);
    return this.unit.statics.filter(isGlobal).map((variable) => {
      const { name, type, storage, at } = variable;
      const location = { kind: storage === 'thread' ? storage : 'static', symbol: this.symbolOf(variable) } as const;
      return { name, type, location, file: at.file.path, line: at.file.lineAt(at.offset) };
    });
  }

  mentions(): ObjectFile['mentions'] {
    const mentions = new Map<string, { file: string; line: number; column: number }>();
    for (const { at, to } of this.unit.references) {
      if (to.kind !== 'variable' || to.variable.linkage === 'none') continue;
      const symbol = this.symbolOf(to.variable);
      const isDeclaration = at === to.variable.at && !to.variable.definition && !to.variable.implicit;
      if (mentions.has(symbol) || isDeclaration) continue;
      mentions.set(symbol, {
        file: at.file.path,
        line: at.file.lineAt(at.offset),
        column: at.file.columnAt(at.offset),
      });
    }
    return mentions;
  }
}

export function emitObject(
  origin: Pick<UnitInfo, 'path' | 'macros' | 'dialect' | 'optionsKey'>,
  unit: TranslationUnit,
  diagnostics: Diagnostics,
): ObjectFile {
  const writer = new ObjectWriter(origin.path, unit, diagnostics);
  return {
    info: { ...origin, globals: writer.globals(), fileScope: unit.fileScope, fileTags: unit.fileTags },
    symbols: writer.symbols(),
    constructors: writer.hooks('runsBeforeMain'),
    destructors: writer.hooks('runsAfterMain'),
    mentions: writer.mentions(),
  };
}
