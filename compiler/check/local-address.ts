import type { Expression, Variable } from '../parse/ast';

function localHolding(object: Expression): Variable | undefined {
  if (object.kind === 'member') return localHolding(object.base);
  if (object.kind === 'dereference') return localPointedTo(object.operand);
  return object.kind === 'variable' && object.variable.storage === 'automatic' ? object.variable : undefined;
}

/** The automatic variable that a pointer plainly leads into, as `&x`, `buffer` and `buffer + 1` do. */
export function localPointedTo(pointer: Expression): Variable | undefined {
  if (pointer.type.kind !== 'pointer') return undefined;
  if (pointer.kind === 'cast') return localPointedTo(pointer.operand);
  if (pointer.kind === 'binary') return localPointedTo(pointer.left) ?? localPointedTo(pointer.right);
  return pointer.kind === 'address' ? localHolding(pointer.operand) : undefined;
}
