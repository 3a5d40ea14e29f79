/** The warnings of `-Wall`, and their fixes. */
export const LINT = {
  'lint.write': 'Write {text}',
  'lint.addMode': 'Add the mode 0644',
  'lint.missingMode': '{name} with O_CREAT needs a mode, or the new file gets random permissions',
  'lint.decimalMode': '{number} is decimal, and means the mode 0{octal}; an octal number starts with 0',
  'lint.addNull': 'End the arguments with NULL',
  'lint.missingNull': 'the arguments of {name} must end with a null pointer',
  'lint.assignedComparison':
    "'{name}' gets the result of the comparison, 0 or 1, because '{operator}' binds tighter than '='",
  'lint.addParentheses': 'Put the assignment in parentheses',
  'lint.nullComparison': '{name} does not return NULL when it fails, but {failure}',
  'lint.accessMode': 'O_RDONLY is 0, so this is never true; test (flags & O_ACCMODE) == O_RDONLY',
  'lint.unusedVariable': "unused variable '{name}'",
  'lint.aPointer': 'a pointer',
  'lint.use': 'Use {text}',
  'lint.formatWithoutArgument': "format '{format}' has no matching argument",
  'lint.formatMismatch': "format '{format}' expects {wanted}, but argument {number} has type '{type}'",
  'lint.formatExtraArguments': 'too many arguments for format',
} as const;
