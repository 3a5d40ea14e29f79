import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BOTH_HOSTS, describeInWorkbench, eventually, type Workbench } from './support';

const PROGRAM = readFileSync(join(__dirname, 'typed-program.txt'), 'utf8');
const BETWEEN_KEYS = 10;
const TAB_WIDTH = 4;
const KEY_NAMES = new Map(Object.entries({ '\t': 'Tab', '\n': 'Enter' }));
/** A person's pause, in which a list would open. No condition can tell that none is coming. */
const PAUSE = 500;

/** The whole text, of which the screen may show only a part. */
async function textOf(editor: Workbench) {
  await editor.press('ControlOrMeta+A');
  const copied = await editor.page.evaluateHandle(() => {
    const texts: string[] = [];
    window.addEventListener('copy', (event) => texts.push(event.clipboardData!.getData('text/plain')), { once: true });
    return texts;
  });
  await editor.press('ControlOrMeta+C');
  return (await copied.jsonValue())[0].replaceAll('\r\n', '\n');
}

function suggestion(editor: Workbench, label: string) {
  return editor.page.locator('.suggest-widget.visible .monaco-list-row', { hasText: label }).first();
}

/** Opens an empty file, and waits until the server answers. */
async function startTyping(editor: Workbench) {
  await editor.open('empty.c');
  await eventually(async () => {
    await editor.press('ControlOrMeta+A');
    await editor.page.keyboard.type('#include <stdio.h>\nint size = BUFS');
    await suggestion(editor, 'BUFSIZ').waitFor({ timeout: 3000 });
  });
  await editor.press('Escape');
  await editor.press('ControlOrMeta+A');
  await editor.press('Delete');
}

/**
 * The editor closes brackets and indents only if it has had the time to colour the line. So what it adds is taken away,
 * which is easy while the cursor is at the end of the file.
 */
async function typeText(editor: Workbench, text: string) {
  const removeUpTo = (key: string) => editor.press(`Shift+${key}`).then(() => editor.press('Delete'));
  // On a blank line, Tab may jump to the indentation that the editor expects. After a brace, that is the next stop.
  const keys = text.replace(/(\{\n *) {4}/g, '$1\t');
  let previous = '';
  for (const key of keys) {
    if (/[\t\n]/.test(key) && /[\w.>/]/.test(previous)) await editor.page.waitForTimeout(PAUSE);
    await editor.page.keyboard.press(KEY_NAMES.get(key) ?? key, { delay: BETWEEN_KEYS });
    if (key === '\n') await removeUpTo('Home');
    if ('({"'.includes(key)) await removeUpTo('End');
    previous = key;
  }
}

/** Tab gives spaces up to the next stop. */
function withTabsExpanded(text: string) {
  return text.replace(/^(.*)\t/gm, (_, before: string) => before + ' '.repeat(TAB_WIDTH - (before.length % TAB_WIDTH)));
}

describeInWorkbench(
  'typing',
  BOTH_HOSTS,
  (bench) => {
    it('leaves exactly the program that was typed, with pauses and plain Enter', async () => {
      const editor = bench();
      await startTyping(editor);
      await typeText(editor, PROGRAM);
      assert.equal(await textOf(editor), withTabsExpanded(PROGRAM));
    });

    it('takes a suggestion with Tab, or with Enter once it is chosen, and adds its header', async () => {
      const editor = bench();
      await startTyping(editor);
      await typeText(editor, '#include <sys/sta');
      await suggestion(editor, 'sys/stat.h').waitFor();
      await editor.press('Tab');
      await typeText(editor, '\nvoid f(struct stat *s) {\n    s->st_mti');
      await suggestion(editor, 'st_mtime').waitFor();
      for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await editor.press(key);
      await typeText(editor, ' = getpp');
      await suggestion(editor, 'getppid').waitFor();
      await editor.screenshot('completion');
      await editor.press('Tab');
      assert.equal(
        await textOf(editor),
        '#include <sys/stat.h>\n#include <unistd.h>\nvoid f(struct stat *s) {\n    s->st_mtime = getppid',
      );
    });
  },
  { slowIn: 'node' },
);
