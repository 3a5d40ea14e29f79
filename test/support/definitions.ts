import { readFileSync } from 'node:fs';
import ts from 'typescript';

function namesOfStatement(statement: ts.Statement): string[] {
  if (ts.isVariableStatement(statement))
    return statement.declarationList.declarations.map(({ name }) => name.getText());
  if (ts.isFunctionDeclaration(statement) || ts.isTypeAliasDeclaration(statement))
    return statement.name ? [statement.name.text] : [];
  if (!ts.isClassDeclaration(statement) && !ts.isInterfaceDeclaration(statement)) return [];
  const owner = statement.name?.text ?? '';
  const members = [...statement.members].flatMap((member) =>
    ts.isConstructorDeclaration(member) ? member.parameters.map(({ name }) => name) : (member.name ?? []),
  );
  return [owner, ...members.map((name) => `${owner}.${name.getText()}`)];
}

/** Functions and macros. It relies on the formatter, which starts a definition in the first column. */
function namesInC(text: string): string[] {
  const functions = text.matchAll(/^(?:TRAIT\(\w+\) )?\w[\w *]*?(\w+)\([^;{]*\) \{$/gm);
  return [...functions, ...text.matchAll(/^#define (\w+)/gm)].map(([, name]) => name);
}

/** What a file of TypeScript or C defines at its top level. A member is given as `Class.member`. */
export function namesDefinedIn(file: string): string[] {
  const text = readFileSync(file, 'utf8');
  if (!file.endsWith('.ts')) return namesInC(text);
  return ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true).statements.flatMap(namesOfStatement);
}
