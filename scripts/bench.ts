import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { measureDebugger } from './bench/debugger';
import { measureEditor } from './bench/editor';
import { measureCalls, measureChecks, measureCompute, measureScaling, measureStart } from './bench/engine';
import { measureLanguageServer } from './bench/language-server';
import { ROOT, type Row } from './bench/measure';
import { measurePanels } from './bench/panels';

const { values, positionals } = parseArgs({
  options: { extension: { type: 'string', default: ROOT } },
  allowPositionals: true,
});

const GROUPS: Record<string, () => Row[] | Promise<Row[]>> = {
  compute: measureCompute,
  calls: measureCalls,
  start: measureStart,
  debugger: measureDebugger,
  scaling: measureScaling,
  check: measureChecks,
  language: measureLanguageServer,
  panels: measurePanels,
  editor: () => measureEditor(resolve(values.extension)),
};

/**
 * `bench [--extension FOLDER] [GROUP...]` prints each figure, most of them as a ratio to a peer that is measured in the
 * same run. With the option, `editor` measures the extension that has been built in another checkout.
 */
async function main(): Promise<void> {
  const wanted = positionals.length > 0 ? positionals : Object.keys(GROUPS);
  const unknown = wanted.find((name) => !(name in GROUPS));
  if (unknown) throw new Error(`'${unknown}' is not one of ${Object.keys(GROUPS).join(', ')}`);
  for (const group of wanted) {
    for (const { name, value, unit } of await GROUPS[group]())
      console.log(`${name.padEnd(52)} ${value.toFixed(2).padStart(9)} ${unit}`);
  }
}

void main();
