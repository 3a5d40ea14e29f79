import type { ObjectFile } from '../../common/formats/object-file';
import { message } from '../../common/messages/message';
import { baseNameOf } from '../../common/paths';
import {
  compile,
  isError,
  link,
  preprocessToText,
  SourceFile,
  type CompileOptions,
  type Diagnostic,
  type GccCommand,
  type ProgramSources,
} from '../../compiler';
import { Image } from '../../kernel/cpu/image';
import { ToolError } from './command-line';
import { decodeObject, encodeObject } from './object-text';
import type { Programs } from './programs';

const VERSION = "Sysglass's C compiler, which takes the options of gcc 12\n";

export interface Product {
  /** `-` is standard output. */
  readonly path: string;
  readonly isExecutable: boolean;
  readonly contents: string;
}

/** One run of `cc`. It only reads: the guest's own code writes what it makes. */
export class Build {
  readonly diagnostics: Diagnostic[] = [];
  readonly products: Product[] = [];
  private readonly options: CompileOptions;

  constructor(
    private readonly programs: Programs,
    private readonly sources: ProgramSources,
    private readonly request: GccCommand,
    time: number,
  ) {
    this.options = { ...request.options, time };
  }

  run(): void {
    const { goal, inputs, output } = this.request;
    if (goal === 'version') return this.produce('-', VERSION);
    const files = inputs.map((path) => this.read(path));
    if (goal === 'link')
      return this.link(files.filter(({ path }) => !path.endsWith('.h')).map((file) => this.objectOf(file)));
    for (const file of files) {
      if (goal === 'preprocess') this.preprocess(file);
      else this.compileToText(file, output ?? baseNameOf(file.path).replace(/(\.[^.]*)?$/, '.o'));
    }
  }

  private read(path: string): SourceFile {
    const file = this.sources.read(path);
    if (!file) throw new ToolError(message('cc.noFile', { path }));
    return file;
  }

  private produce(path: string, contents: string, isExecutable = false): void {
    this.products.push({ path, contents, isExecutable });
  }

  /** Returns whether none of them is an error. */
  private report(diagnostics: readonly Diagnostic[]): boolean {
    this.diagnostics.push(...diagnostics);
    return !diagnostics.some(isError);
  }

  private preprocess(file: SourceFile): void {
    const { text, diagnostics } = preprocessToText(
      file,
      this.programs.userland.withHeaders(this.sources),
      this.options,
    );
    if (this.report(diagnostics)) this.produce(this.request.output ?? '-', text!);
  }

  private compileToText(file: SourceFile, output: string): void {
    const texts = new Map([[file.path, file.text]]);
    const read = (path: string): SourceFile | undefined => {
      const header = this.sources.read(path);
      if (header) texts.set(path, header.text);
      return header;
    };
    const { diagnostics } = compile(file, this.programs.userland.withHeaders({ list: () => [], read }), this.options);
    if (this.report(diagnostics) && this.request.goal === 'compile')
      this.produce(output, encodeObject({ options: this.options, files: [...texts] }));
  }

  private compileToLink(
    file: SourceFile,
    sources: ProgramSources,
    options: CompileOptions,
  ): ReturnType<typeof compile> {
    const { userland, texts } = this.programs;
    texts.note(file);
    return compile(file, userland.withHeaders(texts.noting(sources)), options);
  }

  private objectOf(file: SourceFile): ObjectFile | undefined {
    if (/\.([ci]|cc|cpp|cxx)$/.test(file.path)) {
      const { object, diagnostics } = this.compileToLink(file, this.sources, this.options);
      return this.report(diagnostics) ? object : undefined;
    }
    const stored = decodeObject(file.text);
    const files = new Map(stored?.files.map(([path, text]) => [path, new SourceFile(path, text)]));
    const sources: ProgramSources = { list: () => [], read: (path) => files.get(path) };
    const object = stored && this.compileToLink(files.get(stored.files[0][0])!, sources, stored.options).object;
    if (!object) throw new ToolError(message('cc.unknownFormat', { path: file.path }));
    return object;
  }

  private link(objects: readonly (ObjectFile | undefined)[]): void {
    const { programs } = this;
    if (objects.length === 0 || !objects.every((object) => object !== undefined)) return;
    const { executable, diagnostics } = link(objects, {
      archives: [programs.userland.libc],
      checked: programs.options.checked,
      warnings: this.options.warnings,
    });
    if (!this.report(diagnostics)) return;
    this.produce(this.request.output ?? 'a.out', programs.fileOf(programs.remember(Image.of(executable!))), true);
  }
}
