import type { BuildOptions } from 'esbuild';

/** What esbuild writes into `dist/`, by the name of the file. */
export const BUNDLES: Record<string, BuildOptions> = {
  cli: { entryPoints: ['cli/main.ts'], platform: 'node', banner: { js: '#!/usr/bin/env node' } },
};
