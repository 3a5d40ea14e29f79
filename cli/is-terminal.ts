import { fstatSync } from 'node:fs';
import { isatty } from 'node:tty';
import { orUndefined } from '../debug-adapter/node';

/** As `isatty`. A pipe or a file is told apart first, since loading `node:tty` takes a while. */
export function isTerminal(fd: number): boolean {
  const status = orUndefined(() => fstatSync(fd));
  return !status?.isFIFO() && !status?.isFile() && !status?.isSocket() && isatty(fd);
}
