import { CHECK } from './compiler/check';
import { EDITOR } from './compiler/editor';
import { LINK } from './compiler/link';
import { LINT } from './compiler/lint';
import { PARSE } from './compiler/parse';
import { PREPROCESS } from './compiler/preprocess';
import { SOURCE } from './compiler/source';

/** The compiler's and the linker's errors, warnings and fixes, phase by phase. */
export const COMPILER = { ...SOURCE, ...PREPROCESS, ...PARSE, ...CHECK, ...LINK, ...LINT, ...EDITOR } as const;
