export interface Mention {
  readonly name: string;
  readonly offset: number;
}

const COMMENT_OR_LITERAL = /\/\/.*|\/\*[^]*?(?:\*\/|(?![^]))|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|^[ \t]*#.*/gm;
/** A name that is neither a member nor a call. */
const VARIABLE = /(?<![\w.]|->)[A-Za-z_]\w*\b(?!\s*\()/g;

function codeIn(text: string): string {
  return text.replace(COMMENT_OR_LITERAL, (skipped) => ' '.repeat(skipped.length));
}

/** Where the declaration or function that is still open at the end of `code` begins. */
function startOfLastDefinition(code: string): number {
  let [depth, start] = [0, 0];
  for (const { 0: mark, index } of code.trimEnd().slice(0, -1).matchAll(/[{};]/g)) {
    depth = Math.max(0, depth + (mark === '{' ? 1 : mark === '}' ? -1 : 0));
    if (depth === 0) start = index + 1;
  }
  return start;
}

/** A quick look, which says no wherever a compiler would have to decide. */
export function plainlyDefinesMain(text: string): boolean {
  const main = /\bmain\s*\([^;{]*\)\s*\{/.exec(codeIn(text));
  if (!main) return false;
  const count = (directive: RegExp): number => text.slice(0, main.index).match(directive)?.length ?? 0;
  return count(/^[ \t]*#\s*if/gm) === count(/^[ \t]*#\s*endif/gm);
}

/** The last place at which the function that `text` ends in mentions each name that could be a variable. */
export function lastMentions(text: string): Mention[] {
  const code = codeIn(text);
  const start = startOfLastDefinition(code);
  const offsets = new Map([...code.slice(start).matchAll(VARIABLE)].map(({ 0: name, index }) => [name, start + index]));
  return [...offsets].map(([name, offset]) => ({ name, offset }));
}
