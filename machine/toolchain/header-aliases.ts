/**
 * Other names under which Linux has parts of a standard header. Old books use some, and editors that add an `#include`
 * by themselves pick the others. Each gives the whole standard header.
 */
const PARTS_OF: Record<string, string> = {
  'errno.h': 'sys/errno linux/errno asm/errno asm-generic/errno asm-generic/errno-base',
  'fcntl.h': 'asm-generic/fcntl',
  'locale.h': 'bits/types/locale_t',
  'pthread.h': 'bits/pthreadtypes',
  'signal.h': `asm-generic/signal-defs bits/sigaction bits/types/sigset_t bits/types/siginfo_t bits/types/sig_atomic_t
    bits/types/sigevent_t bits/types/sigval_t bits/types/stack_t`,
  'stddef.h': 'linux/stddef',
  'stdint.h': 'bits/stdint-intn bits/stdint-uintn',
  'stdio.h': 'bits/types/FILE bits/types/struct_FILE',
  'sys/ioctl.h': 'asm-generic/ioctls asm/ioctls',
  'sys/mman.h': 'linux/mman',
  'sys/resource.h': 'bits/types/struct_rusage',
  'sys/socket.h': 'sys/socketvar asm-generic/socket asm/socket',
  'sys/stat.h': 'linux/stat',
  'sys/time.h': 'bits/types/struct_timeval',
  'sys/types.h': 'sys/bitypes',
  'sys/uio.h': 'bits/types/struct_iovec',
  'sys/wait.h': 'bits/waitflags bits/types/idtype_t',
  'time.h': `bits/time bits/types/time_t bits/types/clock_t bits/types/clockid_t bits/types/timer_t
    bits/types/struct_tm bits/types/struct_timespec bits/types/struct_itimerspec`,
  'unistd.h': 'bits/getopt_core',
};

/** The text of a header that only stands for another, by a name such as `sys/errno.h`. */
export function aliasHeader(name: string): string | undefined {
  const home = Object.keys(PARTS_OF).find((each) => PARTS_OF[each].split(/\s+/).some((part) => `${part}.h` === name));
  return home && `#include <${home}>\n`;
}
