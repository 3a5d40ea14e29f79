import type { Command } from 'commander';
import { manualText } from '../machine';
import { loadUserland } from './launch';
import { output } from './output';

const WIDEST = 100;

export function addManCommand(program: Command): void {
  program
    .command('man')
    .description('show a manual page')
    .usage('[SECTION] NAME')
    .argument('<first>')
    .argument('[second]')
    .action((first: string, second?: string) => {
      const [name, section] = second === undefined ? [first] : [second, first];
      const text = manualText(loadUserland(), name, section, Math.min(process.stdout.columns || 80, WIDEST));
      if (text) return output.write(1, text);
      output.say(`no manual entry for ${name}${section ? ` in section ${section}` : ''}`);
      process.exitCode = 1;
    });
}
