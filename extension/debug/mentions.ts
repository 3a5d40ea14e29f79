export interface Mention {
  readonly name: string;
  readonly offset: number;
}

const COMMENT_OR_LITERAL = /\/\/.*|\/\*[^]*?(?:\*\/|(?![^]))|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|^[ \t]*#.*/gm;
/** A name that is neither a member nor a call. */
const VARIABLE = /(?<![\w.]|->)[A-Za-z_]\w*\b(?!\s*\()/g;

/** Where the declaration or function that is still open at the end of `code` begins. */
function startOfLastDefinition(code: string): number {
  let [depth, start] = [0, 0];
  for (const { 0: mark, index } of code.trimEnd().slice(0, -1).matchAll(/[{};]/g)) {
    depth = Math.max(0, depth + (mark === '{' ? 1 : mark === '}' ? -1 : 0));
    if (depth === 0) start = index + 1;
  }
  return start;
}

/** The last place at which the function that `text` ends in mentions each name that could be a variable. */
export function lastMentions(text: string): Mention[] {
  const code = text.replace(COMMENT_OR_LITERAL, (skipped) => ' '.repeat(skipped.length));
  const start = startOfLastDefinition(code);
  const offsets = new Map([...code.slice(start).matchAll(VARIABLE)].map(({ 0: name, index }) => [name, start + index]));
  return [...offsets].map(([name, offset]) => ({ name, offset }));
}
