import { describeType } from '../../common';
import {
  analyze,
  diagnosticText,
  parseFragment,
  SourceFile,
  type Diagnostic,
  type Fragment,
  type Names,
} from '../../compiler';
import type { Userland } from '../../machine';
import { errors } from '../errors';
import type { FrameScope } from './scope';

/** Their macros and types can be used even where the program has not included them. */
const USUAL_HEADERS = 'errno fcntl limits signal stdbool stdint stdio stdlib string unistd sys/mman sys/stat sys/wait';
const MAX_REMEMBERED = 1000;

const usualNames = new WeakMap<Userland, Names>();
/** A breakpoint's condition is evaluated at every hit, so it is parsed once. */
const fragments = new WeakMap<object, Map<string, Fragment | Diagnostic>>();

function usualNamesOf(userland: Userland): Names {
  if (!usualNames.has(userland)) {
    const text = USUAL_HEADERS.replace(/(\S+) ?/g, '#include <$1.h>\n');
    const headers = { read: (path: string) => userland.header(path) };
    const { unit, preprocessor } = analyze(new SourceFile('usual.c', text), headers, { defines: ['_GNU_SOURCE'] });
    usualNames.set(userland, {
      path: '',
      fileScope: unit!.fileScope,
      fileTags: unit!.fileTags,
      macros: preprocessor.macros,
      dialect: preprocessor.dialect,
    });
  }
  return usualNames.get(userland)!;
}

function parseAnew(text: string, { locals, units, debuggee }: FrameScope): Fragment | Diagnostic {
  const fragment = parseFragment(text, locals, units);
  return 'severity' in fragment
    ? parseFragment(text, locals, [...units, usualNamesOf(debuggee.project.userland)])
    : fragment;
}

export function parse(text: string, scope: FrameScope): Fragment {
  const { frame } = scope;
  const owner = frame?.code ?? scope.process.image;
  const hasLengths = frame?.code.info.locals.some(({ sizeRegisters }) => sizeRegisters.length > 0);
  const types = hasLengths ? scope.locals.map(({ type }) => describeType({ ...type, alias: undefined })) : [];
  const key = `${frame?.point} ${types.join()} ${text}`;
  if ((fragments.get(owner)?.size ?? Infinity) > MAX_REMEMBERED) fragments.set(owner, new Map());
  const known = fragments.get(owner)!;
  const fragment = known.get(key) ?? parseAnew(text, scope);
  known.set(key, fragment);
  if ('severity' in fragment) throw errors.badExpression(diagnosticText(fragment));
  return fragment;
}
