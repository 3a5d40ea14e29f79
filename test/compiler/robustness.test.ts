import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Random } from '../../kernel/state/random';
import { programsIn } from '../../scripts/linux/program-file';
import { programs, ROOT, sourcesOf } from '../support/guest';

/** Raise it for a long run by hand. */
const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 300);

function mutate(text: string, random: Random) {
  const tokens = text.match(/\w+|"[^"\n]*"|\s+|[^]/g)!;
  for (let edits = 1 + random.below(3); edits > 0; edits--) {
    const other = tokens[random.below(tokens.length)];
    const at = random.below(tokens.length);
    tokens.splice(at, random.below(3), ...[[], [other], [` ${other} `], [tokens[at], tokens[at]]][random.below(4)]);
  }
  return tokens.join('');
}

describe('the compiler, given damaged programs', () => {
  it('gives a located error or a valid module, and never throws', function () {
    this.timeout(0);
    const texts = programsIn([join(ROOT, 'test/programs/language')]).map((file) => readFileSync(file, 'utf8'));
    for (let seed = 0; seed < ROUNDS; seed++) {
      const text = mutate(texts[seed % texts.length], new Random(seed));
      assert.doesNotThrow(() => {
        const { image, diagnostics } = programs.build(['main.c'], sourcesOf({ 'main.c': text }));
        assert.ok(
          image
            ? WebAssembly.validate(image.executable.wasm)
            : diagnostics.some(({ severity }) => severity === 'error'),
        );
      }, `seed ${seed}`);
    }
  });
});
