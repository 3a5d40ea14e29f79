import type { DebugProtocol } from '@vscode/debugprotocol';
import { WORKING_FOLDER, baseNameOf, message, textOf, type FunctionInfo, type ObjectFile } from '../../common';
import { analyze, compile, type CompileOptions, type SourceFile } from '../../compiler';
import { type Image } from '../../kernel';
import type { Userland } from '../../machine';
import type { Environment, Workspace, WorkspaceRequest } from '../environment';
import { errors } from '../errors';
import { SavingHost } from '../files/saving-host';
import { findOrigins, type Origins } from '../inspect/origins';
import { Edits } from './edits';

/** The name that the workspace has for a file that debug information names. */
export function sourceName(file: string): string {
  return file.startsWith(`${WORKING_FOLDER}/`) ? file.slice(WORKING_FOLDER.length + 1) : file;
}

/** What has been worked out for each text that a file has had. */
class ByText<T> {
  private readonly byPath = new Map<string, Map<string, T>>();

  of({ path, text }: SourceFile, make: () => T): T {
    const known = this.byPath.get(path) ?? new Map<string, T>();
    this.byPath.set(path, known);
    if (!known.has(text)) known.set(text, make());
    return known.get(text) as T;
  }
}

function functionsIn(object: ObjectFile | undefined): FunctionInfo[] | undefined {
  return object?.symbols.flatMap((symbol) => (symbol.kind === 'function' ? symbol.info : []));
}

/** The source files of a launch: the user's, and those that Sysglass ships. */
export class Project {
  /** For files that are built with other options than the default ones. */
  readonly optionsByFile = new Map<string, CompileOptions>();
  defaultOptions: CompileOptions = {};
  readonly edits: Edits;
  /** The workspace's host, as the machine has it. */
  readonly host: SavingHost;
  /** The paths of the texts that the client has to ask us for, by their references. */
  private readonly served: string[] = [];
  /** Earlier texts of the user's files, by the paths that we have made up for them. */
  private readonly copies = new Map<string, SourceFile>();
  private readonly functions = new ByText<readonly FunctionInfo[] | undefined>();
  private readonly origins = new ByText<Origins>();

  private constructor(
    readonly workspace: Workspace,
    readonly userland: Userland,
  ) {
    this.host = new SavingHost(workspace.host);
    this.edits = new Edits(workspace.sources);
  }

  static async open(environment: Environment, userland: Userland, request: WorkspaceRequest): Promise<Project> {
    try {
      return new Project(await environment.openWorkspace(request), userland);
    } catch (error) {
      throw errors.noWorkspace(error instanceof Error ? error.message : String(error));
    }
  }

  shippedText(name: string): string | undefined {
    return name.startsWith('/usr/') ? this.userland.bundle.text(name) : undefined;
  }

  /** Undefined for a file that only the guest has. */
  clientPathOf(file: string): string | undefined {
    const name = sourceName(file);
    return this.shippedText(name) === undefined ? this.workspace.clientPathOf(name) : undefined;
  }

  private serve(path: string, origin: string): DebugProtocol.Source {
    if (!this.served.includes(path)) this.served.push(path);
    return { name: baseNameOf(path), path, sourceReference: this.served.indexOf(path) + 1, origin };
  }

  sourceOf(file: string): DebugProtocol.Source {
    const path = this.served.includes(file) ? undefined : this.clientPathOf(file);
    return path ? { name: baseNameOf(file), path } : this.serve(file, textOf(message('source.shipped')));
  }

  /** Where the client should show a line of a program: in the user's file if that still has it, or else in a copy. */
  placeOf(file: string, line: number, image: Image): { source: DebugProtocol.Source; line: number } {
    const name = sourceName(file);
    const built = this.edits.onlyTextWith(name, line, image);
    if (!built) return { source: this.sourceOf(file), line: this.edits.presentLine(name, line, image) };
    const [known] = [...this.copies].find(([, copy]) => copy.path === name && copy.text === built.text) ?? [];
    const path = known ?? `built-${this.copies.size + 1}/${baseNameOf(name)}`;
    this.copies.set(path, built);
    return { source: this.serve(path, textOf(message('source.asBuilt'))), line };
  }

  private servedPathOf({ sourceReference, path = '' }: DebugProtocol.Source): string | undefined {
    return sourceReference ? (this.served[sourceReference - 1] ?? path) : undefined;
  }

  nameOf(source: DebugProtocol.Source): string {
    const served = this.servedPathOf(source);
    return served === undefined ? this.workspace.nameOf(source.path ?? '') : (this.copies.get(served)?.path ?? served);
  }

  /** The text that the client means, unless Sysglass ships it. */
  fileOf(source: DebugProtocol.Source): SourceFile | undefined {
    const served = this.servedPathOf(source);
    return served === undefined ? this.workspace.sources.read(this.nameOf(source)) : this.copies.get(served);
  }

  private compileWith<T>(file: SourceFile, use: (...inputs: Parameters<typeof analyze>) => T): T | undefined {
    if (!/\.c$/i.test(file.path)) return undefined;
    const { sources } = this.workspace;
    const asBuilt = {
      list: (folder: string) => sources.list(folder),
      read: (name: string) => this.edits.builtFile(name),
    };
    return use(file, this.userland.withHeaders(asBuilt), this.optionsByFile.get(file.path) ?? this.defaultOptions);
  }

  noteCompiled(object: ObjectFile): void {
    const file = this.workspace.sources.read(object.info.path);
    if (file) this.functions.of(file, () => functionsIn(object));
  }

  /** What a `.c` file compiles to, whether or not a running program has it yet. */
  functionsOf(file: SourceFile): readonly FunctionInfo[] | undefined {
    return this.functions.of(file, () => functionsIn(this.compileWith(file, compile)?.object));
  }

  originsOf(path: string, image: Image): Origins | undefined {
    const file = this.edits.builtFile(sourceName(path), image);
    return file && this.origins.of(file, () => findOrigins(this.compileWith(file, analyze)?.unit));
  }
}
