import type { CompileOptions } from '../../compiler';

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

/** Undefined if it is no object file of ours. */
export function decodeObject(contents: string): ObjectText | undefined {
  if (!contents.startsWith(MAGIC)) return undefined;
  try {
    const { options, files } = JSON.parse(contents.slice(MAGIC.length)) as ObjectText;
    const { includeFolders, defines, undefines, standard, time } = options;
    const isSound =
      [includeFolders, defines, undefines, [standard ?? '']].every(areStrings) &&
      Number.isSafeInteger(time) &&
      files.length > 0 &&
      files.every((file) => areStrings(file) && file.length === 2);
    return isSound ? { options: { includeFolders, defines, undefines, standard, time }, files } : undefined;
  } catch {
    return undefined;
  }
}
