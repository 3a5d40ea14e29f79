import { startServer } from '../../test/language-server/client';
import { medianMilliseconds, SCRATCH, type Row } from './measure';

const LINES = 2000;
const ROUNDS = 21;

function functionText(number: number): string {
  return `int copy${number}(const char *name) {
    char buffer[${number + 1}];
    int fd = open(name, O_RDONLY);
    if (fd < 0)
        perror(name);
    ssize_t count = read(fd, buffer, sizeof buffer);
    printf("%zd\\n", count);
    return close(fd);
}

`;
}

export async function measureLanguageServer(): Promise<Row[]> {
  const includes = ['fcntl', 'stdio', 'stdlib', 'unistd'].map((name) => `#include <${name}.h>\n`).join('');
  const text = includes + Array.from({ length: LINES / 10 }, (_, number) => functionText(number)).join('');
  const server = await startServer(SCRATCH);
  const file = await server.open(`${text}int main(void) { return op‸en("a", O_RDONLY); }\n`);
  if (!(await file.ask('hover'))) throw new Error('there is no hover to time');
  const hover = await medianMilliseconds(ROUNDS, () => file.ask('hover'));
  const diagnostics = await medianMilliseconds(ROUNDS, async (round) => {
    const problems = await file.change(`${text}int main(void) { return missing${round}; }\n`);
    if (problems.length === 0) throw new Error('the error was not reported');
  });
  await server.stop();
  return [
    { name: 'hover, 2,000 lines', value: hover, unit: 'ms, median' },
    { name: 'diagnostics after an edit, 2,000 lines', value: diagnostics, unit: 'ms, median' },
  ];
}
