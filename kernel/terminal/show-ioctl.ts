import { toByteString } from '../../common/bytes';
import { Signal } from '../../common/constants/signals';
import {
  BaudRates,
  CharacterSizes,
  ControlModes,
  ExtraControlModes,
  FlowActions,
  FlushQueues,
  InputModes,
  OutputDelays,
  OutputModes,
  VerticalTabDelays,
} from '../../common/constants/terminal';
import * as arg from '../syscalls/entry/arguments';
import { hex, nameOf, showFlags, type Argument, type Names, type ShowContext } from '../syscalls/entry/arguments';
import { requestName } from './ioctl';
import { DEFAULT_SETTINGS, Local, TERMIO, TERMIOS, WinSize, type SettingsLayout } from './settings';

type Show = (address: number, context: ShowContext) => string;

const { XCASE, ISIG, ICANON, ...OTHER_LOCAL_MODES } = Local;
const LOCAL_MODES = { ISIG, ICANON, XCASE, ...OTHER_LOCAL_MODES };
const DELAYS: Names = { XTABS: OutputDelays.TAB3, ...OutputDelays, ...VerticalTabDelays };

/** Names each field of several bits, and then the single bits that are left. */
function showModes(value: number, fields: readonly (readonly [names: Names, mask: number])[], flags: Names): string {
  const rest = fields.reduce((bits, [, mask]) => bits & ~mask, value);
  const parts = fields.map(([names, mask]) => nameOf(names, value & mask) ?? hex(value & mask));
  return [...parts, ...(rest ? [showFlags(flags, rest)] : [])].join('|');
}

const DELAY_FIELDS = ['NL', 'CR', 'TAB', 'BS', 'VT', 'FF'].map((kind) => {
  const names = Object.fromEntries(Object.entries(DELAYS).filter(([name]) => name.includes(kind)));
  return [names, DELAYS[`${kind}DLY`]] as const;
});
const CONTROL_FIELDS = [
  [BaudRates, ExtraControlModes.CBAUD],
  [CharacterSizes, CharacterSizes.CSIZE],
] as const;

function showSettings(layout: SettingsLayout): Show {
  return (address, { memory }) => {
    const { input, output, control, local } = layout.read(memory, address, DEFAULT_SETTINGS);
    const fields = [
      `c_iflag=${showModes(input, [], InputModes)}`,
      `c_oflag=${showModes(output, DELAY_FIELDS, OutputModes)}`,
      `c_cflag=${showModes(control, CONTROL_FIELDS, { ...ControlModes, CRTSCTS: ExtraControlModes.CRTSCTS })}`,
      `c_lflag=${showModes(local, [], LOCAL_MODES)}`,
    ];
    return `{${fields.join(', ')}, ...}`;
  };
}

function showSize(address: number, { memory }: ShowContext): string {
  const { rows, columns, width, height } = WinSize.read(memory, address);
  return `{ws_row=${rows}, ws_col=${columns}, ws_xpixel=${width}, ws_ypixel=${height}}`;
}

const showInt: Show = (address, { memory }) => `[${memory.readInt(address)}]`;

const KINDS: readonly (readonly [requests: string, kind: Argument])[] = [
  ['TCGETS', arg.output(showSettings(TERMIOS))],
  ['TCSETS TCSETSW TCSETSF', arg.input(showSettings(TERMIOS))],
  ['TCGETA', arg.output(showSettings(TERMIO))],
  ['TCSETA TCSETAW TCSETAF', arg.input(showSettings(TERMIO))],
  ['TIOCGWINSZ', arg.output(showSize)],
  ['TIOCSWINSZ', arg.input(showSize)],
  ['FIONREAD TIOCOUTQ TIOCGPGRP TIOCGSID TIOCGETD TIOCGPTN TIOCGPTLCK', arg.output(showInt)],
  ['FIONBIO FIOASYNC TIOCSPGRP TIOCSETD TIOCSPTLCK TIOCPKT', arg.input(showInt)],
  ['TCSBRK TCSBRKP TIOCSCTTY', arg.int],
  ['TCXONC', arg.choice(FlowActions)],
  ['TCFLSH', arg.choice(FlushQueues)],
  ['TIOCSIG', arg.choice(Signal)],
  ['TIOCSTI', arg.input((address, { memory }) => arg.quote(toByteString(memory.read(address, 1))))],
  ['FIOCLEX FIONCLEX TIOCEXCL TIOCNXCL TIOCNOTTY TIOCSBRK TIOCCBRK TIOCCONS', { type: 'long', show: () => undefined }],
];

/** The second argument of `ioctl`. */
export const ioctlRequest: Argument = { type: 'uint', show: (request) => requestName(request) ?? hex(request) };

/** Its third argument, whose meaning depends on the request. */
export function ioctlArgumentFor(request: number): Argument {
  const name = requestName(request) ?? '';
  return KINDS.find(([requests]) => requests.split(' ').includes(name))?.[1] ?? { type: 'long', show: hex };
}
