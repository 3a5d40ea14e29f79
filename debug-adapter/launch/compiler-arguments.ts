import { charsetNamed, dialectOf, type CompileOptions } from '../../compiler';
import { guessCharset } from '../../machine';
import { errors } from '../errors';

/** Flags that ask for what Sysglass does anyway, or for what makes no difference to it. */
const WITHOUT_EFFECT = /^-([gOWf].*|w|pthread|pedantic.*|static|pipe|m64|no-pie|rdynamic)$/;

/** Reads `compilerArgs`. Include folders are left as the launch gave them. */
export function readCompilerArguments(words: readonly string[] = []): CompileOptions {
  const lists: Record<string, string[]> = { I: [], D: [], U: [], l: [], L: [] };
  const options: CompileOptions = { includeFolders: lists.I, defines: lists.D, undefines: lists.U, guessCharset };
  for (let index = 0; index < words.length; index++) {
    const word = words[index];
    const [, letter, attached] = /^-([IDUlL])(.*)$/s.exec(word) ?? [];
    const value = word.slice(word.indexOf('=') + 1);
    if (letter) {
      const operand = attached || words.at(++index);
      if (!operand) throw errors.badCompilerArgument(word, 'needs a value');
      lists[letter].push(operand);
    } else if (word.startsWith('-std=') || word === '-ansi') {
      options.standard = word === '-ansi' ? 'c89' : value;
      if (!dialectOf(options.standard)) throw errors.badCompilerArgument(word, 'names no C standard');
    } else if (word.startsWith('-finput-charset=')) {
      options.inputCharset = value;
      if (!charsetNamed(value)) throw errors.badCompilerArgument(word, 'names no known encoding');
    } else if (word === '-Wall' || word === '-Wextra') options.allWarnings = true;
    else if (!WITHOUT_EFFECT.test(word)) throw errors.badCompilerArgument(word, 'is not a flag that Sysglass knows');
  }
  return options;
}
