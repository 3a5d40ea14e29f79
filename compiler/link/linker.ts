import { Control, HOST_PREFIX, MAX_POINTS, Routine } from '../../common/abi';
import type { Executable, LinkedFunction } from '../../common/formats/executable';
import { hooksOf } from '../../common/formats/hooks';
import {
  RelocationKind,
  type Code,
  type DataSymbol,
  type FunctionSymbol,
  type LinkSymbol,
  type ObjectFile,
  type OrderedCall,
} from '../../common/formats/object-file';
import { message } from '../../common/messages/message';
import { ADDRESS_WIDTH, INDEX_WIDTH, patchNumber, type Assembler } from '../emit/assembler';
import type { WarningOptions } from '../options';
import { fileError, isError, type Diagnostic } from '../source/diagnostics';
import type { Archive } from './archive';
import { digestOf } from './digest';
import { Layout } from './layout';
import { writeModule } from './module';
import { Resolver, type Resolution } from './resolver';

export interface LinkOptions {
  readonly archives: readonly Archive[];
  /** The symbol that stands for `main`, for a program that is itself in an archive. */
  readonly main?: string;
  readonly checked?: boolean;
  readonly warnings?: WarningOptions;
}

export interface LinkResult {
  readonly executable?: Executable;
  readonly diagnostics: readonly Diagnostic[];
  readonly undefinedNames: ReadonlySet<string>;
}

const ENTRY = '_start';
/** Initialized data. Zeroed data takes no room until it is touched. */
const MAX_STORED_BYTES = 1 << 29;

/** An array of function pointers that ends in a null one. */
function hookTable(name: string, hooks: OrderedCall[]): DataSymbol {
  const references = hooks.map(({ symbol }) => symbol);
  const size = 8 * (hooks.length + 1);
  const pointers = references.flatMap((_, index) => [8 * index, index]);
  const naming = { name, weak: false, tentative: false, references, weakReferences: [] };
  return { kind: 'data', ...naming, section: 'constant', size, align: 8, bytes: new Uint8Array(size), pointers };
}

function providedSymbols(objects: readonly ObjectFile[], main: string | undefined): LinkSymbol[] {
  const ordered = (hooks: OrderedCall[]): OrderedCall[] => hooks.sort((a, b) => a.priority - b.priority);
  return [
    hookTable('__constructors', ordered(objects.flatMap((object) => object.constructors))),
    hookTable('__destructors', ordered(objects.flatMap((object) => object.destructors)).reverse()),
    ...(main ? [{ kind: 'alias', name: 'main', weak: false, references: [main], weakReferences: [] } as const] : []),
  ];
}

function calleeTraitsOf(functions: readonly FunctionSymbol[], resolver: Resolver): Executable['calleeTraits'] {
  const callees = new Set(functions.flatMap(({ info }) => Object.values(info.callees)));
  return new Map(
    [...callees].flatMap((name) => {
      const callee = resolver.resolve(name);
      const traits = typeof callee === 'object' && callee.kind === 'function' && callee.info.traits;
      return traits ? [[name, traits]] : [];
    }),
  );
}

/** Numbers the functions and patches their code. Each has a fast body and, next to it, a careful one. */
class CodeLinker {
  readonly functions: LinkedFunction[] = [];
  readonly callables: Resolution[];
  pointCount = 1;
  private readonly callIndexes = new Map<Resolution, number>();

  constructor(
    private readonly symbols: readonly FunctionSymbol[],
    private readonly resolver: Resolver,
    private readonly checked: boolean,
  ) {
    symbols.forEach((symbol, index) => {
      this.functions.push({ info: symbol.info, index, firstPoint: this.pointCount });
      this.pointCount += symbol.info.lines.length;
      this.callIndexes.set(symbol, Routine.count + 2 * index + Number(checked));
    });
    [...resolver.hostFunctions].forEach((name, index) =>
      this.callIndexes.set(name, Routine.count + 2 * symbols.length + index),
    );
    this.callables = [...this.callIndexes.keys()];
  }

  get hostFunctions(): string[] {
    return [...this.resolver.hostFunctions].map((name) => name.slice(HOST_PREFIX.length));
  }

