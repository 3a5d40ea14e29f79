/** The same options, through each of the four users of the parser. Expected output is gcc's. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { closeSessions, Session } from '../debug-adapter/support';
import { startServer } from '../language-server/client';
import { folderWith, sysglass } from '../support/cli';
import { outcomeOf, projectFiles, readAnswers, wordsOf } from './gcc-options/answers';
import { EVERYTHING, SEARCH } from './gcc-options/cases';

const { builds } = readAnswers();
const FILES = {
  ...projectFiles(),
  'name.c': '#include <stdio.h>\nint main(int count, char **words) { puts(words[0]); }',
  'overrun.c': '#include <stdlib.h>\nint main(void) { char *p = malloc(4); p[4] = 1; free(p); }',
  'unused.c': 'int main(void) { int n; }',
};

describe("gcc's options on the command line", () => {
  const folder = folderWith(FILES);
  const command = (line: string) => sysglass(folder, wordsOf(line));

  for (const line of [EVERYTHING, SEARCH]) {
    it(`are honoured by run and trace in: ${line}`, () => {
      for (const { stdout, status } of [command(`run ${line}`), command(`trace -o trace.txt ${line}`)])
        assert.equal(outcomeOf(stdout, status!), builds[line]);
    });
  }

  it("leave trace's own letters to it", () => {
    const traced = (flags: string) => {
      command(`trace -static -fcommon -std=c99 ${flags} name.c`);
      return readFileSync(join(folder, 'out'), 'utf8');
    };
    assert.match(traced('-f -s 5 -e trace=write -o out'), /^\d+ +write\(1, "\/home"\.\.\., 20\) += 20\n\d+ +\+\+\+/);
    assert.match(traced('-s2 -fy -ewrite -oout'), /^\d+ +write\(1<[^\n]*>, "\/h"\.\.\./);
    assert.match(traced('-fc -fo out'), /^% time/);
  });

  it('are not looked for in the value of one of our own', () => {
    command('check --report -out.json name.c');
    assert.deepEqual(JSON.parse(readFileSync(join(folder, '-out.json'), 'utf8')).findings, []);
  });

  it('name the program with -o', () => {
    assert.equal(command('run -o build/hello name.c').stdout, '/home/user/bin/hello\n');
  });

  it('fail a build with -Werror, and are refused with status 125', () => {
    const endings = ['-Werror', '-W all -Werror', '-m32', '--pedantic -j', '-c', '-isystem'].map((words) => {
      const { status, stderr } = command(`run unused.c ${words}`);
      return `${status} ${stderr.split('\n')[0]}`;
    });
    assert.deepEqual(endings, [
      '0 ',
      "125 unused.c:1:22: error: unused variable 'n' [-Werror=unused-variable]",
      "125 sysglass: '-m32' is not modelled by Sysglass: its machine is Linux on x86-64, with the usual ABI",
      "125 sysglass: unrecognized command-line option '-j'",
      "125 sysglass: '-c' makes no program to run",
      "125 sysglass: missing argument to '-isystem'",
    ]);
  });

  it('turn checking on with -fsanitize=', () => {
    assert.equal(command('run overrun.c').stderr, '');
    for (const name of ['run', 'trace'])
      assert.match(command(`${name} -fsanitize=address,undefined overrun.c`).stderr, /out-of-bounds/);
  });

  it('are repeated in the line that replays an exploration', () => {
    const [, replay] = /Replay one with: sysglass (.*)/.exec(command(`explore --runs 1 ${EVERYTHING}`).stdout)!;
    assert.equal(outcomeOf(command(replay.replace('SEED', '0')).stdout, 0), builds[EVERYTHING]);
  });
});

describe("gcc's options in the guest", () => {
  const folder = folderWith(FILES);
  const shell = (text: string, ...options: string[]) => sysglass(folder, ['shell', ...options, '--', '-c', text]);

  for (const line of [EVERYTHING, SEARCH]) {
    it(`are honoured, and kept in an object file, in: ${line}`, () => {
      const { stdout, stderr } = shell(
        `cc ${line} && ./a.out; cc -c -o kept.o ${line} && rm *.h */*.h && cc kept.o && ./a.out`,
      );
      const expected = builds[line].replace(/exit 0$/, '');
      assert.deepEqual([stdout, stderr], [expected + expected, '']);
    });
  }

  it('take paths from the current folder', () => {
    const { stdout } = shell('cd angle; cc -include ../forced.h -imacros macros.h -E ../inline-too.c');
    assert.match(stdout, /^int forced = 5;\s+int pick/);
  });

  it('keep -fcommon and -fno-common in object files', () => {
    const link = (option: string) => shell(`cc -c ${option} tentative*.c && cc tentative*.o && ./a.out`);
    assert.deepEqual([link('-fcommon').status, link('-fcommon').stderr, link('-fno-common').status], [4, '', 1]);
  });

  it('make nothing under -Werror, and name what is refused or unknown', () => {
    const { stdout, stderr } = shell(
      'cc -c -Wall -Werror unused.c 2>/dev/null; echo $? *.o; cc -S name.c; cc -Wnonsense name.c',
    );
    assert.equal(stdout, '1 *.o\n');
    assert.match(stderr, /^cc: error: '-S' is not modelled.*\ncc: warning: gcc 12 would refuse '-Wnonsense'.*\n$/);
  });

  it('check with -fsanitize= if the machine does, and else say that it does not', () => {
    const text = 'cc -fsanitize=address overrun.c && ./a.out';
    assert.match(shell(text).stderr, /^sysglass: -fsanitize= finds nothing here[^\n]*\n$/);
    assert.match(shell(text, '-fsanitize=address').stderr, /^[^\n]*out-of-bounds/);
  });
});

describe("gcc's options in a launch", () => {
  afterEach(closeSessions);

  async function launch(line: string) {
    const folder = folderWith(FILES);
    const compilerArgs = wordsOf(line);
    const session = await Session.open({});
    await session.launch({ program: join(folder, compilerArgs.pop()!), compilerArgs });
    await session.go('configurationDone');
    return session;
  }

  for (const line of [EVERYTHING, SEARCH]) {
    it(`are honoured in: ${line}`, async () => {
      const session = await launch(line);
      assert.equal(outcomeOf(session.output('stdout'), session.bodies('exited')[0].exitCode), builds[line]);
    });
  }

  it('fail it with the reason', async () => {
    await assert.rejects(launch('-Wall -Werror unused.c'), /unused variable 'n' \[-Werror=unused-variable\]/);
    await assert.rejects(launch('-fopenmp unused.c'), /"compilerArgs": '-fopenmp' is not modelled/);
  });

  it('turn checking on with -fsanitize=', async () => {
    const session = await launch('-fsanitize=address overrun.c');
    assert.equal(session.bodies('findings').at(-1).findings[0].kind, 'out-of-bounds');
  });

  it("hold for the debugger's expressions", async () => {
    const session = await Session.run('int main(void) {\n  return 0; // @stop\n}', ['stop'], {
      compilerArgs: ['-funsigned-char', '-ftrapv'],
    });
    const [{ id: frameId }] = (await session.request('stackTrace', { threadId: session.stop.threadId })).stackFrames;
    assert.equal((await session.request('evaluate', { expression: '(char)200 + 1', frameId })).result, '201');
  });
});

describe("gcc's options in the language server", () => {
  let server: Awaited<ReturnType<typeof startServer>>;
  before(async () => (server = await startServer(folderWith(FILES))));
  after(() => server.stop());

  async function problems(line: string, text: string) {
    await server.configure({ compilerArgs: wordsOf(line) });
    return (await server.open(text)).problems.map(({ severity, message }) => `${severity} ${message}`);
  }

  it('decide what the text means', async () => {
    const text = `#include <sloppy.h>\nenum e { E };\n_Static_assert((char)-1 > 0 && sizeof(enum e) == 1 && FORCED == 7 && N == 2, "");`;
    const line = '-funsigned-char -fshort-enums -isystem system -include forced.h -imacros angle/macros.h -U N -D N=2';
    assert.deepEqual(await problems(line, text), []);
    assert.deepEqual(await problems(`${line} -fsigned-char`, text), ['1 static assertion failed: ""']);
  });

  it('hide warnings, and make them errors only where the build would fail', async () => {
    const shown = [];
    for (const line of ['', '-Werror', '-Wall -Werror', '-Wno-unused-variable', '-w'])
      shown.push(await problems(line, FILES['unused.c']));
    const unused = "unused variable 'n'";
    assert.deepEqual(shown, [[`2 ${unused}`], [`2 ${unused}`], [`1 ${unused}`], [], []]);
  });

  it('stay in force beside one that is refused, which is named', async () => {
    assert.deepEqual(await problems('-j -DN=1', 'int n = N;'), [
      "2 In the setting sysglass.compilerArgs: unrecognized command-line option '-j'",
    ]);
  });
});
