import { SourceFile } from '../../compiler';
import type { Environment, Workspace } from '../../debug-adapter';
import { EMPTY_HOST } from '../../kernel';
import { SharedAdapter } from './adapter';

const PROGRAM = 'rehearsal.c';
const TEXT = `#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

int main(void) {
    char text[16] = "rehearsal";
    for (size_t i = 0; i < strlen(text); i++)
        if (text[i] == 'r')
            printf("%zu\\n", i);
    if (fork() == 0)
        exit(close(open("/dev/null", O_RDONLY)));
    return wait(NULL) < 0;
}
`;

const WORKSPACE: Workspace = {
  host: EMPTY_HOST,
  sources: { list: () => [], read: (name) => (name === PROGRAM ? new SourceFile(name, TEXT) : undefined) },
  refresh: async () => {},
  nameOf: (path) => path,
  placesOf: (path) => [path],
  clientPathOf: (name) => name,
  readFile: async () => undefined,
};

/** Builds and runs a small program for nobody, so that the user's launch finds our own code compiled and warm. */
export async function rehearse(loadUserland: Environment['loadUserland']): Promise<void> {
  const adapter = new SharedAdapter({ loadUserland, openWorkspace: async () => WORKSPACE }, () => {});
  await adapter.request('launch', { program: PROGRAM, console: 'terminal' });
  await adapter.request('configurationDone');
}
