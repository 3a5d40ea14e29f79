import { EMPTY_HOST } from '../../kernel';
import { Explorer, type Subject } from '../../machine/explore/explorer';
import { buildFile, programs } from './guest';

export function explorerOf(file: string, defines: string[] = [], subject: Partial<Subject> = {}) {
  const explorer = new Explorer(programs, EMPTY_HOST, {
    name: 'main',
    image: buildFile(file, { defines, checked: true }),
    time: 1_750_000_000,
    ...subject,
  });
  return (seed: number) => {
    for (const steps = explorer.trial(seed); ;) {
      const step = steps.next();
      if (step.done) return step.value;
    }
  };
}
