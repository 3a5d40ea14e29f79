import type { CType } from '../../common/types/ctype';
import { describeType } from '../../common/types/describe';
import { analyze, isComplete, macroText, SourceFile, SYSTEM_INCLUDE, type Analysis, type Macro } from '../../compiler';
import type { Userland } from '../toolchain/userland';

export interface Declaration {
  readonly kind: 'function' | 'variable' | 'type' | 'constant' | 'macro';
  /** As C spells it. */
  readonly text: string;
  /** The header to include, such as `fcntl.h`. */
  readonly header: string;
  /** Of a function or a variable. */
  readonly type?: CType;
}

/** These rename what other headers declare. */
const LEFT_OUT = /^(bits\/|tgmath\.h|iso646\.h)/;
/** Where several headers give a name, the one that manuals name. */
const USUAL_FIRST = [
  'stddef.h',
  'limits.h',
  'unistd.h',
  'stdio.h',
  'string.h',
  'errno.h',
  'sys/types.h',
  'sys/time.h',
  'time.h',
  'signal.h',
  'sys/wait.h',
  'stdlib.h',
  'sys/stat.h',
  'sys/uio.h',
  'fcntl.h',
];
const TYPE_HOMES = ['stddef.h', 'stdarg.h', 'stdint.h', 'bits/file.h', 'sys/types.h', 'sys/socket.h', ...USUAL_FIRST];

/** All that the shipped headers declare, read from the headers themselves so that the manual cannot drift from them. */
export class Declarations {
  readonly headers: string[];
  private readonly byName = new Map<string, Declaration>();
  /** The names that a header gives, by the text that includes it. */
  private readonly visible = new Map<string, ReadonlySet<string>>();
  private readonly owners = new Map<string, string>();

  constructor(private readonly userland: Userland) {
    const all = userland.bundle.names
      .filter((name) => name.startsWith(`${SYSTEM_INCLUDE}/`))
      .map((name) => name.slice(SYSTEM_INCLUDE.length + 1));
    this.headers = [...new Set([...USUAL_FIRST, ...all])].filter((name) => !LEFT_OUT.test(name));
    for (const header of this.headers) this.owners.set(`${SYSTEM_INCLUDE}/${header}`, header);
    for (const header of this.headers) this.claimPartsOf(`${SYSTEM_INCLUDE}/${header}`, header);
    const text = this.headers.map((header) => `#include <${header}>\n`).join('');
    this.add(
      analyze(
        new SourceFile('all.c', text, true),
        { read: (path) => userland.header(path) },
        { defines: ['_GNU_SOURCE'] },
      ),
    );
  }

  private claimPartsOf(path: string, header: string): void {
    for (const [, part] of this.userland.header(path)?.text.matchAll(/^#include <(bits\/.*)>/gm) ?? []) {
      if (this.owners.has(`${SYSTEM_INCLUDE}/${part}`)) continue;
      this.owners.set(`${SYSTEM_INCLUDE}/${part}`, header);
      this.claimPartsOf(`${SYSTEM_INCLUDE}/${part}`, header);
    }
  }

  /** Many headers repeat a typedef, and the compiler remembers only the last. */
  private usualHomeOf(typeName: string): SourceFile | undefined {
    const typedef = new RegExp(`^typedef .*\\b${typeName};`, 'm');
    return TYPE_HOMES.map((header) => this.userland.header(`${SYSTEM_INCLUDE}/${header}`)).find(
      (file) => file && typedef.test(file.text),
    );
  }

  private add({ unit, preprocessor }: Analysis): void {
    const declare = (name: string, kind: Declaration['kind'], text: string, file: SourceFile, type?: CType): void => {
      const header = this.headerOf(file);
      if (header && !name.startsWith('__') && !this.byName.has(name))
        this.byName.set(name, { kind, text, header, type });
    };
    for (const [name, binding] of unit?.fileScope ?? []) {
      if (binding.kind === 'enumerator') declare(name, 'constant', `${name} = ${binding.value}`, binding.at.file);
      else if (binding.kind === 'typedef') {
        const text = `typedef ${describeType({ ...binding.type, alias: undefined }, name)};`;
        declare(name, 'type', text, this.usualHomeOf(name) ?? binding.at.file);
      } else {
        const { type, at } = binding.variable;
        declare(
          name,
          type.kind === 'function' ? 'function' : 'variable',
          `${describeType(type, name)};`,
          at.file,
          type,
        );
      }
    }
    for (const [name, macro] of preprocessor.macros)
      declare(name, macro.parameters ? 'macro' : 'constant', macroText(macro), macro.name.file);
    for (const [tag, type] of unit?.fileTags ?? []) {
      const first = type.kind === 'record' ? type.layout.members?.[0] : undefined;
      if (first && !tag.startsWith('__')) declare(describeType(type), 'type', describeType(type), first.at.file);
    }
  }

  get names(): string[] {
    return [...this.byName.keys()];
  }

  find(name: string): Declaration | undefined {
    return this.byName.get(name);
  }

  /** Whether a name's header declares it to a program that has these feature-test macros. */
  isVisible(name: string, features: readonly Macro[]): boolean {
    const definitions = features.map((macro) => `#undef ${macro.name.text}\n${macroText(macro)}\n`).join('');
    const text = `${definitions}#include <${this.find(name)?.header}>\n`;
    if (!this.visible.has(text)) {
      const { unit, preprocessor } = analyze(new SourceFile('one.c', text, true), {
        read: (path) => this.userland.header(path),
      });
      const records = [...(unit?.fileTags.values() ?? [])]
        .filter((type) => isComplete(type))
        .map((type) => describeType(type));
      this.visible.set(text, new Set([...(unit?.fileScope.keys() ?? []), ...preprocessor.macros.keys(), ...records]));
    }
    return this.visible.get(text)!.has(name);
  }

  /** The public header that a shipped file is, or is part of. */
  headerOf({ path }: SourceFile): string | undefined {
    return this.owners.get(path);
  }
}
