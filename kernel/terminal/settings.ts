import {
  BaudRates,
  CharacterSizes,
  ControlKeys,
  ControlModes,
  ExtraLocalModes,
  InputModes,
  LocalModes,
  OutputModes,
} from '../../common/constants/terminal';
import { Struct } from '../memory/struct';
import type { UserMemory } from '../memory/user-memory';

export const Local = { ...LocalModes, ...ExtraLocalModes } as const;

/** A `struct termios`. It is replaced as a whole when any part changes. */
export interface Settings {
  readonly input: number;
  readonly output: number;
  readonly control: number;
  readonly local: number;
  /** Indexed by `ControlKeys`. Zero turns a key off. */
  readonly keys: readonly number[];
}

const KEY_COUNT = 19;

function controlKey(letter: string): number {
  return letter.charCodeAt(0) ^ 0x40;
}

function defaultKeys(): number[] {
  const letters = {
    VINTR: 'C',
    VQUIT: '\\',
    VERASE: '?',
    VKILL: 'U',
    VEOF: 'D',
    VSTART: 'Q',
    VSTOP: 'S',
    VSUSP: 'Z',
    VREPRINT: 'R',
    VDISCARD: 'O',
    VWERASE: 'W',
    VLNEXT: 'V',
  };
  const keys = new Array<number>(KEY_COUNT).fill(0);
  for (const [name, letter] of Object.entries(letters))
    keys[ControlKeys[name as keyof typeof letters]] = controlKey(letter);
  keys[ControlKeys.VMIN] = 1;
  return keys;
}

export const DEFAULT_SETTINGS: Settings = {
  input: InputModes.ICRNL | InputModes.IXON,
  output: OutputModes.OPOST | OutputModes.ONLCR,
  control: BaudRates.B38400 | CharacterSizes.CS8 | ControlModes.CREAD,
  local:
    Local.ISIG | Local.ICANON | Local.ECHO | Local.ECHOE | Local.ECHOK | Local.ECHOCTL | Local.ECHOKE | Local.IEXTEN,
  keys: defaultKeys(),
};

/** How settings cross the system call boundary: four sets of flags, the number of the line discipline, and keys. */
export class SettingsLayout {
  private readonly flags: Struct<'input' | 'output' | 'control' | 'local'>;

  constructor(
    private readonly flagBytes: 2 | 4,
    private readonly keyCount: number,
  ) {
    const type = flagBytes === 2 ? 'u16' : 'u32';
    this.flags = new Struct(4 * flagBytes + 1, {
      input: [0, type],
      output: [flagBytes, type],
      control: [2 * flagBytes, type],
      local: [3 * flagBytes, type],
    });
  }

  /** What the layout has no room for comes from `current`. */
  read(memory: UserMemory, address: number, current: Settings): Settings {
    const flags = this.flags.read(memory, address);
    const keys = [...memory.read(address + this.flags.size, this.keyCount), ...current.keys.slice(this.keyCount)];
    const merge = (set: keyof typeof flags): number =>
      flags[set] + current[set] - (current[set] % 256 ** this.flagBytes);
    return { input: merge('input'), output: merge('output'), control: merge('control'), local: merge('local'), keys };
  }

  write(memory: UserMemory, address: number, settings: Settings): void {
    memory.write(address, Uint8Array.of(...this.flags.encode(settings), ...settings.keys.slice(0, this.keyCount)));
  }
}

export const TERMIOS = new SettingsLayout(4, KEY_COUNT);
/** System V's older struct. */
export const TERMIO = new SettingsLayout(2, 8);

export const WinSize = new Struct(8, { rows: [0, 'u16'], columns: [2, 'u16'], width: [4, 'u16'], height: [6, 'u16'] });
export type WindowSize = Readonly<ReturnType<typeof WinSize.read>>;
