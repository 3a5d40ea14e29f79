/** Everyday actions in a random order, at a random pace. `SEED` chooses them, and `ACTIONS` says how many. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { Random } from '../../kernel/state/random';
import { BOTH_HOSTS, describeInWorkbench, eventually, type Workbench } from './support';

const SEED = Number(process.env.SEED ?? 1);
const ACTIONS = Number(process.env.ACTIONS ?? 18);
const ACTIONS_PER_ROUND = 9;
const LONGEST_PAUSE = 700;
const FILE = 'daily.c';
const [, ...BODY] = readFileSync(join(__dirname, 'programs', FILE), 'utf8').split('\n');
const BROKEN = '@';

const squeezed = (text: string) => text.replace(/[^!-~]+/g, '');

class Student {
  private versions = 0;
  private words = 0;

  constructor(
    private readonly bench: Workbench,
    private readonly random: Random,
  ) {}

  private get page() {
    return this.bench.page;
  }

  private get editor() {
    return this.page.locator(`.editor-instance .monaco-editor[data-uri$="${FILE}"]`).first();
  }

  private get toolbar() {
    return this.page.locator('.debug-toolbar:visible');
  }

  /** The one in front. Under Node, a reload also opens a real shell. */
  private get terminal() {
    return this.page.locator('.terminal-split-pane .xterm:visible').last();
  }

  private terminalShows(squeezedText: RegExp) {
    return eventually(async () =>
      assert.match(squeezed(await this.terminal.locator('.xterm-rows').innerText()), squeezedText),
    );
  }

  /** Closes whatever asks a question. */
  private async waveAway() {
    if (await this.page.locator('.monaco-dialog-box, .quick-input-widget:visible').count())
      await this.bench.press('Escape');
  }

  private async focusEditor() {
    await this.waveAway();
    const tab = this.page.locator('.tab', { hasText: FILE }).first();
    if (await tab.count()) await tab.locator('.label-name').click({ timeout: 3000 });
    else await this.bench.open(FILE);
    await this.editor.and(this.page.locator('.focused')).waitFor({ timeout: 3000 });
  }

  /** The lines as they are drawn, without what the debugger adds to their ends. */
  private async lines() {
    const lines = await this.editor
      .locator('.view-line')
      .evaluateAll((all) =>
        all
          .sort((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top)
          .map((line) => line.textContent ?? ''),
      );
    return lines.map(squeezed).filter(Boolean);
  }

  /** The version in the editor, or nothing if the rest of the text is not as it should be. */
  private async version() {
    const [first = '', ...rest] = await this.lines();
    const body = BODY.map(squeezed).filter(Boolean);
    const isWhole = rest.length === body.length && rest.every((line, index) => line.startsWith(body[index]));
    return isWhole ? /^#defineVERSION(\d+|@)$/.exec(first)?.[1] : undefined;
  }

  /** A stop can move the cursor between two keys, and then the whole text is put right. */
  private write(version: string) {
    return eventually(async () => {
      await this.focusEditor();
      const isWhole = (await this.version()) !== undefined;
      for (const key of isWhole ? ['Control+Home', 'Shift+End'] : ['Control+A']) await this.bench.press(key);
      await this.page.keyboard.insertText([`#define VERSION ${version}`, ...(isWhole ? [] : BODY)].join('\n'));
      await this.editor
        .locator('.view-line', { hasText: `VERSION ${version}` })
        .first()
        .waitFor({ timeout: 3000 });
      assert.equal(await this.version(), version);
    });
  }

  private async press(key: string) {
    await eventually(() => this.focusEditor());
    await this.bench.press(key);
  }

  /** A button that is not there, or goes away, is simply not pressed. */
  private async tryButton(label: string) {
    await this.waveAway();
    const button = this.page.locator(`.action-label[aria-label^="${label}"]:not(.disabled):visible`).first();
    if (await button.count()) await button.click({ timeout: 2000 }).catch(() => undefined);
  }

  private async reload() {
    this.page.once('dialog', (dialog) => dialog.accept());
    await this.page.reload({ waitUntil: 'commit' });
    this.page.removeAllListeners('dialog');
    await this.page.locator('.monaco-workbench .statusbar-item').first().waitFor();
    await this.bench.open(FILE);
  }

  readonly actions: Record<string, () => Promise<unknown>> = {
    edit: () => this.write(String(++this.versions)),
    'break the build': () => this.write(BROKEN),
    save: () => this.press('Control+S'),
    F5: () => this.press('F5'),
    Run: () => this.press('Control+F5'),
    Restart: () => this.tryButton('Restart'),
    Stop: () => this.press('Shift+F5'),
    Pause: () => this.tryButton('Pause'),
    'Step Over': () => this.tryButton('Step Over'),
    'Step Back': () => this.tryButton('Step Back'),
    breakpoint: async () => {
      await this.press('Control+Home');
      for (const key of [...Array(4).fill('ArrowDown'), 'F9']) await this.bench.press(key);
    },
    'close a terminal': () => this.tryButton('Kill'),
    'open a terminal': async () => {
      await this.waveAway();
      await this.bench.command('Sysglass: New Terminal');
    },
    'reload the window': () => this.reload(),
  };

  /** Every action comes up as often as the others, apart from F5 and editing, which are what one does most. */
  *plan(): Generator<string> {
    for (;;) {
      const names = [...Object.keys(this.actions), 'F5', 'F5', 'Restart', 'edit'];
      while (names.length > 0) yield names.splice(this.random.below(names.length), 1)[0];
    }
  }

  async act(name: string) {
    await this.actions[name]();
    await delay(this.random.below(LONGEST_PAUSE));
  }

  private async removeBreakpoints() {
    if (await this.editor.locator('[class*="codicon-debug-breakpoint"]').count())
      await this.bench.command('Remove All Breakpoints');
  }

  private async stopAll() {
    await eventually(async () => {
      await this.focusEditor();
      await this.bench.press('Shift+F5');
      await this.toolbar.waitFor({ state: 'hidden', timeout: 3000 });
    });
  }

  /** The word is new, so no terminal of an earlier run can show the answer. */
  async runsCurrentText() {
    await eventually(() => this.focusEditor());
    if (!/\d/.test((await this.version()) ?? '')) await this.write(String(++this.versions));
    const version = await this.version();
    await this.stopAll();
    await this.removeBreakpoints();
    await this.press('F5');
    await this.toolbar.waitFor();
    await this.terminalShows(/^word\?$/);
    const word = `word${++this.words}`;
    await this.terminal.click();
    await this.page.keyboard.type(`${word}\n`);
    await this.terminalShows(new RegExp(`version${version}got${word}\\b`));
    await this.page.locator('.debug-call-stack', { hasText: 'main (returned)' }).waitFor();
    await this.page.keyboard.type('ahead\n');
    assert.equal(await this.version(), version, 'keys that were typed ahead stay out of the source');
  }
}

describeInWorkbench(
  'the daily loop',
  BOTH_HOSTS,
  (bench) => {
    it(`runs the current text after each round of random actions (seed ${SEED})`, async function () {
      this.timeout(0);
      const student = new Student(bench(), new Random(SEED));
      const plan = student.plan();
      const done: string[] = [];
      await bench().open(FILE);
      try {
        while (done.length < ACTIONS) {
          done.push(plan.next().value);
          await student.act(done.at(-1)!);
          if (done.length % ACTIONS_PER_ROUND === 0 || done.length === ACTIONS) await student.runsCurrentText();
        }
      } catch (cause) {
        throw new Error(`after ${done.length} actions, the last being: ${done.slice(-ACTIONS_PER_ROUND).join(', ')}`, {
          cause,
        });
      }
    });
  },
  { isOwn: true },
);
