import { AccessMode, OpenFlags } from '../../common/constants/files';
import { Signal } from '../../common/constants/signals';
import { ControlKeys, FileRequests, FlowActions, FlushQueues, TerminalRequests } from '../../common/constants/terminal';
import { message } from '../../common/messages/message';
import { fail, NotModelled } from '../errors';
import { isRoot } from '../process/credentials';
import type { Call, Outcome } from '../syscalls/entry/call';
import { openSlave } from './devices';
import { checkForeground } from './job-control';
import { TERMIO, TERMIOS, WinSize, type SettingsLayout } from './settings';
import type { Terminal } from './terminal';
import type { TerminalFile } from './terminal-file';
import { controllingTerminal, Terminals } from './terminals';

const REQUESTS = { ...FileRequests, ...TerminalRequests };

/** Returning nothing means success. */
type Handler = (call: Call, terminal: Terminal, argument: number, file: TerminalFile) => Outcome | void;
type Handlers = Partial<Record<keyof typeof REQUESTS, Handler>>;

function getInt(value: (terminal: Terminal, call: Call) => number): Handler {
  return (call, terminal, address) => call.memory.writeInt(address, value(terminal, call));
}

/** For a request that a background job may not make. */
function inForeground(handler: Handler): Handler {
  return (call, terminal, ...rest) =>
    checkForeground(call, terminal, Signal.SIGTTOU) ?? handler(call, terminal, ...rest);
}

function setSettings(layout: SettingsLayout, discardsInput = false): Handler {
  return inForeground((call, terminal, address) => {
    const settings = layout.read(call.memory, address, terminal.settings);
    if (discardsInput) terminal.discardInput();
    terminal.needsKeyboard = true;
    terminal.configure(settings);
  });
}

function ownTerminal({ process }: Call, terminal: Terminal): Terminal {
  return controllingTerminal(process) === terminal ? terminal : fail('ENOTTY');
}

function setForegroundGroup(call: Call, terminal: Terminal, address: number): Outcome {
  const refusal = checkForeground(call, terminal, Signal.SIGTTOU, 'ENOTTY');
  if (refusal) return refusal;
  const { processes } = call.kernel;
  const groupId = call.memory.readInt(address);
  if (groupId < 0) fail('EINVAL');
  const { sessionId } = ownTerminal(call, terminal);
  const member = processes.inGroup(groupId).at(0) ?? processes.byId.get(groupId) ?? fail('ESRCH');
  if (member.sessionId !== sessionId) fail('EPERM');
  terminal.foregroundGroup = groupId;
  return 0;
}

function takeControl({ kernel, process }: Call, terminal: Terminal, steals: number, file: TerminalFile): void {
  if (terminal.sessionId === process.pid) return;
  const isPrivileged = isRoot(process.credentials);
  if (process.sessionId !== process.pid || controllingTerminal(process)) fail('EPERM');
  if (terminal.sessionId !== 0 && !(steals === 1 && isPrivileged)) fail('EPERM');
  if (!file.isReadable && !isPrivileged) fail('EPERM');
  kernel.subsystem(Terminals).control(process, terminal);
}

function controlFlow(_call: Call, terminal: Terminal, action: number): void {
  const { TCIOFF, TCION, TCOOFF, TCOON } = FlowActions;
  if (action === TCOOFF || action === TCOON) {
    if (terminal.isStoppedByCall) terminal.isStoppedByKey = false;
    terminal.isStoppedByCall = action === TCOOFF;
  } else if (action === TCIOFF || action === TCION) {
    const key = terminal.settings.keys[action === TCION ? ControlKeys.VSTART : ControlKeys.VSTOP];
    if (key !== 0) terminal.show(Uint8Array.of(key));
  } else fail('EINVAL');
  terminal.update();
}

/** Output never lingers on its own side, so only input can be flushed. */
function flushesInput(queue: number): boolean {
  if (!Object.values<number>(FlushQueues).includes(queue)) fail('EINVAL');
  return queue !== FlushQueues.TCOFLUSH;
}

/** With no wire, there is nothing to drain and no break to send. */
const checkOnly = inForeground(() => 0);

