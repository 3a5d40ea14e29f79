/** Finds the program that a header or a file without `main` is part of, and asks the user if there are several. */
import * as vscode from 'vscode';
import { baseNameOf, message, textOf } from '../../common';
import type { ProgramAnswer } from '../../debug-adapter';
import type { Workers } from '../supervisor/workers';
import { editorUriOf, orMissing } from '../workspace/editor-files';
import { clientPathOf, keyOf } from '../workspace/locations';
import { plainlyDefinesMain } from './mentions';
import type { Recipe } from './settings';
import { filesOf } from './worker-files';

const CHOICES = 'programsByFile';
const NOTE_MILLISECONDS = 8000;

/** The path of the file with `main`, and then those that the linker would not find by itself. */
export type Sources = readonly string[];

async function textAt(file: vscode.Uri): Promise<string> {
  const document = vscode.workspace.textDocuments.find(({ uri }) => keyOf(uri) === keyOf(file));
  return document?.getText() ?? new TextDecoder().decode(await orMissing(vscode.workspace.fs.readFile(file)));
}

function labelOf([main]: Sources): string {
  return vscode.workspace.asRelativePath(editorUriOf(main));
}

export class ProgramFinder {
  constructor(
    private readonly memory: vscode.Memento,
    private readonly workers: Workers,
  ) {}

  /** Undefined if the user cancels. It throws if no program has the file. */
  async programOf(file: vscode.Uri, recipe: Recipe): Promise<Sources | undefined> {
    const programs = await this.programsWith(file, recipe);
    if (!programs) return [clientPathOf(file)];
    const remembered = programs.find(([main]) => main === this.choices[keyOf(file)]);
    const sources = programs.length === 1 ? programs[0] : (remembered ?? (await this.ask(file, programs)));
    const note = sources && message('program.chosen', { file: baseNameOf(file.path), program: labelOf(sources) });
    if (note) vscode.window.setStatusBarMessage(textOf(note), NOTE_MILLISECONDS);
    return sources;
  }

  /** Asks again. Where there is no choice, it returns the reason. */
  async chooseAgain(file: vscode.Uri, recipe: Recipe): Promise<string | undefined> {
    const programs = await this.programsWith(file, recipe);
    const name = baseNameOf(file.path);
    if (!programs) return textOf(message('program.itself', { file: name }));
    if (programs.length === 1) return textOf(message('program.only', { file: name, program: labelOf(programs[0]) }));
    await this.ask(file, programs);
    return undefined;
  }

  private get choices(): Record<string, string | undefined> {
    return this.memory.get(CHOICES, {});
  }

  private async ask(file: vscode.Uri, programs: readonly Sources[]): Promise<Sources | undefined> {
    const choice = await vscode.window.showQuickPick(
      programs.map((sources) => ({ label: labelOf(sources).replaceAll('$(', '\\$('), sources })),
      {
        title: textOf(message('program.choose', { file: baseNameOf(file.path) })),
        placeHolder: textOf(message('program.remembered')),
        ignoreFocusOut: true,
      },
    );
    if (choice) await this.memory.update(CHOICES, { ...this.choices, [keyOf(file)]: choice.sources[0] });
    return choice?.sources;
  }

  /** Undefined if the file is a program itself. */
  private async programsWith(file: vscode.Uri, recipe: Recipe): Promise<readonly Sources[] | undefined> {
    // Most launches are of such a file, and need no search.
    if (!file.path.endsWith('.h') && plainlyDefinesMain(await textAt(file))) return undefined;
    const answer = await this.search(file, recipe);
    if (answer.kind === 'unused') throw new Error(textOf(answer.why));
    return answer.kind === 'part' ? answer.programs : undefined;
  }

  private async search(file: vscode.Uri, { compilerArgs, folder }: Recipe): Promise<ProgramAnswer> {
    const root = vscode.workspace.getWorkspaceFolder(file)?.uri;
    // No program is going to run on what is copied for the search.
    const worker = this.workers.take({ files: { ...filesOf(folder), copiedInPart: () => undefined } });
    try {
      const query = { file: clientPathOf(file), compilerArgs, root: root && clientPathOf(root) };
      return await worker.channel.call('findPrograms', query);
    } finally {
      this.workers.giveBack(worker);
    }
  }
}
