import {
  buildProgram,
  link,
  type BuildResult,
  type CompileOptions,
  type Decoding,
  type ProgramSources,
} from '../../compiler';
import { Image } from '../../kernel/cpu/image';
import type { Lookup } from '../../kernel/files/path-walk';
import type { Process } from '../../kernel/process/process';
import type { ProgramStore } from '../../kernel/software';
import { buildOnDemand } from './build-on-demand';
import { BuiltTexts } from './built-texts';
import { guessCharset } from './charset';
import type { Userland } from './userland';

export interface BuildOptions extends CompileOptions {
  /** Build so that every memory access is reported. */
  checked?: boolean;
}

const MAGIC = '\x7fELF sysglass ';
const UTILITY = 'utility:';

/** Builds programs and remembers them, so that a file in the guest can name one. Several machines may share it. */
export class Programs implements ProgramStore {
  private readonly images = new Map<string, Image>();
  readonly texts = new BuiltTexts();
  readonly options: BuildOptions & Decoding;

  constructor(
    readonly userland: Userland,
    options: BuildOptions = {},
  ) {
    this.options = { ...options, guessCharset };
  }

  get utilityNames(): readonly string[] {
    return this.userland.utilityNames;
  }

  get shippedPaths(): readonly string[] {
    return this.userland.bundle.names;
  }

  shippedBytes(path: string): Uint8Array | undefined {
    return this.userland.bundle.bytes(path);
  }

  fileOf({ key }: Image): string {
    return `${MAGIC}${key}\n`;
  }

  fileOfUtility(name: string): string {
    return `${MAGIC}${UTILITY}${name}\n`;
  }

  buildOnDemand(process: Process, lookup: Lookup): Image | undefined {
    return buildOnDemand(this, process, lookup);
  }

  build(
    paths: readonly string[],
    sources: ProgramSources,
    options: BuildOptions = this.options,
  ): Omit<BuildResult, 'executable'> & { image?: Image } {
    const { userland } = this;
    const { executable, ...rest } = buildProgram(paths, userland.withHeaders(this.texts.noting(sources)), {
      ...options,
      archives: [userland.libc],
    });
    return { image: executable && this.remember(Image.of(executable)), ...rest };
  }

  /** Returns the earlier image if the same program was built before. */
  remember(image: Image): Image {
    const known = this.images.get(image.key) ?? image;
    this.images.set(image.key, known);
    if (!image.key.startsWith(UTILITY)) this.texts.noteLinked(known);
    return known;
  }

  imageIn(contents: string): Image | undefined {
    if (!contents.startsWith(MAGIC)) return undefined;
    const key = contents.slice(MAGIC.length).split('\n')[0];
    return this.images.get(key) ?? (key.startsWith(UTILITY) ? this.linkUtility(key) : undefined);
  }

  private linkUtility(key: string): Image | undefined {
    const { utilities, libc } = this.userland;
    const { executable } = link([], { archives: [utilities, libc], main: `main@${key.slice(UTILITY.length)}` });
    return executable && this.remember(new Image(key, executable));
  }
}