  private patch(out: Assembler, code: Code, index: number, addresses: Layout['addresses']): void {
    const symbol = this.symbols[index];
    const { firstPoint } = this.functions[index];
    const targets = symbol.references.map((name) => this.resolver.resolve(name, symbol) ?? '');
    const hooks = this.checked ? hooksOf(symbol.info) : 0;
    const start = out.length;
    const { bytes } = out.append(code.bytes);
    const valueOf = (kind: number, operand: number): number => {
      switch (kind) {
        case RelocationKind.cost:
          return Control.costs + 4 * (firstPoint + operand);
        case RelocationKind.address:
          return addresses.get(targets[operand]) ?? 0;
        case RelocationKind.call:
          return this.callIndexes.get(targets[operand]) ?? Routine.missing;
        case RelocationKind.point:
          return firstPoint + operand;
        case RelocationKind.hooks:
          return hooks;
        case RelocationKind.ownIndex:
          return index;
        case RelocationKind.functionCount:
          return this.callables.length;
        default:
          return Routine.count + 2 * index + Number(kind === RelocationKind.ownCareful);
      }
    };
    const { relocations } = code;
    for (let at = 0; at < relocations.length; at += 3) {
      const kind = relocations[at + 1];
      const width = kind === RelocationKind.address ? ADDRESS_WIDTH : INDEX_WIDTH;
      patchNumber(bytes, start + relocations[at], width, valueOf(kind, relocations[at + 2]));
    }
  }

  write(addresses: Layout['addresses']): Uint8Array<ArrayBuffer> {
    const bodies = this.symbols.flatMap(({ fast, careful }, index) =>
      [fast, careful].map((code) => (out: Assembler) => this.patch(out, code, index, addresses)),
    );
    const table = [...this.callIndexes.values(), ...this.symbols.map((_, index) => Routine.count + 2 * index + 1)];
    return writeModule({ checked: this.checked, hostFunctions: this.hostFunctions, bodies, table });
  }
}

export function link(objects: readonly ObjectFile[], options: LinkOptions): LinkResult {
  const { archives, main, checked = false, warnings } = options;
  const resolver = new Resolver(objects, archives, providedSymbols(objects, main), warnings?.areFatal);
  const { diagnostics, undefinedNames } = resolver;
  const entry = resolver.resolve(ENTRY);
  if (typeof entry !== 'object' || entry.kind !== 'function') throw new Error(`the C library has no ${ENTRY}`);
  resolver.pullIn(entry);
  const included = [...resolver.included];
  const functionSymbols = included.filter((symbol) => symbol.kind === 'function');
  const dataSymbols = included.filter((symbol) => symbol.kind === 'data');
  const code = new CodeLinker(functionSymbols, resolver, checked);
  const storedBytes = dataSymbols.reduce((sum, { section, size }) => sum + (section === 'zero' ? 0 : size), 0);
  if (code.pointCount > MAX_POINTS || storedBytes > MAX_STORED_BYTES)
    diagnostics.push(fileError(objects[0].info.path, message('link.programTooLarge')));
  if (diagnostics.some(isError)) return { diagnostics, undefinedNames };

  const layout = new Layout(code.callables, dataSymbols, (symbol) => resolver.owners.has(symbol));
  const addressOf = (name: string, user?: LinkSymbol): number =>
    layout.addresses.get(resolver.resolve(name, user) ?? '') ?? 0;
  layout.fill(addressOf);
  const placed = dataSymbols
    .filter(({ section }) => section !== 'thread')
    .map((symbol) => ({
      name: symbol.name,
      address: layout.addresses.get(symbol)!,
      size: symbol.size,
      isSystem: !resolver.owners.has(symbol),
    }));
  const executable: Executable = {
    wasm: code.write(layout.addresses),
    tableSpan: code.callables.length,
    digest: digestOf(objects, checked),
    checked,
    functions: code.functions,
    hostFunctions: code.hostFunctions,
    entry: functionSymbols.indexOf(entry),
    pointCount: code.pointCount,
    segments: layout.segments,
    threadImage: layout.threadImage,
    addresses: new Map(included.map(({ name }) => [name, addressOf(name)])),
    calleeTraits: calleeTraitsOf(functionSymbols, resolver),
    objects: placed.sort((a, b) => a.address - b.address),
    units: objects.map(({ info }) => info),
  };
  return { executable, diagnostics, undefinedNames };
}
