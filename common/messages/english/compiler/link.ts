/** About the code and data that are made, and joining them into a program. */
export const LINK = {
  'link.functionTooLarge': "function '{name}' is too large; split it",
  'link.tooManyArguments': "function '{name}' passes or takes more than {limit} arguments",
  'link.undefinedAlias': "'{name}' is aliased to undefined symbol '{target}'",
  'link.initializerTooLarge': "the initializer of '{name}' is too large",
  'link.initializerNotConstant': 'initializer element is not constant',
  'link.programTooLarge': 'the program is too large',
  'link.multipleDefinition': "multiple definition of '{name}'; first defined in {file}",
  'link.needsCommon':
    "multiple definition of '{name}'; first defined in {file}; gcc 10 and later need -fcommon for this",
  'link.undefined': "undefined reference to '{name}'",
  'link.undefinedInLibrary': "undefined reference to '{name}' in '{user}'",
} as const;
