import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, sysglass } from '../support/cli';

const HEADERS = ['errno', 'fcntl', 'stdio', 'stdlib', 'string', 'time', 'unistd', 'sys/ptrace', 'sys/wait']
  .map((name) => `#include <${name}.h>\n`)
  .join('');
/** The body starts on line 11. */
const program = (body: string) => `${HEADERS}int main(int argc, char **argv) {\n${body}\n}\n`;

function command(body: string, [name, ...options]: string[], input?: string) {
  const folder = folderWith({ 'main.c': program(body) });
  return { folder, ...sysglass(folder, [name, 'main.c', ...options], input) };
}

const jsonIn = (folder: string, name: string) => JSON.parse(readFileSync(join(folder, name), 'utf8'));

describe('sysglass run', () => {
  it('passes arguments, input, the environment, the user and the time, and exits as the program does', () => {
    const body =
      'printf("%s %s %c %s %d %ld %d", argv[0], argv[1], getchar(), getenv("K"), getuid(), time(0), N); fputs("e", stderr); return 7;';
    const options = [
      '-DN=3',
      '-std=gnu99',
      '-Wall',
      '-O2',
      '-g',
      '-pthread',
      '-lm',
      '-lsocket',
      '-lnsl',
      '-lgen',
      '--env',
      'K=V',
      '--user',
      'alice',
      '--time',
      '1000',
    ];
    const { stdout, stderr, status } = command(body, ['run', ...options, '--', '-g'], 'x');
    assert.deepEqual([stdout, stderr, status], ['/home/user/bin/main -g x V 1001 1000 3', 'e', 7]);
  });

  it('fails after what a sanitizer would report, and after nothing else', () => {
    const statusOf = (body: string, flag: string) => command(body, ['run', flag]).status;
    const overrun = 'char *p = malloc(1); p[1] = 0; free(p);';
    assert.equal(statusOf(overrun, '-fsanitize=address,undefined'), 1);
    assert.equal(statusOf(overrun, '-fsanitize=leak'), 0);
    assert.equal(statusOf('printf("twice"); if (fork()) wait(0);', '-fsanitize=address'), 0);
  });

  const ENDINGS: [string, string[], number, RegExp][] = [
    ['return missing;', [], 125, /^main.c:11:8: error: 'missing' undeclared/],
    ['', ['--seed', 'x'], 125, /whole number/],
    ['', ['--user', 'carol'], 125, /The users are/],
    ['', ['other.c'], 125, /other.c: error: No such file/],
    ['for (;;);', ['--timeout', '0.2'], 124, /timed out/],
    ['int p[2]; pipe(p); read(p[0], p, 1);', [], 124, /deadlock: pid 2 waits .* holds itself/],
    ['*(int *)0 = 0;', [], 139, /SIGSEGV .* at main.c:11/],
    ['if (fork() == 0) for (;;) sleep(1);', [], 0, /pid 3 main was still there/],
    [
      'ptrace(0, 0, 0, 0); ptrace(0, 0, 0, 0); return errno;',
      [],
      38,
      /^sysglass: main.c:11: ptrace is not modelled[^\n]*\n$/,
    ],
    ['sleep(600);', [], 0, /^$/],
    ['while (fork() >= 0); _exit(errno);', [], 11, /was killed\nsysglass: so were \d+ more\n$/],
    ['while (malloc(1 << 20)); return errno;', [], 12, /^$/],
  ];
  for (const [body, options, status, message] of ENDINGS) {
    it(`exits ${status} for ${body || options.join(' ')}`, () => {
      const result = command(body, ['run', ...options]);
      assert.match(result.stderr, message);
      assert.equal(result.status, status);
    });
  }

  it('builds a child on demand, from a path with spaces, with CRLF lines and a guessed encoding', () => {
    const child = Buffer.from(
      'int main(void) {\r\n  puts("\xcf\xf0\xe8\xe2\xe5\xf2"); // \\\r\n no code\r\n}',
      'latin1',
    );
    const folder = folderWith({ 'моя папка/main.c': program('execl("./child", "child", NULL);'), 'child.c': child });
    assert.equal(sysglass(folder, ['run', 'моя папка/main.c']).stdout, 'Привет\n');
    assert.match(sysglass(folder, ['run', 'child.c']).stderr, /child.c: note: not UTF-8, so read as windows-1251/);
  });

  it('changes no host file, reads none outside the folder, and saves only when asked', () => {
    const body = `printf("%d %d", open("link", O_RDONLY), open("../secret", O_RDONLY));
      write(open("kept", O_WRONLY | O_TRUNC), "new", 3); close(creat("made", 0644)); unlink("main.c");`;
    const outer = folderWith({ secret: 's', 'work/main.c': program(body), 'work/kept': 'old' });
    const folder = join(outer, 'work');
    symlinkSync(join(outer, 'secret'), join(folder, 'link'));
    assert.equal(sysglass(folder, ['run', 'main.c', '--save', '../saved']).stdout, '-1 -1');
    assert.deepEqual(
      [
        readFileSync(join(folder, 'kept'), 'utf8'),
        existsSync(join(folder, 'main.c')),
        existsSync(join(folder, 'made')),
      ],
      ['old', true, false],
    );
    assert.deepEqual(
      [readdirSync(join(outer, 'saved')), readFileSync(join(outer, 'saved', 'kept'), 'utf8')],
      [['kept', 'made'], 'new'],
    );
  });
});

