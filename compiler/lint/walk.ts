import type { Expression, Statement, Variable } from '../parse/ast';

export interface Visitor {
  expression(node: Expression): void;
  declaration(variable: Variable): void;
}

function initialValues({ initializer = [] }: Variable): Expression[] {
  return initializer.flatMap((part) => ('value' in part ? [part.value] : []));
}

function operandsOf(node: Expression): readonly Expression[] {
  switch (node.kind) {
    case 'member':
      return [node.base];
    case 'conditional':
      return [node.test, node.whenTrue, node.whenFalse];
    case 'assign':
      return [node.target, node.value];
    case 'update':
      return [node.target, node.operand];
    case 'call':
      return [node.callee, ...node.args];
    case 'compoundLiteral':
      return initialValues(node.variable);
    case 'statements':
      return node.result ? [node.result] : [];
    default:
      return 'left' in node ? [node.left, node.right] : 'operand' in node ? [node.operand] : [];
  }
}

function partsOf(node: Statement): readonly (Statement | Expression | undefined)[] {
  switch (node.kind) {
    case 'block':
    case 'sequence':
      return node.statements;
    case 'loop':
      return [node.test, node.body, node.step];
    case 'switch':
      return [node.value, node.body];
    case 'if':
      return [node.test, node.whenTrue, node.whenFalse];
    case 'declaration':
      return initialValues(node.variable);
    case 'expression':
    case 'return':
      return [node.value];
    default:
      return [];
  }
}

/** Visits a tree, outer nodes first. */
export function walk(node: Statement | Expression | undefined, visitor: Visitor): void {
  if (!node) return;
  if ('type' in node) visitor.expression(node);
  if (node.kind === 'declaration') visitor.declaration(node.variable);
  if (node.kind === 'statements') walk(node.body, visitor);
  for (const part of 'type' in node ? operandsOf(node) : partsOf(node)) walk(part, visitor);
}

/** The expression as it was written, without the conversions around it. */
export function bare(node: Expression): Expression {
  return node.kind === 'cast' ? bare(node.operand) : node;
}

export function calleeName(node: Expression): string | undefined {
  const target = node.kind === 'call' && node.callee.kind === 'address' ? node.callee.operand : undefined;
  const isLibrarys =
    target?.kind === 'variable' && target.variable.linkage === 'external' && !target.variable.definition;
  return isLibrarys ? target.variable.name : undefined;
}
