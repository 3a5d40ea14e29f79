import type { Command } from 'commander';
import { idOf, Manual, ManualSearch, manualText } from '../machine';
import { loadUserland } from './launch';
import { output } from './output';

const WIDEST = 100;

function search(query: string): void {
  const topics = new ManualSearch(new Manual(loadUserland())).find(query);
  const lines = topics.map(
    ({ name, page, summary }) => `${name === page.title ? '' : `${name}, `}${idOf(page)}: ${summary}\n`,
  );
  if (lines.length > 0) return output.write(1, lines.join(''));
  output.say(`nothing in the manual matches ${query}`);
  process.exitCode = 1;
}

export function addManCommand(program: Command): void {
  program
    .command('man')
    .description('show a manual page')
    .usage('[SECTION] NAME | -k WORD...')
    .option('-k, --apropos', 'list the pages and names that match the words, the best first')
    .argument('<words...>')
    .action((words: string[], { apropos }: { apropos?: boolean }, command: Command) => {
      if (apropos) return search(words.join(' '));
      if (words.length > 2) command.error('error: give one name, or search with -k');
      const [first, second] = [words[0], words.at(1)];
      const [name, section] = second === undefined ? [first] : [second, first];
      const text = manualText(loadUserland(), name, section, Math.min(process.stdout.columns || 80, WIDEST));
      if (text) return output.write(1, text);
      output.say(`no manual entry for ${name}${section ? ` in section ${section}` : ''}`);
      process.exitCode = 1;
    });
}