describe('sysglass trace', () => {
  const PIPE =
    'int p[2]; char b[9]; pipe(p);\nif (fork() == 0) _exit(write(p[1], "hi\\n", 3));\nread(p[0], b, 9); wait(NULL); open("no", O_RDONLY);';

  it('has the format of strace -f', () => {
    const { stderr } = command(PIPE, ['trace']);
    for (const line of [
      /^execve\("\/home\/user\/bin\/main", \["\/home\/user\/bin\/main"\], .*\) = 0$/m,
      /^pipe2\(\[3, 4\], 0\) {24}= 0$/m,
      /^\[pid {5}2\] read\(3, {2}<unfinished \.\.\.>$/m,
      /^\[pid {5}3\] write\(4, "hi\\n", 3\) += 3$/m,
      /<\.\.\. read resumed>"hi\\n", 9\) += 3$/m,
      /^\[pid {5}3\] \+\+\+ exited with 3 \+\+\+$/m,
      /--- SIGCHLD \{si_signo=SIGCHLD, si_code=CLD_EXITED, si_pid=3, si_uid=1000, si_status=3, /,
      /^openat\(AT_FDCWD, "no", O_RDONLY\) += -1 ENOENT \(No such file or directory\)$/m,
    ])
      assert.match(stderr, line);
  });

  it('filters, names descriptors, cuts strings and writes to a file', () => {
    const { folder, stderr } = command(PIPE, ['trace', '-o', 'log', '-e', 'trace=write', '-y', '-s', '1']);
    assert.equal(stderr, '');
    assert.match(
      readFileSync(join(folder, 'log'), 'utf8'),
      /^3 {5}write\(4<pipe:\[\d+\]>, "h"\.\.\., 3\) += 3\n3 {5}\+\+\+ exited/,
    );
  });

  it('counts calls', () => assert.match(command(PIPE, ['trace', '-c']).stderr, / 1 {9}1 openat\n[^]* total\n$/));

  it("knows the user's line and the library call", () => {
    const lines = command('printf("x");\nfflush(stdout);', ['trace', '--json', '-e', 'write'])
      .stderr.trim()
      .split('\n');
    const { name, file, line, function: caller, result } = JSON.parse(lines[0]);
    assert.deepEqual([name, file, line, caller, result], ['write', 'main.c', 12, 'fflush', 1]);
  });

  it('gives the return from main as the line of what exit does', () => {
    const [flush] = command('printf("x");\nreturn 0;', ['trace', '--json', '-e', 'write']).stderr.split('\n');
    const { line, function: caller } = JSON.parse(flush);
    assert.deepEqual([line, caller], [12, 'exit']);
  });

  it('injects errors and short writes, and marks them', () => {
    const body = 'for (int i = 0; i < 4; i++) write(1, "abcd", 4);';
    const { stdout, stderr } = command(body, [
      'trace',
      '-e',
      'inject=write:error=ENOSPC:when=3',
      '-e',
      'inject=write:short=1:when=1',
    ]);
    assert.equal(stdout, 'aabcdabcd');
    assert.match(stderr, /= 1 \(INJECTED\)\n.*= 4\n.*= -1 ENOSPC \(No space left on device\) \(INJECTED\)\n.*= 4\n/);
  });

  it('injects EINTR only where Linux could give it', () => {
    const { stdout } = command(
      'char c; printf("%d ", (int)read(open("main.c", 0), &c, 1)); printf("%d", (int)read(0, &c, 1));',
      ['trace', '-e', 'inject=read:error=EINTR'],
    );
    assert.equal(stdout, '1 -1');
  });

  it('names what is wrong with an expression', () => {
    assert.match(command('', ['trace', '-e', 'trace=opne']).stderr, /invalid system call 'opne'/);
    assert.match(command('', ['trace', '-e', 'inject=write:error=EWHAT']).stderr, /'EWHAT' is no errno/);
  });
});

describe('sysglass check and explore', () => {
  it('exit 1 with a report when there are findings, and 0 whatever the status of a sound program', () => {
    const { folder, status, stderr } = command('char *p = malloc(1);\np[1] = 0;', ['check', '--report', 'r.json']);
    const [{ kind, locations }] = jsonIn(folder, 'r.json').findings;
    assert.deepEqual([status, kind, locations[0].file, locations[0].line], [1, 'out-of-bounds', 'main.c', 12]);
    assert.match(stderr, /^main.c:12: out-of-bounds: /);
    assert.equal(command('return 3;', ['check']).status, 0);
  });

  it('explore gives the whole command that replays a run', () => {
    const options = ['--runs', '1', '--time', '5', '-DN=1', '--user', 'bob', '--env', 'K=a b', '--', "it's"];
    assert.equal(
      command('', ['explore', ...options])
        .stdout.trimEnd()
        .split(': ')
        .at(-1),
      `sysglass run --seed SEED --time 5 -D N=1 --user bob --env 'K=a b' main.c -- 'it'\\''s'`,
    );
  });

  it('explore lists outcomes with seeds that run replays', () => {
    const body = 'char c = getchar(); write(1, fork() ? &c : "b", 1); wait(NULL);';
    const { folder, stdout, status } = command(body, ['explore', '--runs', '60', '--report', 'r.json'], 'a');
    const { outcomes, findings } = jsonIn(folder, 'r.json');
    assert.deepEqual(
      [status, findings, outcomes.map((each: { stdout: string }) => each.stdout).sort()],
      [0, [], ['ab', 'ba']],
    );
    assert.equal(outcomes[0].runs + outcomes[1].runs, 60);
    assert.match(stdout, /sampled/);
    for (const outcome of outcomes)
      assert.equal(sysglass(folder, ['run', 'main.c', '--seed', String(outcome.seed)], 'a').stdout, outcome.stdout);
  });
});
