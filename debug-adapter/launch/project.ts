import type { DebugProtocol } from '@vscode/debugprotocol';
import { baseNameOf, type FunctionInfo, type ObjectFile } from '../../common';
import { analyze, compile, type CompileOptions, type SourceFile } from '../../compiler';
import { WORKING_FOLDER } from '../../kernel';
import type { Userland } from '../../machine';
import type { Environment, Workspace, WorkspaceRequest } from '../environment';
import { errors } from '../errors';
import { findOrigins, type Origins } from '../inspect/origins';

/** The name that the workspace has for a file that debug information names. */
export function sourceName(file: string): string {
  return file.startsWith(`${WORKING_FOLDER}/`) ? file.slice(WORKING_FOLDER.length + 1) : file;
}

/** The source files of a launch: the user's, and those that Sysglass ships. */
export class Project {
  /** For files that are built with other options than the default ones. */
  readonly optionsByFile = new Map<string, CompileOptions>();
  defaultOptions: CompileOptions = {};
  private readonly shippedNames: string[] = [];
  private readonly functions = new Map<string, readonly FunctionInfo[] | undefined>();
  private readonly origins = new Map<string, Origins>();

  private constructor(
    readonly workspace: Workspace,
    readonly userland: Userland,
  ) {}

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

  sourceOf(file: string): DebugProtocol.Source {
    const name = baseNameOf(file);
    const path = this.shippedNames.includes(file) ? undefined : this.clientPathOf(file);
    if (path) return { name, path };
    if (!this.shippedNames.includes(file)) this.shippedNames.push(file);
    return { name, path: file, sourceReference: this.shippedNames.indexOf(file) + 1, origin: 'shipped with Sysglass' };
  }

  nameOf({ sourceReference, path = '' }: DebugProtocol.Source): string {
    return sourceReference ? (this.shippedNames[sourceReference - 1] ?? path) : this.workspace.nameOf(path);
  }

  private withFile<T>(name: string, use: (file: SourceFile, options: CompileOptions) => T): T | undefined {
    const file = /\.c$/i.test(name) ? this.workspace.sources.read(name) : undefined;
    return file && use(file, this.optionsByFile.get(name) ?? this.defaultOptions);
  }

  noteCompiled(name: string, object: ObjectFile | undefined): void {
    this.functions.set(
      name,
      object?.symbols.flatMap((symbol) => (symbol.kind === 'function' ? symbol.info : [])),
    );
  }

  /** What a `.c` file compiles to, whether or not a running program has it yet. */
  functionsOf(name: string): readonly FunctionInfo[] | undefined {
    if (!this.functions.has(name)) {
      const sources = this.userland.withHeaders(this.workspace.sources);
      this.noteCompiled(
        name,
        this.withFile(name, (file, options) => compile(file, sources, options).object),
      );
    }
    return this.functions.get(name);
  }

  originsOf(file: string): Origins {
    const name = sourceName(file);
    if (!this.origins.has(name)) {
      const sources = this.userland.withHeaders(this.workspace.sources);
      this.origins.set(name, findOrigins(this.withFile(name, (text, options) => analyze(text, sources, options).unit)));
    }
    return this.origins.get(name)!;
  }
}
