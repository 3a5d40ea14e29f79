import { message } from '../../common/messages/message';
import type { CType } from '../../common/types/ctype';
import { describeType } from '../../common/types/describe';
import type { Token } from '../source/lexer';
import * as types from '../types/ctype';
import { layOut, type MemberRequest } from '../types/layout';
import { attributes } from './attributes';
import { staticAssertion } from './declarations';
import { declarator, MAX_OBJECT_SIZE } from './declarators';
import { constantInteger } from './expressions';
import type { Parser } from './parser';
import { specifiers, type Specifiers } from './specifiers';
import { isIdentifier, quotedToken } from './token-cursor';

export function keywordOf(type: CType): string {
  return type.kind === 'record' ? type.layout.keyword : 'enum';
}

/** The type that a tag means here. A body, or a lone `struct tag;`, declares it anew in the current scope. */
function resolveTag<T extends CType>(parser: Parser, tag: Token | undefined, fresh: T): T {
  if (!tag) return parser.is('{') ? fresh : parser.expected(quotedToken('{'));
  const declares = parser.is('{') || parser.is(';');
  const type = (declares ? parser.scope.tags.get(tag.text) : parser.scope.findTag(tag.text)) ?? fresh;
  if (keywordOf(type) !== keywordOf(fresh))
    parser.diagnostics.abandon(tag, message('parse.wrongTag', { tag: tag.text }));
  if (type === fresh) parser.scope.tags.set(tag.text, type);
  parser.refer(tag, { kind: 'tag', type });
  return type as T;
}

const UNSIGNED_BY_RANK = [types.BOOL, types.UCHAR, types.USHORT, types.UINT, types.ULONG, types.ULLONG];

function bitFieldType({ dialect }: Parser, type: CType, { saysSigned }: Specifiers): CType {
  const losesSign = dialect.unsignedBitFields && !saysSigned && type.kind === 'integer' && !type.enumeration;
  return losesSign ? types.qualify(UNSIGNED_BY_RANK[type.rank], type) : type;
}

// member-declarator: declarator? (":" constant)? attributes
function memberDeclarator(parser: Parser, common: Specifiers, owner: types.RecordType): MemberRequest {
  const start = parser.token;
  const own = { ...common.attributes };
  const { name, type } = parser.is(':') ? { name: undefined, type: common.type } : declarator(parser, common.type, own);
  const at = name ?? start;
  const width = parser.accept(':') ? Number(constantInteger(parser)) : undefined;
  attributes(parser, own);
  if (width === undefined && !name) parser.expected(message('parse.anIdentifier'));
  if (width !== undefined && (type.kind !== 'integer' || width < 0 || width > 8 * type.size || (width === 0 && name))) {
    parser.diagnostics.abandon(at, message('parse.badBitField', { type: describeType(type), width }));
  }
  if (type.kind === 'function') parser.diagnostics.abandon(at, message('parse.functionField', { name: at.text }));
  if (type.kind !== 'array' && !types.isComplete(type))
    parser.diagnostics.abandon(at, message('parse.incompleteField', { name: at.text }));
  if (types.runtimeSizeOf(type)) parser.diagnostics.abandon(at, message('parse.variableField'));
  const member: types.Member = {
    name: name?.text,
    type: width === undefined ? type : bitFieldType(parser, type, common),
    at,
    offset: 0,
  };
  if (name) parser.refer(name, { kind: 'member', member, owner });
  return { member, width, packed: own.packed, align: own.align };
}

// member-declaration: specifiers (member-declarator ("," member-declarator)*)? ";" | static-assertion
function memberDeclaration(
  parser: Parser,
  requests: MemberRequest[],
  names: Set<string>,
  owner: types.RecordType,
): void {
  parser.refusePastedLineNumber();
  if (parser.is('_Static_assert')) return staticAssertion(parser);
  if (parser.accept(';')) return;
  const at = parser.token;
  const common = specifiers(parser);
  if (common.isImplicit && parser.token === at) parser.expected(message('parse.aType'));
  if (parser.is(';')) {
    const { type } = common;
    const isAnonymous =
      type.kind === 'record' &&
      (parser.dialect.embedsTaggedMembers ? types.isComplete(type) : !type.layout.tag && !type.alias);
    if (isAnonymous) requests.push({ member: { type, at, offset: 0 } });
  } else {
    do {
      const request = memberDeclarator(parser, common, owner);
      const { name } = request.member;
      if (name && names.has(name))
        parser.diagnostics.error(request.member.at, message('parse.duplicateMember', { name }));
      if (name) names.add(name);
      requests.push(request);
    } while (parser.accept(','));
  }
  if (!parser.is('}')) parser.expectSemicolon();
}

