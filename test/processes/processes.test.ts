import assert from 'node:assert/strict';
import { StraceWriter } from '../../analysis/trace/strace-format';
import { Tracer } from '../../analysis/trace/tracer';
import type { Host } from '../../kernel';
import { boot, buildText, finish, programs, run } from '../support/guest';

const HEADERS = ['errno', 'signal', 'stdio', 'stdlib', 'string', 'sys/time', 'sys/wait', 'syslog', 'time', 'unistd'];

function program(body: string, before = '') {
  const includes = HEADERS.map((name) => `#include <${name}.h>\n`).join('');
  return buildText(`${includes}${before}\nint main(void) { setbuf(stdout, NULL); ${body} return 0; }`);
}

function folderOf(files: Record<string, string>): Host {
  const entry = (kind: 'file' | 'folder', size: number) => ({ kind, size, modified: 0, executable: false });
  return {
    list: () => Object.keys(files),
    stat: (path) => (path === '.' ? entry('folder', 0) : path in files ? entry('file', files[path].length) : undefined),
    read: (path) => Buffer.from(files[path], 'latin1'),
  };
}

describe('building on demand', () => {
  const RUN = `static void start(char *path) {
    if (fork() == 0) { execl(path, path, NULL); printf("%m\\n"); _exit(1); }
    wait(NULL);
  }`;
  const CHILD = '#include <stdio.h>\n#include "word.h"\nint main(void) { puts(WORD " from " __FILE__); }';
  const FILES = { 'child.c': CHILD, 'word.h': '#define WORD "hello"\n' };
  const runWith = (body: string, files: Record<string, string>) => run(program(body, RUN), { host: folderOf(files) });

  it('finds the source by any path, and names it as breakpoints do', () => {
    const { stdout } = runWith(
      'start("./child"); start("child.out"); chdir("/"); start("home/user/work/child");',
      FILES,
    );
    assert.equal(stdout, 'hello from child.c\n'.repeat(3));
  });

  it('builds once, and again when a header changes', () => {
    const change = 'FILE *header = fopen("word.h", "w"); fputs("#define WORD \\"bye\\"", header); fclose(header);';
    const image = program(`start("child"); start("child"); ${change} start("child");`, RUN);
    const { build } = programs;
    let builds = 0;
    programs.build = (...args) => (builds++, build.apply(programs, args));
    try {
      assert.match(run(image, { host: folderOf(FILES) }).stdout, /^hello.*\nhello.*\nbye/);
      assert.equal(builds, 2);
    } finally {
      programs.build = build;
    }
  });

  it('takes the source in place of a program built for the host', () => {
    const binary = '\x7fELF\x02\x01\x01';
    const { stdout, messages } = runWith('start("child"); start("other");', { ...FILES, child: binary, other: binary });
    assert.equal(stdout, 'hello from child.c\nExec format error\n');
    assert.match(messages, /other was built for another machine/);
  });

  it('tells the user why the source does not build', () => {
    const { stdout, messages } = runWith('start("child");', { 'child.c': 'int main(void) { return x; }' });
    assert.equal(stdout, 'No such file or directory\n');
    assert.match(messages, /child\.c:1:25: error/);
  });
});

