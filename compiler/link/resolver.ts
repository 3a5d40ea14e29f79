import { HOST_PREFIX } from '../../common/abi';
import type { LinkSymbol, ObjectFile } from '../../common/formats/object-file';
import { message, type Message } from '../../common/messages/message';
import { fileError, type Diagnostic } from '../source/diagnostics';
import type { Archive } from './archive';

/** The library's own calls reach the library's functions, as in glibc, unless the program replaces one of these. */
const INTERPOSABLE = new Set('malloc calloc realloc free environ optind optarg opterr optopt'.split(' '));

/** Names whose value the layout decides. */
export const BOUNDARY_NAMES = [
  '__executable_start',
  'etext',
  '_etext',
  '__etext',
  'edata',
  '_edata',
  '__bss_start',
  'end',
  '_end',
  '__thread_image',
  '__thread_image_end',
] as const;

/** A symbol of the program, or the name of a host function or a boundary. */
export type Resolution = LinkSymbol | string;

function strength(symbol: LinkSymbol): number {
  return symbol.weak ? 0 : symbol.kind === 'data' && symbol.tentative ? 1 : 2;
}

/** Decides which definition each name means, and takes from the archives only what is used. */
export class Resolver {
  readonly included = new Set<LinkSymbol>();
  readonly hostFunctions = new Set<string>();
  readonly undefinedNames = new Set<string>();
  readonly diagnostics: Diagnostic[] = [];
  readonly owners = new Map<LinkSymbol, ObjectFile>();
  private readonly own = new Map<string, LinkSymbol>();

  constructor(
    objects: readonly ObjectFile[],
    private readonly archives: readonly Archive[],
    private readonly provided: readonly LinkSymbol[],
    private readonly warningsAreFatal = false,
  ) {
    for (const object of objects) for (const symbol of object.symbols) this.define(symbol, object);
    for (const symbol of this.own.values()) this.included.add(symbol);
  }

  private report(object: ObjectFile | undefined, name: string, said: Message, severity: Diagnostic['severity']): void {
    const at = object?.mentions.get(name);
    this.diagnostics.push({
      ...fileError(at?.file ?? object?.info.path ?? 'sysglass', said, at?.line, at?.column),
      severity,
    });
  }

  /** `-fcommon` lets a tentative definition give way. So do we where neither it nor `-fno-common` was asked for. */
  private reportClash(earlier: LinkSymbol, later: LinkSymbol): void {
    const { name } = later;
    const tentatives = [earlier, later].filter((symbol) => symbol.kind === 'data' && symbol.tentative);
    const wishes = tentatives.map((symbol) => this.owners.get(symbol)!.info.dialect.common);
    if (wishes.includes(true)) return;
    const said = message(tentatives.length > 0 ? 'link.needsCommon' : 'link.multipleDefinition', {
      name,
      file: this.owners.get(earlier)!.info.path,
    });
    const isTolerated = tentatives.length > 0 && !wishes.includes(false) && !this.warningsAreFatal;
    this.report(this.owners.get(later), name, said, isTolerated ? 'warning' : 'error');
  }

  private define(symbol: LinkSymbol, object: ObjectFile): void {
    const { name } = symbol;
    const earlier = this.own.get(name);
    this.owners.set(symbol, object);
    if (earlier && !earlier.weak && !symbol.weak) this.reportClash(earlier, symbol);
    const isLarger =
      earlier?.kind === 'data' &&
      symbol.kind === 'data' &&
      symbol.tentative &&
      earlier.tentative &&
      symbol.size > earlier.size;
    if (!earlier || strength(symbol) > strength(earlier) || isLarger) this.own.set(name, symbol);
  }

  private fromLibrary(name: string): LinkSymbol | undefined {
    for (const archive of this.archives) {
      const symbol = archive.find(name);
      if (symbol) return symbol;
    }
    return undefined;
  }

  /** What `name` means to `user`. */
  resolve(name: string, user?: LinkSymbol): Resolution | undefined {
    const ownFirst = !user || this.owners.has(user) || this.provided.includes(user) || INTERPOSABLE.has(name);
    const found = ownFirst
      ? (this.own.get(name) ?? this.fromLibrary(name))
      : (this.fromLibrary(name) ?? this.own.get(name));
    const symbol = found ?? this.provided.find((each) => each.name === name);
    if (symbol) return symbol.kind === 'alias' ? this.resolve(symbol.references[0], symbol) : symbol;
    return name.startsWith(HOST_PREFIX) || BOUNDARY_NAMES.some((boundary) => boundary === name) ? name : undefined;
  }

  /** Includes `root` and everything that the included symbols need. */
  pullIn(root: LinkSymbol): void {
    this.included.add(root);
    for (const user of this.included) {
      for (const name of user.references) {
        if (user.weakReferences.includes(name)) continue;
        const target = this.resolve(name, user);
        if (target === undefined) this.reportUndefined(name, user);
        else if (typeof target !== 'string') this.included.add(target);
        else if (target.startsWith(HOST_PREFIX)) this.hostFunctions.add(target);
      }
    }
  }

  private reportUndefined(name: string, user: LinkSymbol): void {
    if (this.undefinedNames.has(name)) return;
    this.undefinedNames.add(name);
    const object = this.owners.get(user) ?? this.owners.values().next().value;
    const [shown] = name.split('@');
    const said =
      this.owners.has(user) || name === 'main'
        ? message('link.undefined', { name: shown })
        : message('link.undefinedInLibrary', { name: shown, user: user.name });
    this.report(object, name, said, 'error');
  }
}