// record-specifier: ("struct" | "union") attributes tag? ("{" member-declaration* "}" attributes)?
export function recordSpecifier(parser: Parser, keyword: 'struct' | 'union'): CType {
  const at = parser.advance();
  const own = attributes(parser);
  parser.awaits(keyword);
  const tag = isIdentifier(parser.token) ? parser.advance() : undefined;
  const type = resolveTag<types.RecordType>(parser, tag, {
    kind: 'record',
    layout: { keyword, tag: tag?.text, size: 0, align: 1 },
  });
  if (!parser.accept('{')) return type;
  if (type.layout.members)
    parser.diagnostics.error(tag ?? at, message('parse.redefinition', { name: describeType(type) }));
  type.layout.at = tag;
  const requests: MemberRequest[] = [];
  const names = new Set<string>();
  while (!parser.accept('}')) {
    if (parser.atEnd()) parser.expected(quotedToken('}'));
    parser.recovering(() => parser.nested(() => memberDeclaration(parser, requests, names, type)));
  }
  const flexible = requests.slice(0, -1).find(({ member }) => !types.isComplete(member.type));
  if (flexible) parser.diagnostics.error(flexible.member.at, message('parse.flexibleNotLast'));
  const { packsStructs, maxAlignment } = parser.dialect;
  // Under `-fpack-struct`, gcc ignores `#pragma pack`.
  const maxAlign = packsStructs ? maxAlignment : parser.packing;
  const { packed = packsStructs, align } = attributes(parser, own);
  layOut(type.layout, requests, { packed, align, maxAlign, maxBreakAlign: maxAlignment });
  if (type.layout.size > MAX_OBJECT_SIZE)
    parser.diagnostics.fatal(tag ?? at, message('parse.typeTooLarge', { type: describeType(type) }));
  return type;
}

function underlyingType(values: bigint[], packed: boolean | undefined): types.IntegerType {
  const narrow = packed ? [types.UCHAR, types.SCHAR, types.USHORT, types.SHORT] : [];
  const holdsAll = (type: CType): boolean => values.every((value) => types.wrapTo(type, value) === value);
  return [...narrow, types.UINT, types.INT, types.ULONG].find(holdsAll) ?? types.LONG;
}

// enum-specifier: "enum" attributes tag? ("{" enumerator ("," enumerator)* ","? "}" attributes)?
export function enumSpecifier(parser: Parser): CType {
  parser.advance();
  const own = attributes(parser);
  parser.awaits('enum');
  const tag = isIdentifier(parser.token) ? parser.advance() : undefined;
  const fresh = { ...types.UINT, enumeration: { tag: tag?.text, values: new Map<string, bigint>() } };
  const type = resolveTag(parser, tag, fresh);
  if (!parser.accept('{')) return type;
  const { values } = type.enumeration;
  if (tag && values.size > 0)
    parser.diagnostics.error(tag, message('parse.redeclaration', { name: describeType(type) }));
  let value = -1n;
  do {
    if (parser.is('}')) break;
    const name = parser.expectIdentifier();
    attributes(parser);
    value = parser.accept('=') ? constantInteger(parser) : value + 1n;
    if (parser.scope.names.has(name.text))
      parser.diagnostics.error(name, message('parse.redeclaration', { name: name.text }));
    const valueType = types.wrapTo(types.INT, value) === value ? types.INT : underlyingType([value], false);
    parser.bind(name, { kind: 'enumerator', value, type: valueType, at: name });
    values.set(name.text, value);
  } while (parser.accept(','));
  parser.expect('}');
  const { packed = parser.dialect.shortEnums } = attributes(parser, own);
  return Object.assign(type, underlyingType([...values.values()], packed));
}