describe('what cannot be tried on a real machine', () => {
  it('stops endless forking with EAGAIN, and lets kill(-1) clear up', () => {
    const { stdout } = run(
      program(`int count = 0;
        for (pid_t pid; (pid = fork()) >= 0; count++) if (pid == 0) pause();
        printf("%m after %d\\n", count);
        kill(-1, SIGTERM);
        while (wait(NULL) > 0) count--;
        printf("%d left\\n", count);`),
    );
    assert.equal(stdout, 'Resource temporarily unavailable after 4095\n0 left\n');
  });

  it('lets root set the date and the host name', () => {
    const body = `char name[9]; settimeofday(&(struct timeval){86400}, NULL);
      sethostname("lab", 3); gethostname(name, 9);
      printf("%ld %s", time(NULL), name);`;
    assert.equal(run(program(body), { user: 'root' }).stdout, '86400 lab');
  });

  it("sends Solaris's sigsend to a whole session", () => {
    const body = `int status; pid_t child = fork();
      if (child == 0) { setsid(); if (fork() == 0) setpgid(0, 0); for (;;) pause(); }
      sleep(1);
      printf("%d ", sigsend(P_SID, child, SIGTERM));
      wait(&status);
      sleep(1);
      printf("%d %d %d", status, sigsend(P_SID, child, 0), sigsend(P_UID, P_MYID, 0));`;
    assert.equal(run(program(body, '#include <sys/procset.h>')).stdout, '0 15 -1 0');
  });

  it("talks to a command in both directions with Solaris's p2open", () => {
    const body = `FILE *streams[2]; char line[9];
      p2open("read word; echo $word$word; exit 3", streams);
      fputs("ab\\n", streams[0]); fflush(streams[0]); fputs(fgets(line, 9, streams[1]), stdout);
      printf("%#x", p2close(streams));`;
    assert.equal(run(program(body, '#include <libgen.h>')).stdout, 'abab\n0x300');
  });

  it("shows syslog's messages to the user", () => {
    assert.match(run(program('openlog("lab", LOG_PID, 0); syslog(LOG_ERR, "x=%d", 1);')).messages, /lab\[2\]: x=1\n/);
  });

  it('lets a loop that only watches the clock use up its time in few turns', () => {
    const body = `long turns = 0;
      for (time_t end = time(NULL) + 3; time(NULL) < end;) turns++;
      printf("%d %ld", turns < 200000, (clock() + CLOCKS_PER_SEC / 2) / CLOCKS_PER_SEC);`;
    assert.equal(run(program(body)).stdout, '1 3');
  });

  for (const question of ['waitpid(-1, NULL, WNOHANG)', 'poll(&(struct pollfd){ends[0], POLLIN}, 1, 0)'])
    it(`lets a loop that only asks ${question} wait in few turns`, () => {
      const body = `long turns = 0; int ends[2];
        pipe(ends);
        if (fork() == 0) return sleep(3);
        for (close(ends[1]); ${question} == 0;) turns++;
        printf("%d", turns > 10000 && turns < 200000);`;
      assert.equal(run(program(body, '#include <poll.h>')).stdout, '1');
    });

  it('sees a deadlock behind a timer whose signal is ignored', () => {
    const body = 'signal(SIGALRM, SIG_IGN); setitimer(ITIMER_REAL, &(struct itimerval){{1}, {1}}, NULL); pause();';
    assert.match(run(program(body)).messages, /deadlock/);
  });

  it('sees a deadlock behind a timer that counts CPU time', () => {
    const body = 'setitimer(ITIMER_PROF, &(struct itimerval){{0, 1}, {1, 0}}, NULL); pause();';
    assert.match(run(program(body)).messages, /deadlock/);
  });
});

describe('the trace of processes and signals', () => {
  it('reads as strace does', () => {
    const body = `signal(SIGALRM, handler); alarm(1); pause();
      sigset_t all; sigfillset(&all); sigprocmask(SIG_BLOCK, &all, NULL);
      if (fork() == 0) execle("/bin/false", "false", NULL, (char *[]){"A=1", NULL});
      wait(&(int){0});`;
    const booted = boot(program(body, 'static void handler(int sig) {}'));
    let trace = '';
    const writer = new StraceWriter(
      (line) => (trace += line.replace(/0x\w+/g, 'ADDRESS').replace(/ +=/, ' =')),
      () => '',
    );
    booted.machine.observe(new Tracer((event) => writer.add(event)));
    finish(booted);
    const lines = trace.split('\n');
    for (const line of [
      'rt_sigaction(SIGALRM, {sa_handler=ADDRESS, sa_mask=[ALRM], sa_flags=SA_RESTORER|SA_RESTART, ' +
        'sa_restorer=ADDRESS}, {sa_handler=SIG_DFL, sa_mask=[], sa_flags=0}, 8) = 0',
      '--- SIGALRM {si_signo=SIGALRM, si_code=SI_KERNEL} ---',
      'rt_sigreturn({mask=[]}) = -1 EINTR (Interrupted system call)',
      'rt_sigprocmask(SIG_BLOCK, ~[RTMIN RT_1], NULL, 8) = 0',
      'clone(child_stack=NULL, flags=CLONE_CHILD_CLEARTID|CLONE_CHILD_SETTID|SIGCHLD, child_tidptr=ADDRESS) = 3',
      'execve("/bin/false", ["false"], ADDRESS /* 1 var */) = 0',
      '<... wait4 resumed>[{WIFEXITED(s) && WEXITSTATUS(s) == 1}], 0, NULL) = 3',
    ])
      assert.ok(lines.includes(line), `${line}\nis not in\n${trace}`);
  });
});
