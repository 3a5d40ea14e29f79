import type { RoutineCall } from '../../../kernel/cpu/routine';
import { fail } from '../../../kernel/errors';
import { ByteReader } from './byte-reader';

export const INT_MAX = 0x7fffffff;
export const PERCENT = 0x25;
const [DOLLAR, STAR, DOT, ZERO, NINE] = [...'$*.09'].map((character) => character.charCodeAt(0));

/** Where an argument comes from: a positive number is its position in the call, as in `%2$d`. */
export const NEXT_ARGUMENT = 0;
export const NO_ARGUMENT = -1;

/** One conversion of a printf format. */
export class FormatSpec {
  position = NEXT_ARGUMENT;
  leftAligned = false;
  zeroPadded = false;
  alternate = false;
  grouped = false;
  positiveSign = '';
  width = 0;
  widthArgument = NO_ARGUMENT;
  precision = -1;
  precisionArgument = NO_ARGUMENT;
  /** The size of an integer argument. Eight also selects wide characters. */
  size = 4;
  isLongDouble = false;
  conversion = '';

  /** How glibc echoes a conversion that it does not know. */
  echo(): string {
    const flags = (this.alternate ? '#' : '') + (this.grouped ? "'" : '') + this.positiveSign;
    const padding = this.leftAligned ? '-' : this.zeroPadded ? '0' : '';
    return `%${flags}${padding}${this.width || ''}${this.precision < 0 ? '' : `.${this.precision}`}${this.conversion}`;
  }
}

/** Reads a narrow or wide format. */
export class FormatReader {
  readonly bytes: ByteReader;
  private unit = 0;

  constructor(
    call: RoutineCall,
    address: number,
    private readonly isWide: boolean,
  ) {
    this.bytes = new ByteReader(call, address);
  }

  next(): number {
    return (this.unit = this.isWide ? this.bytes.nextWide() : this.bytes.next());
  }

  /** Reads what follows a percent sign. */
  spec(): FormatSpec {
    const spec = new FormatSpec();
    this.next();
    this.flagsAndWidth(spec);
    if (this.unit === DOLLAR && spec.width > 0) {
      spec.position = spec.width;
      this.next();
      this.flagsAndWidth(spec);
    }
    if (this.unit === DOT) {
      if (this.next() === STAR) spec.precisionArgument = this.starArgument();
      else spec.precision = this.number();
    }
    this.modifier(spec);
    if (this.unit === 0) fail('EINVAL');
    spec.conversion = String.fromCharCode(this.unit);
    return spec;
  }

  private flagsAndWidth(spec: FormatSpec): void {
    while (this.unit <= ZERO && this.flag(spec)) this.next();
    if (this.unit === STAR) spec.widthArgument = this.starArgument();
    else spec.width = this.number();
  }

  private flag(spec: FormatSpec): boolean {
    const flag = String.fromCharCode(this.unit);
    if (flag === '-') spec.leftAligned = true;
    else if (flag === '0') spec.zeroPadded = true;
    else if (flag === '#') spec.alternate = true;
    else if (flag === "'") spec.grouped = true;
    else if (flag === '+') spec.positiveSign = flag;
    else if (flag === ' ') spec.positiveSign ||= flag;
    else return false;
    return true;
  }

  private starArgument(): number {
    this.next();
    const position = this.number();
    if (position > 0 && this.unit === DOLLAR) this.next();
    return position;
  }

  private number(): number {
    let value = 0;
    for (; this.unit >= ZERO && this.unit <= NINE; this.next()) value = value * 10 + this.unit - ZERO;
    return value > INT_MAX ? fail('EOVERFLOW') : value;
  }

  private modifier(spec: FormatSpec): void {
    const first = this.unit;
    switch (String.fromCharCode(first)) {
      case 'h':
        spec.size = this.next() === first ? 1 : 2;
        if (spec.size === 1) this.next();
        return;
      case 'l':
        spec.isLongDouble = this.next() === first;
        if (spec.isLongDouble) this.next();
        break;
      case 'L':
      case 'q':
        spec.isLongDouble = true;
        this.next();
        break;
      case 'j':
      case 't':
      case 'z':
      case 'Z':
        this.next();
        break;
      default:
        return;
    }
    spec.size = 8;
  }
}
