/** Runs inside the extension host, which may be a worker: so no Node API, not even `assert`. */
import type { DebugProtocol } from '@vscode/debugprotocol';
import * as vscode from 'vscode';

function equal(actual: unknown, expected: unknown) {
  const [got, wanted] = [actual, expected].map((value) => JSON.stringify(value));
  if (got !== wanted) throw new Error(`got ${got} instead of ${wanted}`);
}

const folder = vscode.workspace.workspaceFolders![0];
const fileAt = (name: string) => vscode.Uri.joinPath(folder.uri, name);

/** Launches, and gives the program's output once the session has stopped or ended. */
async function launch(attributes: object) {
  let output = '';
  let tracking: vscode.Disposable;
  const halted = new Promise<vscode.DebugSession>((resolve) => {
    tracking = vscode.debug.registerDebugAdapterTrackerFactory('sysglass', {
      createDebugAdapterTracker: (session) => ({
        onDidSendMessage({ event, body }: DebugProtocol.Event) {
          if (event === 'output' && body.category === 'stdout') output += body.output;
          if (event === 'stopped' || event === 'terminated') resolve(session);
        },
      }),
    });
  });
  const configuration = { type: 'sysglass', request: 'launch', name: 'test', console: 'output', ...attributes };
  equal(await vscode.debug.startDebugging(folder, configuration, { suppressSaveBeforeStart: true }), true);
  const session = await halted;
  tracking!.dispose();
  return { session, output };
}

describe('inside the extension host', () => {
  afterEach(async () => {
    await vscode.debug.stopDebugging();
    vscode.debug.removeBreakpoints(vscode.debug.breakpoints);
    await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
  });

  it('registers every command that it declares', async () => {
    const extension = vscode.extensions.getExtension('sysglass.sysglass')!;
    await extension.activate();
    const registered = await vscode.commands.getCommands();
    const declared: { command: string }[] = extension.packageJSON.contributes.commands;
    equal(
      declared.filter(({ command }) => !registered.includes(command)),
      [],
    );
  });

  it('builds with a sibling and a header from outside the working folder, and reads a data file', async () => {
    const { output } = await launch({ program: 'project/src/main.c', args: ['last'] });
    equal(output, 'from the header 42 last\n');
  });

  it('expands ${workspaceFolder}, and stops in a second source file', async () => {
    const twice = fileAt('project/src/twice.c');
    vscode.debug.addBreakpoints([new vscode.SourceBreakpoint(new vscode.Location(twice, new vscode.Position(3, 0)))]);
    const { session } = await launch({ program: '${workspaceFolder}/project/src/main.c' });
    const { stackFrames } = await session.customRequest('stackTrace', { threadId: 2 });
    const [{ line, source }] = stackFrames;
    equal([line, source.path.replaceAll('\\', '/').endsWith('/project/src/twice.c')], [4, true]);
  });

  it('builds the text of a header that is not saved', async () => {
    const editor = await vscode.window.showTextDocument(fileAt('project/include/greeting.h'));
    await editor.edit((edit) => edit.replace(editor.document.lineAt(0).range, '#define GREETING "не сохранено"'));
    const { output } = await launch({ program: 'project/src/main.c', args: ['x'] });
    equal(output, 'не сохранено 42 x\n');
  });

  it('runs an untitled document', async () => {
    const content = '#include <stdio.h>\nint main(void) { puts("untitled"); }\n';
    await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ language: 'c', content }));
    equal((await launch({})).output, 'untitled\n');
  });

  it('opens an example that the workspace lacks, and runs it', async () => {
    await vscode.workspace.fs.delete(fileAt('09-fork-shares-offset.c'));
    await vscode.commands.executeCommand('sysglass.openExample', '09-fork-shares-offset.c');
    equal((await launch({})).output.split('\n')[1], 'parent, child, parent again');
  });

  it('gives each of several programs a terminal', async () => {
    const programs = [{ program: '01-open-and-write.c' }, { program: '02-seek-and-holes.c' }];
    await launch({ programs, console: 'terminal' });
    equal(
      vscode.window.terminals.map(({ name }) => /\d\d/.exec(name)?.[0]),
      ['01', '02'],
    );
  });
});
