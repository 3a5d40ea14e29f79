import { existsSync } from 'node:fs';
import { message, namesOf, printable, textOf } from '../common';
import { workingFolderChanges, type ChangedFile } from '../kernel';
import type { Run } from '../machine';
import { isTerminal } from './is-terminal';
import { output } from './output';
import { saveChanges } from './save';

const [YES, NO] = [/^y(es)?$/i, /^no?$/i];

/** Gives the line that the user types, or nothing for Ctrl-D and Ctrl-C. */
type Ask = (prompt: string) => Promise<string | undefined>;

/** The Ctrl-D that ends a shell is easily pressed twice, so one more does not count as an answer. */
async function insist(ask: Ask, question: string): Promise<string | undefined> {
  const prompt = `sysglass: ${question} `;
  const first = await ask(prompt);
  if (first === undefined) output.say(textOf(message('save.answer')));
  return (first ?? (await ask(prompt)))?.trim();
}

/** Sees to it that the files which a run has written are saved, or at least not lost in silence. */
export class Keeper {
  hasFailed = false;
  private isSettled = false;

  /** `folder` is that of `--save`. */
  constructor(
    private readonly run: Run,
    private readonly folder: string | undefined,
  ) {}

  /** Programs are left out, since they can be built again. */
  private writtenFiles(): ChangedFile[] {
    return workingFolderChanges(this.run.kernel)
      .filter((change) => change.kind === 'file')
      .filter(({ isProgram }) => !isProgram);
  }

  private saveTo(folder: string): string[] {
    const { saved, problems, hasFailed } = saveChanges(this.run.kernel, folder);
    this.hasFailed = hasFailed;
    for (const problem of problems) output.say(printable(problem));
    return saved;
  }

  /** Saves, or names what is lost. It needs nobody to answer, and does nothing the second time. */
  settle(): void {
    if (this.isSettled) return;
    this.isSettled = true;
    if (this.folder !== undefined) return void this.saveTo(this.folder);
    const paths = isTerminal(2) ? this.writtenFiles().map(({ path }) => path) : [];
    if (paths.length > 0) output.say(textOf(message('save.hint', { names: namesOf(paths), count: paths.length })));
  }

  /** For a shell, whose work cannot be had by running it again. */
  async offer(ask: Ask): Promise<void> {
    const files = this.folder === undefined ? this.writtenFiles() : [];
    if (files.length === 0) return;
    const paths = files.map(({ path }) => path);
    const replaced = files.filter(({ path, isContested }) => !isContested && existsSync(path)).map(({ path }) => path);
    if (replaced.length > 0) output.say(textOf(message('save.wouldReplace', { names: namesOf(replaced) })));
    const question = `${textOf(message('save.question', { names: namesOf(paths), count: paths.length }))} [y/n]`;
    let answer: string | undefined;
    do answer = await insist(ask, question);
    while (answer !== undefined && !YES.test(answer) && !NO.test(answer));
    let folder = answer !== undefined && YES.test(answer) ? '.' : undefined;
    while (folder !== undefined) {
      const saved = this.saveTo(folder);
      if (saved.length > 0) output.say(textOf(message('save.saved', { names: namesOf(saved) })));
      answer = this.hasFailed ? await insist(ask, textOf(message('save.elsewhere'))) : undefined;
      folder = answer === undefined || NO.test(answer) ? undefined : answer || folder;
    }
    this.isSettled = true;
  }
}
