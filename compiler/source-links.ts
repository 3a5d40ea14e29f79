/**
 * What the compiler adds to the shared types and formats: links back to its syntax tree. It needs them to place messages,
 * and to compile a debugger's expressions. They are declared here so that `common/` need not know that tree.
 */
import type { CType } from '../common/types/ctype';
import type { Dialect } from './options';
import type { Binding, Expression, Variable } from './parse/ast';
import type { Macro } from './preprocess/macro';
import type { Token } from './source/lexer';

declare module '../common/types/ctype' {
  interface ArrayType {
    /** For a variable-length array: the hidden variable that holds its size in bytes. */
    readonly runtimeSize?: Variable;
  }

  interface Parameter extends Variable {
    type: CType;
  }

  interface FunctionType {
    /** Computes the sizes of variable-length array types among the parameters, on entry. */
    readonly sizeSetup?: readonly Expression[];
  }

  interface Member {
    readonly at: Token;
  }

  interface RecordLayout {
    /** Its tag, where it is defined. */
    at?: Token;
  }
}

declare module '../common/formats/object-file' {
  interface UnitInfo {
    readonly fileScope: ReadonlyMap<string, Binding>;
    readonly fileTags: ReadonlyMap<string, CType>;
    readonly macros: ReadonlyMap<string, Macro>;
    readonly dialect: Dialect;
    readonly optionsKey: string;
  }
}
