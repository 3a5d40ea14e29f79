import { ErrnoMessages } from '../../../common/constants/errno';
import { FormatLimits, FormatOptions } from '../../../common/constants/formatting';
import type { RoutineCall, Routines } from '../../../kernel/cpu/routine';
import { ERRNO_NAMES, fail, MemoryFault, SystemError } from '../../../kernel/errors';
import { ByteReader } from './byte-reader';
import { FormatArguments } from './format-arguments';
import { formatFloat, formatInteger } from './format-numbers';
import { FormatOutput } from './format-output';
import { FormatReader, INT_MAX, NO_ARGUMENT, PERCENT, type FormatSpec } from './format-spec';
import { decodeCharacter, encodeCharacter } from './format-text';

const NULL_TEXT = '(null)';
/** Two words of scratch space, and the double that they spell. */
const doubleWords = new Int32Array(2);
const doubleValue = new Float64Array(doubleWords.buffer);

/** One call of `__host_format(buffer, capacity, format, arguments, errno, options, report)`. */
class Formatting {
  private readonly options: number;
  private readonly isWide: boolean;
  private readonly output: FormatOutput;
  private readonly args: FormatArguments;
  /** Where each literal run and each conversion ends: glibc hands them to the stream one at a time. */
  private readonly pieceEnds?: number[];
  private counts?: { address: number; size: number; value: number }[];

  constructor(private readonly call: RoutineCall) {
    this.options = call.int(5);
    this.isWide = this.has(FormatOptions.FORMAT_WIDE);
    this.output = new FormatOutput(Math.min(call.size(1), INT_MAX) | 0);
    this.args = new FormatArguments(call, call.long(3), call.long(2), this.isWide);
    this.pieceEnds = call.long(6) === 0 ? undefined : [];
  }

  /** The length of the whole result, or a negative errno. */
  run(): number {
    const { call, output } = this;
    const error = this.tryToFormat();
    output.store(call, call.long(0), this.isWide, this.has(FormatOptions.FORMAT_TERMINATED));
    if (this.counts) this.storeCounts(this.counts);
    if (this.pieceEnds) this.storeReport(this.pieceEnds.slice(0, FormatLimits.FORMAT_MAX_PIECES));
    return error === 0 ? output.length : -error;
  }

  private has(option: number): boolean {
    return (this.options & option) !== 0;
  }

  private storeCounts(counts: NonNullable<Formatting['counts']>): void {
    for (const { address, size, value } of counts) {
      this.call.memory.write(address, new Uint8Array(Int32Array.of(value, 0).buffer, 0, size));
    }
  }

  private storeReport(ends: number[]): void {
    const length = this.output.length > INT_MAX ? 0 : this.output.length;
    this.call.memory.write(this.call.long(6), new Uint8Array(Int32Array.of(length, ends.length, ...ends).buffer));
  }

  private tryToFormat(): number {
    try {
      this.format();
      return 0;
    } catch (error) {
      if (error instanceof MemoryFault || !(error instanceof SystemError)) throw error;
      return error.errno;
    }
  }

  private format(): void {
    const { output, pieceEnds } = this;
    if (this.call.long(2) === 0) fail('EINVAL');
    const reader = new FormatReader(this.call, this.call.long(2), this.isWide);
    for (let unit = reader.next(); unit !== 0; unit = reader.next()) {
      if (unit !== PERCENT) {
        output.put(unit);
        if (!this.isWide) output.copyFrom(reader.bytes, INT_MAX, PERCENT);
        continue;
      }
      pieceEnds?.push(output.length);
      this.convert(reader.spec());
      if (output.length > INT_MAX) fail('EOVERFLOW');
      pieceEnds?.push(output.length);
    }
    reader.bytes.finish();
    // puts hands over its newline separately.
    if (pieceEnds?.length === 0 && this.has(FormatOptions.FORMAT_MAY_BE_PUTS) && this.formatText().endsWith('\n')) {
      pieceEnds.push(output.length - 1);
    }
  }

  private formatText(): string {
    return this.call.memory.readString(this.call.long(2));
  }

  /** A `bigint` only if a number could not hold it. */
  private integer(spec: FormatSpec, isSigned: boolean): number | bigint {
    const low = this.args.int(spec.position);
    if (spec.size < 8) {
      const unused = 32 - 8 * spec.size;
      return isSigned ? (low << unused) >> unused : (low << unused) >>> unused;
    }
    const high = isSigned ? this.args.high : this.args.high >>> 0;
    if (high === 0) return low >>> 0;
    const value = high * 2 ** 32 + (low >>> 0);
    return Number.isSafeInteger(value) ? value : (BigInt(high) << 32n) + BigInt(low >>> 0);
  }

