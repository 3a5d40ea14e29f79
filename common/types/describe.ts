import type { CType, FunctionType } from './ctype';

function qualifierWords(type: CType): string {
  return (type.isConst ? 'const ' : '') + (type.isVolatile ? 'volatile ' : '') + (type.isAtomic ? '_Atomic ' : '');
}

function parameterList(type: FunctionType, withNames: boolean): string {
  if (!type.prototyped) return '';
  const parts = type.parameters.map((parameter) => describeType(parameter.type, withNames ? parameter.name : ''));
  return (type.variadic ? [...parts, '...'] : parts).join(', ') || 'void';
}

function baseName(type: CType): string {
  if (type.kind === 'record' && type.layout.part) return `${type.layout.part.name} _Complex`;
  if (type.kind === 'record') return `${type.layout.keyword} ${type.layout.tag ?? '<anonymous>'}`;
  if (type.kind === 'integer' && type.enumeration) return `enum ${type.enumeration.tag ?? '<anonymous>'}`;
  return type.kind === 'integer' || type.kind === 'float' ? type.name : 'void';
}

/** Spells a type as C does, around `declarator` if one is given. */
export function describeType(type: CType, declarator = ''): string {
  if (!type.alias) {
    if (type.kind === 'array') return describeType(type.of, `${declarator}[${type.length ?? ''}]`);
    if (type.kind === 'function') {
      return describeType(type.returns, `${declarator}(${parameterList(type, /^\w+$/.test(declarator))})`);
    }
    if (type.kind === 'pointer') {
      const inner = `*${qualifierWords(type)}${declarator}`.trimEnd();
      const bindsTighter = !type.to.alias && (type.to.kind === 'array' || type.to.kind === 'function');
      return describeType(type.to, bindsTighter ? `(${inner})` : inner);
    }
  }
  const gap = declarator === '' || declarator.startsWith('[') ? '' : ' ';
  return qualifierWords(type) + (type.alias?.replace(/^__(?=\w+_t$)/, '') ?? baseName(type)) + gap + declarator;
}
