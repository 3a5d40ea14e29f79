import assert from 'node:assert/strict';
import { Random } from '../../kernel/state/random';
import { choices, derive, FUZZ_DECLARATIONS, FUZZ_LOCALS, fuzzSeeds, mutate, WILD_EXPRESSIONS } from '../support/fuzz';
import { closeSessions, Session } from './support';

const ROUNDS_PER_SESSION = 1000;
/** Nothing here overflows a signed type, divides by zero or shifts too far. */
const SOUND_EXPRESSIONS = {
  E: choices(`n  u  c  flag  color  head.low  head.next->key  grid[0][0]  word[1]  both.bytes[7]  -1  255u  0x80000000
    (<E> <O> <E>)  (<E> <O> <E>)  ((unsigned long)<E> <A> <E>)  ((short)<E> <A> (char)<E>)  (<E> / ((<E> & 7) + 1))
    (<E> % -3)  (<E> >> (<E> & 31))  ((unsigned)<E> << (<E> & 31))  (!<E>)  (~<E>)  (-(unsigned)<E>)  ((<T>)<E>)
    (<E> ? <E> : <E>)  sizeof(<E> + 0)  (&table[<E> & 31] - p)  (long)(<R> * 1000)  (<R> < <E>)`),
  R: choices('d  f  0.1f  both.real  (float)(char)<E>  (<R> <A> <R>)  (<R> / 3)  (-<R>)'),
  O: choices('&  |  ^  <  >=  ==  !=  &&  ||'),
  A: choices('+  -  *'),
  T: choices('_Bool  char  unsigned char  short  unsigned short  int  unsigned  long  unsigned long'),
};

async function stoppedAfter(statements: string) {
  const main = `int main(int argc, char **argv) {\n${FUZZ_LOCALS}${statements}\nreturn 0; // @end\n}`;
  const session = await Session.run(FUZZ_DECLARATIONS + main, ['end']);
  const [{ id: frameId }] = await session.frames();
  return { session, frameId };
}

function* sessionsOf(seeds: number[]) {
  while (seeds.length > 0) yield seeds.splice(0, ROUNDS_PER_SESSION);
}

describe('dap: random expressions', function () {
  this.timeout(0);
  afterEach(closeSessions);

  it('have the value that the program computes', async () => {
    for (const seeds of sessionsOf(fuzzSeeds(200))) {
      const texts = seeds.map((seed) => derive(SOUND_EXPRESSIONS, '(long)<E>', new Random(seed), 3));
      const prints = texts.map((text) => `printf("%ld\\n", ${text});\n`).join('');
      const { session, frameId } = await stoppedAfter(`${prints}fflush(stdout);`);
      const printed = session.output().split('\n');
      for (const [index, expression] of texts.entries()) {
        const { result } = await session.request('evaluate', { expression, frameId });
        assert.equal(result, printed[index], `seed ${seeds[index]}: ${expression}`);
      }
      await closeSessions();
    }
  });

  it('can be shown, opened and assigned, or are refused with a reason', async () => {
    for (const seeds of sessionsOf(fuzzSeeds(1000))) {
      const { session, frameId } = await stoppedAfter('');
      let answered = 0;
      for (const seed of seeds) {
        const random = new Random(seed);
        const sound = derive(WILD_EXPRESSIONS, '<E>', random, 1 + random.below(3));
        const expression = random.below(8) ? sound : mutate(sound, random);
        const value = derive(WILD_EXPRESSIONS, '<E>', random, 2);
        try {
          const context = random.below(2) ? 'repl' : 'watch';
          const { variablesReference } = await session.request('evaluate', { expression, frameId, context });
          answered++;
          if (variablesReference) await session.variables(variablesReference, { count: 3 });
          await session.request('setExpression', { expression, value, frameId });
        } catch (error) {
          assert.doesNotMatch((error as Error).message, /Internal error/, `seed ${seed}: ${expression} := ${value}`);
        }
      }
      assert.ok(answered >= Math.floor(seeds.length / 10), `only ${answered} had a value`);
      await closeSessions();
    }
  });
});
