/** How the parts of a message are put together. */
export const GENERAL = {
  'text.verbatim': '{text}',
  'list.comma': '{first}, {second}',
  'list.and': '{first} and {second}',
  'list.or': '{first} or {second}',
  'list.semicolon': '{first}; {second}',
  'list.lines': '{first}\n{second}',
} as const;
