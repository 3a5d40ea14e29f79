import type { Host } from '../../kernel/host';

function remembering<T>(ask: (path: string) => T): (path: string) => T {
  const answers = new Map<string, T>();
  return (path) => {
    if (!answers.has(path)) answers.set(path, ask(path));
    return answers.get(path) as T;
  };
}

/** Gives the same answer every time, so that all runs of an exploration see the same files. */
export function steadyHost(host: Host): Host {
  return {
    list: remembering((path) => host.list(path)),
    stat: remembering((path) => host.stat(path)),
    read: remembering((path) => host.read(path)),
  };
}
