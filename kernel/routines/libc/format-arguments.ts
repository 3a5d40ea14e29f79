import type { RoutineCall } from '../routine';
import { FormatReader, NEXT_ARGUMENT, PERCENT } from './format-spec';

const SLOT_SIZE = 8;
const FLOAT_CONVERSIONS = 'aAeEfFgG';

/** Finds the slots of a `va_list`, which keeps integers and floating values apart. The list itself is left as it is. */
export class FormatArguments {
  private integersTaken = 0;
  private floatsTaken = 0;
  private floatPositions?: Set<number>;

  constructor(
    private readonly call: RoutineCall,
    private readonly list: number,
    private readonly format: number,
    private readonly isWide: boolean,
  ) {}

  integerSlot(position: number): number {
    const index = position === NEXT_ARGUMENT ? this.integersTaken++ : position - 1 - this.floatsBefore(position);
    return this.call.memory.readLong(this.list) + SLOT_SIZE * index;
  }

  floatSlot(position: number): number {
    const index = position === NEXT_ARGUMENT ? this.floatsTaken++ : this.floatsBefore(position);
    return this.call.memory.readLong(this.list + SLOT_SIZE) + SLOT_SIZE * index;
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
