import { charsetNamed, type CompileOptions } from '../../compiler';

const MAGIC = '\x7fELF sysglass-object\n';

/**
 * What a `.o` file holds: all the text that went into it. The linker compiles that again, so the file stays good
 * when its sources change, and on another machine.
 */
export interface ObjectText {
  readonly options: CompileOptions;
  /** Paths with their texts. The first is the `.c` file. */
  readonly files: readonly (readonly [path: string, text: string])[];
}

export function encodeObject(object: ObjectText): string {
  return `${MAGIC}${JSON.stringify(object)}\n`;
}

function areStrings(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((item) => typeof item === 'string');
}

const LISTS = ['quoteFolders', 'includeFolders', 'systemFolders', 'lastFolders', 'defines', 'undefines'] as const;

/** The options that decide the code, or undefined if they are damaged. Warnings were given when the file was made. */
function soundOptions(stored: CompileOptions): CompileOptions | undefined {
  const { standard, forcedIncludes = [], optimization, usesThreads, language, time } = stored;
  const { maxAlignment = 1, plainFunctions = [], stringCharset } = language ?? {};
  const lists = LISTS.map((name) => [name, stored[name] ?? []] as const);
  const texts = [standard ?? '', optimization ?? '', ...forcedIncludes.flatMap(({ name, path }) => [name, path])];
  const isSound =
    [...lists.map(([, list]) => list), plainFunctions, texts].every(areStrings) &&
    [1, 2, 4, 8, 16].includes(maxAlignment) &&
    (stringCharset === undefined || charsetNamed(stringCharset) === stringCharset) &&
    Number.isSafeInteger(time);
  return isSound
    ? { ...Object.fromEntries(lists), standard, forcedIncludes, optimization, usesThreads, language, time }
    : undefined;
}

/** Undefined if it is no object file of ours. */
export function decodeObject(contents: string): ObjectText | undefined {
  if (!contents.startsWith(MAGIC)) return undefined;
  try {
    const { options: stored, files } = JSON.parse(contents.slice(MAGIC.length)) as ObjectText;
    const options = soundOptions(stored);
    const hasText = files.length > 0 && files.every((file) => areStrings(file) && file.length === 2);
    return options && hasText ? { options, files } : undefined;
  } catch {
    return undefined;
  }
}
