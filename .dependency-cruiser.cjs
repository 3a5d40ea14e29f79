const rule = (name, from, to) => ({ name, severity: 'error', from: { path: from }, to });
const anyOf = (folders) => `^(${folders.join('|')})/`;

/** The folders that run anywhere, each with those that it may import. */
const CORE = {
  common: [],
  compiler: ['common'],
  kernel: ['common'],
  analysis: ['kernel', 'common'],
  machine: ['analysis', 'kernel', 'compiler', 'common'],
};
const FRONT_ENDS = ['debug-adapter', 'cli', 'extension'];
const PRODUCT = [...Object.keys(CORE), ...FRONT_ENDS, 'media'];

/** A library that guesses the encoding of a source file. It needs nothing of its host. */
const CHARSET_DETECTOR = 'node_modules/chardet/';
const VSCODE = '^vscode$|@types/vscode';
const AT_RUN_TIME = { dependencyTypesNot: ['type-only'] };

/** The layout table of docs/architecture.md. */
module.exports = {
  forbidden: [
    ...Object.entries(CORE).map(([folder, below]) =>
      rule(`${folder}-imports-only-what-is-below-it`, anyOf([folder]), {
        pathNot: [anyOf([folder, ...below]), ...(folder === 'machine' ? [CHARSET_DETECTOR] : [])],
      }),
    ),
    rule('front-ends-import-only-entry-points', anyOf(FRONT_ENDS), {
      path: anyOf(Object.keys(CORE)),
      pathNot: '^[^/]+/index\\.ts$',
    }),
    rule('the-adapter-is-used-through-its-entry-points', anyOf(['cli', 'extension']), {
      path: '^debug-adapter/',
      pathNot: '^debug-adapter/(node/)?index\\.ts$',
    }),
    rule('the-adapter-knows-no-other-front-end', '^debug-adapter/', {
      path: [anyOf(['extension', 'media', 'cli']), VSCODE],
    }),
    rule('only-the-node-part-of-the-adapter-uses-node', '^debug-adapter/(?!node/)', { dependencyTypes: ['core'] }),
    rule('the-cli-knows-only-the-language-server', '^cli/', {
      path: [anyOf(['extension', 'media']), VSCODE],
      pathNot: '^extension/language-server/index\\.ts$',
    }),
    rule('the-extension-knows-no-cli', '^extension/', { path: '^cli/' }),
    rule('the-extension-imports-only-types-of-the-panels', '^extension/', { path: '^media/', ...AT_RUN_TIME }),
    rule('the-language-server-knows-no-editor', '^extension/language-server/', { path: VSCODE }),
    rule('panels-import-only-types-and-messages', '^media/', {
      path: anyOf(PRODUCT),
      pathNot: '^(media|common/messages)/',
      ...AT_RUN_TIME,
    }),
    rule('the-product-needs-no-tooling', anyOf(PRODUCT), { path: anyOf(['test', 'scripts']) }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
  },
};
