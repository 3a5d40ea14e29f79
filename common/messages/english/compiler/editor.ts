/** What the language server adds to a {problem}, and its own fixes. */
export const EDITOR = {
  'editor.mendPasted': 'Replace all pasted characters with plain ones',
  'editor.twin': "'{name}' only looks like '{twin}': {letters} is not Latin",
  'editor.declaredIn': '{problem}; it is declared in <{header}>',
  'editor.needsFeatureMacro': '{problem}; <{header}> declares it only under a feature-test macro such as _GNU_SOURCE',
  'editor.addInclude': 'Add #include <{header}>',
  'editor.inHeader': '{file}:{line}: {problem}',
  'editor.notChecked': '{problem}, so Sysglass does not check this file',
  'editor.badOption': 'In the setting sysglass.compilerArgs: {problem}',
} as const;
