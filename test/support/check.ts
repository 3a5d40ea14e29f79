import { EMPTY_HOST } from '../../kernel';
import { Explorer } from '../../machine';
import { buildFile, buildOf, now, resultOf } from './guest';

export function explorerOf(file: string, defines: string[] = [], { name = 'main' } = {}) {
  const build = buildOf(buildFile(file, { defines, checked: true }), name, { stdin: new Uint8Array() });
  const explorer = new Explorer({ ...build, launch: { ...build.launch, check: true } }, { host: EMPTY_HOST, now });
  return (seed: number) => resultOf(explorer.trial(seed));
}
