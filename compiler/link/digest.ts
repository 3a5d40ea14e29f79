import type { LinkSymbol, ObjectFile } from '../../common/formats/object-file';

type Part = string | ArrayLike<number>;

/** Two programs can have the same code and yet differ in their lines or in their variables. */
function partsOf(symbol: LinkSymbol): Part[] {
  const naming = [symbol.name, symbol.references.join(), symbol.weakReferences.join(), [Number(symbol.weak)]];
  if (symbol.kind === 'alias') return naming;
  if (symbol.kind === 'data')
    return [...naming, symbol.section, [symbol.size, symbol.align], symbol.bytes, symbol.pointers];
  const { careful, info } = symbol;
  const locals = info.locals.map(({ name }) => name).join();
  return [...naming, careful.bytes, careful.relocations, info.lines, info.frameObjects.flat(), locals];
}

function mixIn(before: number, part: Part): number {
  const numbers = typeof part === 'string' ? new TextEncoder().encode(part) : part;
  let hash = before ^ numbers.length;
  for (let index = 0; index < numbers.length; index++)
    hash = Math.imul(hash ^ (hash >>> 15) ^ numbers[index], 0x01000193);
  return hash;
}

/** Tells programs apart by their own objects, since the library is the same for all. */
export function digestOf(objects: readonly ObjectFile[], checked: boolean): string {
  const parts = objects.flatMap(({ info, symbols, constructors, destructors }) => [
    JSON.stringify([constructors, destructors, checked, info.optionsKey]),
    ...symbols.flatMap(partsOf),
  ]);
  return (parts.reduce(mixIn, 0x811c9dc5) >>> 0).toString(16);
}