  private resolve(spec: FormatSpec): void {
    if (spec.widthArgument !== NO_ARGUMENT) {
      const width = this.args.int(spec.widthArgument);
      spec.leftAligned ||= width < 0;
      spec.width = Math.abs(width);
    }
    if (spec.precisionArgument !== NO_ARGUMENT) spec.precision = Math.max(this.args.int(spec.precisionArgument), -1);
    spec.grouped &&= this.has(FormatOptions.FORMAT_GROUPING);
  }

  private convert(spec: FormatSpec): void {
    const { output } = this;
    const { conversion } = spec;
    this.resolve(spec);
    if (conversion === 'd' || conversion === 'i') formatInteger(output, spec, this.integer(spec, true));
    else if (conversion === 's' || conversion === 'S') this.string(spec, spec.size === 8 || conversion === 'S');
    else if (conversion === 'c' || conversion === 'C') this.character(spec, spec.size === 8 || conversion === 'C');
    else if ('uxXobB'.includes(conversion)) formatInteger(output, spec, this.integer(spec, false));
    else if ('fegaFEGA'.includes(conversion)) this.float(spec);
    else if (conversion === 'p') this.address(spec);
    else if (conversion === 'm') this.errorMessage(spec);
    else if (conversion === 'n') {
      (this.counts ??= []).push({ address: this.args.pointer(spec.position), size: spec.size, value: output.length });
    } else output.text(conversion === '%' ? conversion : spec.echo());
  }

  private float(spec: FormatSpec): void {
    doubleWords[0] = this.args.float(spec.position);
    const { high } = this.args;
    doubleWords[1] = high & INT_MAX;
    formatFloat(this.output, spec, doubleValue[0], high < 0);
  }

  private address(spec: FormatSpec): void {
    spec.size = 8;
    const value = this.integer(spec, false);
    if (value === 0) this.paddedText(spec, '(nil)');
    else formatInteger(this.output, spec, value);
  }

  private errorMessage(spec: FormatSpec): void {
    const errno = this.call.int(4);
    const name = ERRNO_NAMES.get(errno);
    const message = name ? ErrnoMessages[name] : errno === 0 ? 'Success' : `Unknown error ${errno}`;
    const text = spec.alternate ? (name ?? String(errno)) : message;
    this.paddedText(spec, spec.precision < 0 ? text : text.slice(0, spec.precision));
  }

  private paddedText(spec: FormatSpec, text: string): void {
    this.padded(
      spec,
      Array.from(text, (character) => character.charCodeAt(0)),
    );
  }

  private padded(spec: FormatSpec, units: readonly number[]): void {
    if (!spec.leftAligned) this.output.spaces(spec.width - units.length);
    for (const unit of units) this.output.put(unit);
    if (spec.leftAligned) this.output.spaces(spec.width - units.length);
  }

  private character(spec: FormatSpec, isWideArgument: boolean): void {
    const value = this.args.int(spec.position);
    const needsEncoding = isWideArgument && !this.isWide;
    if (needsEncoding) this.padded(spec, encodeCharacter(value, this.has(FormatOptions.FORMAT_UTF8)));
    else this.padded(spec, [isWideArgument ? value : value & 0xff]);
  }

  private string(spec: FormatSpec, isWideArgument: boolean): void {
    const address = this.args.pointer(spec.position);
    const limit = spec.precision < 0 ? INT_MAX : spec.precision;
    const printsNull = address === 0 && !(this.has(FormatOptions.FORMAT_MAY_BE_PUTS) && this.formatText() === '%s\n');
    if (printsNull) return this.paddedText(spec, limit < NULL_TEXT.length ? '' : NULL_TEXT);
    const reader = new ByteReader(this.call, address);
    if (isWideArgument || this.isWide) this.padded(spec, this.convertedString(reader, limit, isWideArgument));
    else this.narrowString(spec, reader, limit);
    reader.finish();
  }

  private narrowString(spec: FormatSpec, reader: ByteReader, limit: number): void {
    const { output } = this;
    const padding = spec.width > 0 ? spec.width - this.call.memory.distanceTo(0, reader.start, limit) : 0;
    if (!spec.leftAligned) output.spaces(padding);
    while (reader.count < limit) {
      const byte = reader.next();
      if (byte === 0) break;
      output.put(byte);
      output.copyFrom(reader, limit - reader.count, 0);
    }
    if (spec.leftAligned) output.spaces(padding);
  }

  /** Up to `limit` units of output, without splitting a character. */
  private convertedString(reader: ByteReader, limit: number, isWideArgument: boolean): number[] {
    const isUtf8 = this.has(FormatOptions.FORMAT_UTF8);
    const units: number[] = [];
    while (units.length < limit) {
      const character = isWideArgument ? reader.nextWide() : decodeCharacter(reader, isUtf8);
      const encoded = this.isWide ? [character] : encodeCharacter(character, isUtf8);
      if (character === 0 || units.length + encoded.length > limit) break;
      units.push(...encoded);
    }
    return units;
  }
}

export const PRINTF_ROUTINES: Routines = { format: (call) => new Formatting(call).run() };
