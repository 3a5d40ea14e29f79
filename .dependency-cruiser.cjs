const rule = (name, from, to) => ({ name, severity: 'error', from: { path: from }, to });

/** The layout table of docs/architecture.md. */
module.exports = {
  forbidden: [
    rule('compiler-imports-nothing', '^compiler/', { pathNot: '^compiler/' }),
    rule('kernel-imports-only-the-compiler-entry', '^kernel/', { pathNot: '^(kernel/|compiler/index\\.ts$)' }),
    rule('adapter-knows-no-editor', '^debug-adapter/', { path: '^(extension|media|cli)/|^vscode$|@types/vscode' }),
    rule('language-server-knows-no-editor', '^extension/language-server/', { path: '^vscode$|@types/vscode' }),
    rule('media-imports-only-types', '^media/', {
      path: '^(compiler|kernel|debug-adapter|extension|cli)/',
      dependencyTypesNot: ['type-only'],
    }),
    rule('cli-knows-no-editor', '^cli/', {
      path: '^(media|extension)/|^vscode$',
      pathNot: '^extension/language-server/',
    }),
    rule('product-needs-no-tooling', '^(compiler|kernel|debug-adapter|extension|media|cli)/', {
      path: '^(test|scripts)/',
    }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
  },
};
