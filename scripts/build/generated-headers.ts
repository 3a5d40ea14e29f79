import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

function headerName(exported: string): string {
  return `bits/${exported.replace(/(?<=[a-z0-9])[A-Z]/g, '-$&').toLowerCase()}.h`;
}

function spell(name: string, value: number): string {
  if (value < 0) return `(${value})`;
  if (/^(O|S)_/.test(name) && value > 7) return `0${value.toString(8)}`;
  return value > 1023 ? `0x${value.toString(16)}` : String(value);
}

function headerText(table: object): string {
  const entries = Object.entries(table) as [string, number | string][];
  if (entries.every(([, value]) => typeof value === 'string')) {
    return entries.map(([name, text]) => `ENTRY(${name}, ${JSON.stringify(text)})\n`).join('');
  }
  return `#pragma once\n${entries.map(([name, value]) => `#define ${name} ${spell(name, Number(value))}\n`).join('')}`;
}

/**
 * Each table that a file in `common/constants/` exports becomes a header: `OpenFlags` is `<bits/open-flags.h>`.
 * Numbers become macros. Strings become `ENTRY(NAME, "text")` lines, for the including file to give a meaning.
 */
export async function generatedHeaders(root: string): Promise<Map<string, string>> {
  const folder = join(root, 'common', 'constants');
  const headers = new Map<string, string>();
  for (const file of readdirSync(folder)) {
    const exports = (await import(pathToFileURL(join(folder, file)).href)) as Record<string, unknown>;
    for (const [name, table] of Object.entries(exports)) {
      if (typeof table !== 'object' || table === null || !/^[A-Z][a-z]/.test(name)) continue;
      if (headers.has(headerName(name))) throw new Error(`two files in common/constants export ${name}`);
      headers.set(headerName(name), headerText(table));
    }
  }
  return headers;
}
