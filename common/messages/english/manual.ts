/** The manual's own words, around its pages; the advice on missing declarations; and Get Started. */
export const MANUAL = {
  'manual.title': 'Manual',
  'manual.back': 'Back',
  'manual.forward': 'Forward',
  'manual.search': 'Search',
  'manual.searchPrompt': 'A function, flag, errno, signal or type, or words such as "file lock"',
  'manual.noPage': 'There is no manual page for {name}.',
  'manual.hostPage': "Show this computer's own page for {title}",
  'manual.header': 'A header of the C library.',
  'manual.headerPages': 'A header of the C library. These pages describe what it declares:',
  'manual.morePages': { one: 'There is {count} more page.', other: 'There are {count} more pages.' },

  'manual.includedLater': '{problem}; <{header}> declares it, but is included only further down',
  'manual.featureMacroLate': '{problem}; {macro} has no effect unless it is defined before the first #include',
  'manual.declaredUnderMacro': '{problem}; it is declared in <{header}>, under a feature-test macro such as {macro}',
  'manual.defineMacro': 'Define {macro} before the first #include',
  'manual.defineAndInclude': 'Define {macro} and add #include <{header}>',

  'examples.stillRunning': '{name} is still running, so F5 would continue it and not start the example.',
  'examples.stop': 'Stop It',
} as const;
