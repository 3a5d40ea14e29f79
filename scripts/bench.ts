import { measureDebugger } from './bench/debugger';
import { measureCalls, measureChecks, measureCompute, measureScaling, measureStart } from './bench/engine';
import { measureLanguageServer } from './bench/language-server';
import type { Row } from './bench/measure';

import { measurePanels } from './bench/panels';

const GROUPS: Record<string, () => Row[] | Promise<Row[]>> = {
  compute: measureCompute,
  calls: measureCalls,
  start: measureStart,
  debugger: measureDebugger,
  scaling: measureScaling,
  check: measureChecks,
  language: measureLanguageServer,
  panels: measurePanels,
};

/** `bench [GROUP...]` prints each figure, most of them as a ratio to a peer that is measured in the same run. */
async function main(): Promise<void> {
  const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(GROUPS);
  const unknown = wanted.find((name) => !(name in GROUPS));
  if (unknown) throw new Error(`'${unknown}' is not one of ${Object.keys(GROUPS).join(', ')}`);
  for (const group of wanted) {
    for (const { name, value, unit } of await GROUPS[group]())
      console.log(`${name.padEnd(52)} ${value.toFixed(2).padStart(9)} ${unit}`);
  }
}

void main();
