import type { RoutineCall } from '../../../kernel/cpu/routine';
import { physicalOf } from './byte-reader';
import { FormatReader, NEXT_ARGUMENT, PERCENT } from './format-spec';

const SLOT_SIZE = 8;
const FLOAT_CONVERSIONS = 'aAeEfFgG';

/** Reads a `va_list`, which keeps integers and floating values apart. The list itself is left as it is. */
export class FormatArguments {
  /** The high half of the slot that was taken last. */
  high = 0;
  private integersTaken = 0;
  private floatsTaken = 0;
  private floatPositions?: Set<number>;

  constructor(
    private readonly call: RoutineCall,
    private readonly list: number,
    private readonly format: number,
    private readonly isWide: boolean,
  ) {}

  /** Takes an integer or a pointer, and returns the low half of its slot. */
  int(position: number): number {
    const index = position === NEXT_ARGUMENT ? this.integersTaken++ : position - 1 - this.floatsBefore(position);
    return this.load(this.long(this.load(this.list)) + SLOT_SIZE * index);
  }

  /** Beyond 2^53 it is rounded. */
  pointer(position: number): number {
    return this.long(this.int(position));
  }

  /** Takes a double, and returns the low half of its slot. */
  float(position: number): number {
    const index = position === NEXT_ARGUMENT ? this.floatsTaken++ : this.floatsBefore(position);
    return this.load(this.long(this.load(this.list + SLOT_SIZE)) + SLOT_SIZE * index);
  }

  private long(low: number): number {
    return this.high * 2 ** 32 + (low >>> 0);
  }

  /** A slot is aligned, so it lies in one page. */
  private load(address: number): number {
    const word = this.call.memory.locate(address, false) >> 2;
    const { words } = physicalOf(this.call);
    this.high = words[word + 1];
    return words[word];
  }

  private floatsBefore(position: number): number {
    this.floatPositions ??= this.findFloatPositions();
    return [...this.floatPositions].filter((other) => other < position).length;
  }

  private findFloatPositions(): Set<number> {
    const positions = new Set<number>();
    const reader = new FormatReader(this.call, this.format, this.isWide);
    for (let unit = reader.next(); unit !== 0; unit = reader.next()) {
      const spec = unit === PERCENT ? reader.spec() : undefined;
      if (spec?.position && FLOAT_CONVERSIONS.includes(spec.conversion)) positions.add(spec.position);
    }
    return positions;
  }
}
