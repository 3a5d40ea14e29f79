import { positionOf, type Executable } from '../../common/formats/executable';
import { SharedObject } from '../state/copy';

/** Where the user's code called out of its file. */
export interface CallSite {
  readonly file: string;
  readonly line: number;
  /** The function that it called, such as `printf`. Absent for a call through a pointer. */
  readonly callee?: string;
}

/** A program that can be executed. All processes that run it share one image, across machines too. */
export class Image extends SharedObject {
  private compiled?: WebAssembly.Module;
  private readonly sites = new Map<number, CallSite>();

  /** `key` depends only on the program, and is what its file in the guest holds. */
  constructor(
    readonly key: string,
    readonly executable: Executable,
  ) {
    super();
  }

  static of(executable: Executable): Image {
    const files = executable.units.map(({ path }) => encodeURIComponent(path)).join();
    return new Image(`${files}:${executable.digest}`, executable);
  }

  get module(): WebAssembly.Module {
    return (this.compiled ??= new WebAssembly.Module(this.executable.wasm));
  }

  /** Describes a program-wide point number, such as a thread's `site`. */
  callSite(programPoint: number): CallSite | undefined {
    const known = this.sites.get(programPoint);
    if (known) return known;
    const position = positionOf(this.executable, programPoint);
    if (!position) return undefined;
    const { file, callees } = position.function.info;
    const site = { file, line: position.line, callee: callees[position.point] };
    this.sites.set(programPoint, site);
    return site;
  }
}
