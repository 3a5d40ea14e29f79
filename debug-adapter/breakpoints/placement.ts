import { FUNCTION_SPACING, TEXT_BASE, type FunctionInfo, type LinkedFunction } from '../../common';
import type { Image } from '../../kernel';
import { sourceName } from '../launch/project';

export interface Place {
  readonly line: number;
  /** Without a column, the line's first statement is meant. */
  readonly column?: number;
}

interface Statement {
  readonly point: number;
  readonly line: number;
  readonly column: number;
}

function statementsOf({ statements, lines }: FunctionInfo): Statement[] {
  return Object.entries(statements).map(([point, column]) => ({
    point: Number(point),
    line: lines[Number(point)],
    column,
  }));
}

/** Every statement of a file, in the order of its text. */
export function statementsIn(functions: readonly FunctionInfo[], name: string): Statement[] {
  const own = functions.filter(({ file }) => sourceName(file) === name);
  return own.flatMap(statementsOf).sort((a, b) => a.line - b.line || a.column - b.column);
}

/** The place with code that is nearest at or after `wanted`. */
export function settle(statements: readonly Statement[], wanted: Place): Place | undefined {
  const line = statements.find((statement) => statement.line >= wanted.line)?.line;
  if (line === undefined) return undefined;
  const { column } = wanted;
  if (line !== wanted.line || column === undefined) return { line };
  return { line, column: statements.findLast((each) => each.line === line && each.column <= column)?.column };
}

/** The program-wide points of a place: one in each function that has code there. */
export function pointsAt({ executable }: Image, name: string, { line, column }: Place): number[] {
  return executable.functions.flatMap(({ info, firstPoint }) => {
    if (line < info.line || line > info.endLine || sourceName(info.file) !== name) return [];
    const statement = statementsOf(info).find((each) => each.line === line && (column ?? each.column) === each.column);
    return statement ? firstPoint + statement.point : [];
  });
}

export function functionAt({ executable }: Image, address: number): LinkedFunction | undefined {
  return executable.functions[(address - TEXT_BASE) / FUNCTION_SPACING];
}

/** A name may be an alias, or belong to a static function in each of several files. */
export function functionsNamed(image: Image, name: string): LinkedFunction[] {
  const exported = functionAt(image, image.executable.addresses.get(name) ?? 0);
  return image.executable.functions.filter(
    (code) => code === exported || (code.info.name === name && (!code.info.isSystem || !exported)),
  );
}
