import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { identityOf } from '../../analysis';
import { message, textOf } from '../../common';
import { FINDINGS } from '../../common/messages/english/findings';
import type { Message, MessageArgument } from '../../common/messages/message';
import { filesUnder } from '../../scripts/build/object-cache';
import { programsIn } from '../../scripts/linux/program-file';
import { explorerOf } from '../support/check';
import { folderWith, sysglass } from '../support/cli';
import { ROOT } from '../support/guest';

const findingsIn = (name: string) => explorerOf(join(__dirname, 'programs', `${name}.c`))(0).findings;

/** The string arguments of a message, which are shown as they are in every language. */
function untranslatedIn(said: MessageArgument): string[] {
  if (typeof said !== 'object') return typeof said === 'string' ? [said] : [];
  return Object.values(said.args ?? {}).flatMap(untranslatedIn);
}

describe("a finding's messages", () => {
  it('have ids and arguments', () => {
    const [{ message: cause, advice, locations }] = findingsIn('bad-free-twice');
    assert.equal(cause.id, 'finding.freedTwice');
    assert.equal(cause.args!.function, 'free');
    assert.deepEqual((cause.args!.object as Message).args!.object, { id: 'object.heapBlock' });
    assert.deepEqual(
      [advice, ...locations.map(({ note }) => note)].map(({ id }) => id),
      ['advice.freedTwice', 'place.freed', 'place.firstFreed', 'place.allocated'],
    );
  });

  it('leave no words of ours in a string', () => {
    for (const file of programsIn([join(__dirname, 'programs')])) {
      const source = readFileSync(file, 'utf8');
      // Besides what the program spells: an address, a path, a signal, its own name, or its output in quotes.
      const isTheUsers = (text: string) => source.includes(text) || /^(0x|\/|SIG|"|pipe:)|^\w+$/.test(text);
      for (const { message: cause, advice, locations } of explorerOf(file)(0).findings) {
        const strings = [cause, advice, ...locations.map(({ note }) => note)].flatMap(untranslatedIn);
        assert.deepEqual(
          strings.filter((text) => !isTheUsers(text)),
          [],
          file,
        );
      }
    }
  });

  it('are in a report, beside the text that they make', () => {
    const folder = folderWith({ 'main.c': 'int main(void) {\n  int pair[2], at = 2;\n  pair[at] = 0;\n}\n' });
    sysglass(folder, ['check', '--report', 'report.json', 'main.c']);
    const [finding] = JSON.parse(readFileSync(join(folder, 'report.json'), 'utf8')).findings;
    const pair = { id: 'object.sized', args: { object: { id: 'object.local', args: { name: 'pair' } }, count: 8 } };
    assert.equal(finding.message, "this line writes just past the end of the local 'pair' of 8 bytes.");
    assert.deepEqual(finding.messageData, {
      id: 'finding.writeOutside',
      args: { actor: { id: 'actor.thisLine' }, where: { id: 'where.justPastEnd', args: { object: pair } } },
    });
    assert.deepEqual(finding.adviceData, { id: 'advice.outOfBounds' });
    assert.deepEqual(finding.locations, [
      { file: 'main.c', line: 3, note: 'accessed here', noteData: { id: 'place.accessed' } },
      { file: 'main.c', line: 2, note: 'declared here', noteData: { id: 'place.declared' } },
    ]);
  });

  it('have no part in its identity', () => {
    const [finding] = findingsIn('data-race-counter');
    const other = message('finding.nothingCanRun');
    const locations = finding.locations.map((place) => ({ ...place, note: other })).reverse();
    const reworded = { ...finding, message: other, advice: other, locations };
    assert.equal(identityOf(reworded), identityOf(finding));
  });

  it('name only the child that waitid waits for', () => {
    assert.match(textOf(findingsIn('deadlock-waitid')[0].message), /; pid 2 waits for pid 3 to end\.$/);
  });

  it('are all in use', () => {
    const folder = join(ROOT, 'analysis');
    const code = filesUnder(folder)
      .map((file) => readFileSync(join(folder, file), 'utf8'))
      .join();
    const unused = Object.keys(FINDINGS).filter((id) => !code.includes(`'${id}'`));
    assert.deepEqual(unused, []);
  });
});
