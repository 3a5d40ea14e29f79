import assert from 'node:assert/strict';
import { Declarations, idOf, lineDefining, Manual, ManualSearch, pageAsMarkdown } from '../../machine';
import { sysglass } from '../support/cli';
import { userland } from '../support/guest';

describe('searching the manual', () => {
  const manual = new Manual(userland);
  const search = new ManualSearch(manual);
  const found = (query: string) => search.find(query).map(({ name }) => name);

  const AMONG_FIRST_FIVE = {
    'file lock': ['fcntl', 'flock', 'lockf'],
    'Locking files': ['fcntl', 'flock', 'lockf'],
    'shared memory': ['shmget', 'shm_open'],
    'how to wait for a child': ['wait'],
    'delete a file': ['unlink', 'remove'],
    'create process': ['fork'],
    zombie: ['wait'],
    'named pipe': ['mkfifo'],
    'send a signal': ['kill'],
    semaph: ['semget'],
  };
  for (const [query, names] of Object.entries(AMONG_FIRST_FIVE)) {
    it(`finds ${names.join(', ')} for "${query}"`, () => {
      const first = found(query).slice(0, 5);
      assert.deepEqual(
        names.filter((name) => !first.includes(name)),
        [],
        first.join(),
      );
    });
  }

  it('puts the name itself first', () => {
    const queries = ['dup2', 'o_creat', 'open(2)', 'st_size', 'read', 'pthread_mutex_tr'];
    assert.deepEqual(
      queries.map((query) => found(query)[0]),
      ['dup2', 'O_CREAT', 'open', 'stat.st_size', 'read', 'pthread_mutex_trylock'],
    );
  });

  it('finds nothing for what is not there', () => {
    for (const query of ['', ' ', 'xyzzy', '[*', 'замок']) assert.deepEqual(found(query), []);
  });

  it('serves man -k', () => {
    assert.match(sysglass('.', ['man', '-k', 'file', 'lock']).stdout, /^flock\(2\): lock a whole file$/m);
    assert.equal(sysglass('.', ['man', '-k', 'xyzzy']).status, 1);
  });

  it('knows the line that defines each name', () => {
    const declarations = new Declarations(userland);
    for (const page of manual.pages) {
      const markdown = pageAsMarkdown(page, manual, declarations, { page: () => undefined, example: () => undefined });
      for (const name of manual.names.filter((each) => each !== page.title && manual.page(each) === page)) {
        const [item] = markdown
          .split('\n')
          .slice(lineDefining(name, page, markdown))
          .join('\n')
          .split(': ');
        assert.ok(item.startsWith('- ') && item.includes(`\`${name}\``), `${name} in ${idOf(page)}`);
      }
    }
  });
});
