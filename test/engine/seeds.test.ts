import assert from 'node:assert/strict';
import { policyFor } from '../../kernel/schedule/search';
import { buildText } from '../support/guest';
import { runUnderSeeds, SEEDS_FOR_EVERY_POLICY } from '../support/seeds';

const HEADERS = ['pthread', 'sched', 'signal', 'stdio', 'unistd'].map((name) => `#include <${name}.h>\n`).join('');

function runsOf(body: string) {
  const image = buildText(
    `#define _GNU_SOURCE\n${HEADERS}void *idle(void *p) { return p; }\nint main(void) { ${body} }`,
  );
  return [...runUnderSeeds(image, {}, 1)];
}

describe('the seeds that recorded programs run under', () => {
  it('are one for a program that is alone and never waits', () => assert.equal(runsOf('puts("alone");').length, 1));

  const scheduled = {
    'a thread': 'pthread_t thread; pthread_create(&thread, NULL, idle, NULL);',
    'a child': 'fork();',
    'a signal': 'raise(SIGTERM);',
    'a timer': 'sleep(1);',
  };
  for (const [what, body] of Object.entries(scheduled))
    it(`are several for a program with ${what}`, () => assert.equal(runsOf(body).length, SEEDS_FOR_EVERY_POLICY));

  it('reach every policy', () => {
    const policiesOf = (length: number) => new Set(Array.from({ length }, (_, seed) => policyFor(seed).constructor));
    assert.deepEqual(policiesOf(SEEDS_FOR_EVERY_POLICY), policiesOf(100));
  });

  it('each give the notices of their run', () =>
    assert.deepEqual(runsOf('unshare(CLONE_NEWIPC);')[0].notices, ['notice.notModelled']));
});