/** Either side reaches the settings of the slave. */
const COMMON: Handlers = {
  TCGETS: (call, { settings }, address) => TERMIOS.write(call.memory, address, settings),
  TCSETS: setSettings(TERMIOS),
  TCSETSW: setSettings(TERMIOS),
  TCSETSF: setSettings(TERMIOS, true),
  TCGETA: (call, { settings }, address) => TERMIO.write(call.memory, address, settings),
  TCSETA: setSettings(TERMIO),
  TCSETAW: setSettings(TERMIO),
  TCSETAF: setSettings(TERMIO, true),
  TCSBRK: checkOnly,
  TCSBRKP: checkOnly,
  TIOCSBRK: checkOnly,
  TIOCCBRK: checkOnly,
  TCXONC: inForeground(controlFlow),
  TIOCEXCL(_call, terminal) {
    terminal.isExclusive = true;
  },
  TIOCNXCL(_call, terminal) {
    terminal.isExclusive = false;
  },
  TIOCGWINSZ: (call, { size }, address) => WinSize.write(call.memory, address, size),
  TIOCSWINSZ: (call, terminal, address) => terminal.resize(WinSize.read(call.memory, address)),
  TIOCSCTTY: takeControl,
  TIOCSPGRP: setForegroundGroup,
  TIOCOUTQ: getInt(() => 0),
  TIOCGETD: getInt(() => 0),
  TIOCSETD(call, _terminal, address) {
    if (call.memory.readInt(address) !== 0) throw new NotModelled(message('feature.lineDiscipline'));
  },
  TIOCCONS: ({ process }) => {
    throw isRoot(process.credentials) ? new NotModelled('TIOCCONS') : fail('EPERM');
  },
};

const SLAVE: Handlers = {
  ...COMMON,
  FIONREAD: getInt((terminal) => {
    terminal.needsKeyboard = true;
    return terminal.discipline.available;
  }),
  TCFLSH: inForeground((_call, terminal, queue) => {
    if (flushesInput(queue)) terminal.discardInput();
  }),
  TIOCGPGRP: getInt((terminal, call) => ownTerminal(call, terminal).foregroundGroup),
  TIOCGSID: getInt((terminal, call) => ownTerminal(call, terminal).sessionId),
  TIOCNOTTY(call, terminal) {
    ownTerminal(call, terminal);
    call.kernel.subsystem(Terminals).giveUp(call.process, [Signal.SIGHUP, Signal.SIGCONT]);
  },
  TIOCSTI({ process, memory }, terminal, address) {
    if (controllingTerminal(process) !== terminal && !isRoot(process.credentials)) fail('EPERM');
    if (terminal.inputRoom > 0) terminal.type(memory.read(address, 1));
  },
};

const MASTER: Handlers = {
  ...COMMON,
  FIONREAD: getInt(({ output }) => output.length),
  TCFLSH(_call, terminal, queue) {
    if (flushesInput(queue)) terminal.output.drop();
    terminal.update();
  },
  TIOCGPGRP: getInt(({ foregroundGroup }) => foregroundGroup),
  TIOCGSID: getInt(({ sessionId }) => sessionId || fail('ENOTTY')),
  TIOCGPTN: getInt(({ index }) => index),
  TIOCGPTLCK: getInt(({ isLocked }) => Number(isLocked)),
  TIOCSPTLCK(call, terminal, address) {
    terminal.isLocked = call.memory.readInt(address) !== 0;
  },
  TIOCGPTPEER(call, terminal, flags) {
    const { descriptors } = call.process;
    const number = descriptors.lowestFree(call.process);
    const file = openSlave(call, terminal, flags & (AccessMode.O_ACCMODE | OpenFlags.O_NOCTTY | OpenFlags.O_NONBLOCK));
    return descriptors.install(number, file, (flags & OpenFlags.O_CLOEXEC) !== 0);
  },
  TIOCSIG(_call, terminal, signal) {
    if (signal !== Signal.SIGINT && signal !== Signal.SIGQUIT && signal !== Signal.SIGTSTP) fail('EINVAL');
    terminal.signalForeground(signal);
  },
  TIOCPKT(call, _terminal, address) {
    if (call.memory.readInt(address) !== 0) throw new NotModelled(message('feature.packetTerminal'));
  },
};

const NAMES = new Map<number, keyof typeof REQUESTS>(
  Object.entries(REQUESTS).map(([name, request]) => [request, name as keyof typeof REQUESTS]),
);

export function requestName(request: number): keyof typeof REQUESTS | undefined {
  return NAMES.get(request >>> 0);
}

export function terminalIoctl(
  side: 'master' | 'slave',
  call: Call,
  file: TerminalFile,
  request: number,
  argument: number,
): Outcome {
  const name = requestName(request);
  const handler = (name && (side === 'master' ? MASTER : SLAVE)[name]) ?? fail('ENOTTY');
  return handler(call, file.terminal, argument, file) ?? 0;
}
