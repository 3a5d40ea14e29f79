import { sizeOf, type CType, type LocalInfo, type UnitInfo, type VariableInfo } from '../../common';
import { INT } from '../../compiler';
import { Frame, MemoryFault, type Process, type StackEntry, type Thread } from '../../kernel';
import type { Debuggee } from '../debuggee';
import type { ReturnedCall } from '../debuggee/roster';
import { errors } from '../errors';
import { originKey, type Meaning, type Origin } from './origins';
import { formatAddress } from './text';
import type { Place, Value } from './value';

function accessing<T>(access: () => T): T {
  try {
    return access();
  } catch (error) {
    throw error instanceof MemoryFault ? errors.badAddress(formatAddress(error.address)) : error;
  }
}

/** Gives the variable-length arrays in a type their present lengths. `sizes` are in bytes, outermost first. */
function withLengths(type: CType, sizes: readonly number[]): CType {
  if (sizes.length === 0) return type;
  if (type.kind === 'pointer') return { ...type, to: withLengths(type.to, sizes) };
  if (type.kind !== 'array') return type;
  const of = withLengths(type.of, sizes.slice(type.runtimeSize ? 1 : 0));
  const length = type.runtimeSize ? Math.max(0, Math.floor(sizes[0] / (sizeOf(of) || 1))) : type.length;
  return { ...type, of, length, runtimeSize: undefined };
}

/** What names mean in one frame of a stopped thread, and the way to its memory. */
export class FrameScope {
  private top?: StackEntry;
  private entry?: StackEntry;
  private readonly returned?: ReturnedCall;

  /** `depth` counts the entries of the stack above the frame. Beyond the last is a call that has returned, if any. */
  constructor(
    readonly debuggee: Debuggee,
    readonly thread: Thread,
    readonly depth: number,
  ) {
    this.returned = this.frameOnStack ? undefined : debuggee.roster.returnedCallOf(thread);
  }

  /** The innermost frame that is the user's own. */
  static innermost(debuggee: Debuggee, thread: Thread): FrameScope {
    let depth = 0;
    for (
      let entry = thread.stack;
      entry && !(entry instanceof Frame && !entry.code.info.isSystem);
      entry = entry.caller
    )
      depth++;
    return new FrameScope(debuggee, thread, depth);
  }

  get process(): Process {
    return this.thread.process;
  }

  get frame(): Frame | undefined {
    return this.returned?.frame ?? this.frameOnStack;
  }

  /** It is looked up again when the stack has changed, since setting a variable makes new frames. */
  private get frameOnStack(): Frame | undefined {
    if (this.top !== this.thread.stack) {
      this.entry = this.top = this.thread.stack;
      for (let above = 0; above < this.depth && this.entry; above++) this.entry = this.entry.caller;
    }
    return this.entry instanceof Frame ? this.entry : undefined;
  }

  /** The user's translation units, the frame's own first. */
  get units(): UnitInfo[] {
    const file = this.frame?.code.info.file;
    return this.process.image.executable.units.toSorted((a, b) => Number(b.path === file) - Number(a.path === file));
  }

  /** Those in scope, outermost first. */
  get locals(): LocalInfo[] {
    const { frame } = this;
    return (frame?.code.info.locals ?? [])
      .filter(({ from, to }) => from <= frame!.point && frame!.point < to)
      .map((local) => ({
        ...local,
        type: withLengths(
          local.type,
          local.sizeRegisters.map((each) => frame!.long(each)),
        ),
      }));
  }

  /** Those that the user's files define. */
  get globals(): VariableInfo[] {
    const { addresses } = this.process.image.executable;
    const bySymbol = new Map<string, VariableInfo>();
    for (const global of this.units.flatMap(({ globals }) => globals)) {
      const symbol = 'symbol' in global.location ? global.location.symbol : '';
      const isBetter = !bySymbol.has(symbol) || sizeOf(bySymbol.get(symbol)!.type) === 0;
      if (isBetter && addresses.has(symbol) && !global.file.startsWith('/usr/')) bySymbol.set(symbol, global);
    }
    return [...bySymbol.values()];
  }

  get errno(): Value {
    return {
      type: INT,
      place: this.placeOf('errno', { kind: 'thread', symbol: '__errno' }),
      scope: this,
      meaning: 'errno',
    };
  }

  private placeOf(name: string, location: VariableInfo['location']): Place {
    switch (location.kind) {
      case 'register':
        return { register: location.register };
      case 'frame':
        return { address: this.frame!.base + location.offset };
      case 'dynamic':
        return { address: this.frame!.long(location.register) };
      default: {
        const address = this.process.image.executable.addresses.get(location.symbol);
        if (address === undefined) throw errors.notLinked(name);
        return { address: address + (location.kind === 'thread' ? this.thread.threadPointer : 0) };
      }
    }
  }

  valueOf({ name, type, location }: VariableInfo): Value {
    return { type, place: this.placeOf(name, location), scope: this };
  }

  /** What the program's use of a variable or a member says about it. */
  meaningOf(origin: Origin): Meaning | undefined {
    const key = originKey(origin);
    for (const { path } of this.units) {
      const meaning = this.debuggee.project.originsOf(path, this.process.image)?.get(key);
      if (meaning) return meaning;
    }
    return undefined;
  }

  read(address: number, size: number): Uint8Array {
    return (
      this.keptFrom(address, size)?.slice(0, size) ?? accessing(() => this.process.unobservedMemory.read(address, size))
    );
  }

  /** The rest of a returned call's frame, if that has these bytes. */
  private keptFrom(address: number, size: number): Uint8Array | undefined {
    if (!this.returned) return undefined;
    const { bytes, address: start } = this.returned;
    return address >= start && address + size <= start + bytes.length ? bytes.subarray(address - start) : undefined;
  }

  /** The bytes of a C string, without its terminator, and at most `limit` of them. */
  readString(address: number, limit: number): Uint8Array {
    const kept = this.keptFrom(address, 1)?.slice(0, limit);
    if (kept) return kept.includes(0) ? kept.subarray(0, kept.indexOf(0)) : kept;
    return this.read(
      address,
      accessing(() => this.process.unobservedMemory.distanceTo(0, address, limit)),
    );
  }

  private checkAlive(): void {
    if (this.thread.kernel !== this.debuggee.kernel) throw errors.processEnded();
  }

  write(address: number, bytes: Uint8Array): void {
    this.checkAlive();
    if (this.keptFrom(address, 1)) throw errors.callReturned();
    accessing(() => this.process.unobservedMemory.check(address, bytes.length, true));
    this.debuggee.history.record({ kind: 'memory', pid: this.process.pid, address, bytes });
  }

  writeRegister(register: number, words: readonly [number, number]): void {
    this.checkAlive();
    if (this.returned) throw errors.callReturned();
    this.debuggee.history.record({ kind: 'register', threadId: this.thread.id, depth: this.depth, register, words });
  }
}
