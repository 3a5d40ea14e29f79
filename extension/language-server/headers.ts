/** Editors call every `.h` file C++. This tells C's headers from the others, and which of them can be judged alone. */
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { URI, Utils } from 'vscode-uri';
import { isError, isIdentifier, SourceFile, tokenize, type Token } from '../../compiler';
import { isAboutUnknown } from './missing-declarations';
import type { Understanding } from './understanding';

export type ListFolder = (uri: string) => Promise<readonly string[]>;

/** Where a header's sources usually are, the nearest first. */
const SOURCE_FOLDERS = ['.', '../src', '..'];
const CPP_SOURCE = /\.(cpp|cc|cxx|c\+\+|hpp)$/;
/** Runs of tokens that no C has. `N` stands for any other name. */
const ONLY_CPP =
  / (class N [{:;]|namespace (N )?\{|using namespace |template < (class|typename) |N : : N |(public|private|protected) : |enum class N |# include < [^ ]+ > )/;
const CPP_WORDS = new Set('class namespace using template typename public private protected enum include'.split(' '));

/** Without what only a C++ compiler is shown. */
function outsideCppSections(tokens: readonly Token[]): Token[] {
  const sections: boolean[] = [];
  return tokens.filter((token, index) => {
    const verb = token.startsLine && token.text === '#' ? tokens[index + 1].text : '';
    if (verb.startsWith('if')) sections.push(false);
    if (verb === 'endif') sections.pop();
    if (token.text === '__cplusplus' && sections.length > 0) sections[sections.length - 1] = true;
    return !sections.includes(true);
  });
}

function readsAsCpp(text: string): boolean {
  const tokens = outsideCppSections(tokenize(new SourceFile('header.h', text)));
  const words = tokens.map((token) =>
    token.kind === 'punctuator' || CPP_WORDS.has(token.text) ? token.text : token.kind === 'name' ? 'N' : 'literal',
  );
  return ONLY_CPP.test(` ${words.join(' ')} `);
}

/** Decides which documents the server speaks of. */
export class Languages {
  private readonly amongCpp = new Map<string, Promise<boolean>>();

  constructor(private readonly listFolder?: ListFolder) {}

  forget(): void {
    this.amongCpp.clear();
  }

  async isC(document: TextDocument): Promise<boolean> {
    if (document.languageId !== 'cpp') return true;
    const uri = URI.parse(document.uri);
    if (!uri.path.endsWith('.h')) return false;
    if (!this.amongCpp.has(document.uri)) this.amongCpp.set(document.uri, this.hasOnlyCppSources(Utils.dirname(uri)));
    return !(await this.amongCpp.get(document.uri)) && !readsAsCpp(document.getText());
  }

  private async hasOnlyCppSources(folder: URI): Promise<boolean> {
    for (const path of SOURCE_FOLDERS) {
      const names = (await this.listFolder?.(Utils.joinPath(folder, path).toString())) ?? [];
      if (names.some((name) => name.endsWith('.c'))) return false;
      if (names.some((name) => CPP_SOURCE.test(name))) return true;
    }
    return false;
  }
}

/**
 * A header may count on what its includer has declared or defined, or be a piece of a table. Alone, such a one would
 * be all errors.
 */
export function standsAlone(understanding: Understanding): boolean {
  const { file, analysis } = understanding;
  const needsIncluder = analysis.diagnostics.list.some(
    (diagnostic) => isAboutUnknown(diagnostic.said) || (isError(diagnostic) && diagnostic.said.id === 'text.verbatim'),
  );
  let isInDirective = false;
  const first = tokenize(file).find(
    ({ startsLine, text }) => !(isInDirective = startsLine ? text === '#' : isInDirective),
  );
  const startsDeclaration =
    first === undefined ||
    first.kind === 'end' ||
    (first.kind === 'name' && !isIdentifier(first)) ||
    understanding.meaningOf(first)?.kind === 'typedef';
  return !needsIncluder && startsDeclaration;
}
