import { message } from '../../common/messages/message';
import type { CType } from '../../common/types/ctype';
import { describeType } from '../../common/types/describe';
import { convertForAssignment } from '../check/conversions';
import { isComplex } from '../types/complex';
import * as types from '../types/ctype';
import { compatibleUnqualified } from '../types/relations';
import type { Expression, Initializer, Variable } from './ast';
import { assignment, constantInteger } from './expressions';
import type { Parser } from './parser';
import { quotedToken } from './token-cursor';

/** Each element of a range is kept by itself. */
const MAX_RANGE_VALUES = 1 << 21;
const IN_INITIALIZATION = message('check.inInitialization');

/** A subobject waiting for its value. */
interface Slot {
  readonly type: CType;
  readonly offset: number;
  readonly bits?: types.BitField;
}

/** An aggregate being filled, and the element that comes next. */
interface Level {
  readonly slot: Slot;
  index: number;
  /** The end of a GNU range designator. */
  last?: number;
}

function isAggregate(type: CType): type is types.ArrayType | types.RecordType {
  return type.kind === 'array' || (type.kind === 'record' && !isComplex(type));
}

function elementCount(type: CType): number {
  if (type.kind === 'array') return type.length ?? Infinity;
  return isAggregate(type) ? (type.layout.members?.length ?? 0) : 1;
}

function elementAt({ slot, index }: Level): Slot {
  const { type, offset } = slot;
  if (type.kind === 'array') return { type: type.of, offset: offset + index * types.sizeOf(type.of) };
  const member = isAggregate(type) ? type.layout.members?.[index] : undefined;
  return member ? { type: member.type, offset: offset + member.offset, bits: member.bits } : slot;
}

function fillsArray(type: CType, value: Expression): boolean {
  if (type.kind !== 'array' || value.kind !== 'string' || value.type.kind !== 'array') return false;
  return type.of.kind === 'integer' && type.of.size === types.sizeOf(value.type.of);
}

class InitializerReader {
  values: Initializer = [];
  /** How many elements the outermost array was given. */
  length = 0;
  private highestOffset = -1;

  constructor(private readonly parser: Parser) {}

  // initializer: assignment | "{" (designation? initializer ",")* "}"
  read(slot: Slot, outermost: boolean): void {
    if (this.parser.is('{')) return this.parser.nested(() => this.list(slot, outermost));
    const value = assignment(this.parser);
    if (slot.type.kind === 'array' && !fillsArray(slot.type, value)) {
      this.parser.diagnostics.abandon(value.at, message('parse.arrayNeedsList'));
    }
    this.store(slot, value, outermost);
  }

  private store({ type, offset, bits }: Slot, value: Expression, outermost: boolean): void {
    this.highestOffset = Math.max(this.highestOffset, offset);
    if (type.kind !== 'array' || value.kind !== 'string') {
      this.values.push({
        offset,
        bits,
        value: convertForAssignment(value, type, IN_INITIALIZATION, this.parser.diagnostics),
      });
      return;
    }
    const unit = types.sizeOf(type.of);
    const room = type.length === undefined ? value.bytes.length : type.length * unit;
    if (value.bytes.length - unit > room)
      this.parser.diagnostics.warn(value.at, message('parse.stringTooLong', { type: describeType(type) }), 'violation');
    this.values.push({ offset, bytes: value.bytes.subarray(0, room) });
    if (outermost) this.length = room / unit;
  }

  private list(slot: Slot, outermost: boolean): void {
    const { parser } = this;
    parser.advance();
    if (slot.offset <= this.highestOffset && !slot.bits) this.forget(slot);
    const path: Level[] = [{ slot, index: 0 }];
    while (!parser.accept('}')) {
      const designated = this.designation(path);
      if (path[0].index >= elementCount(slot.type)) {
        parser.diagnostics.warn(
          parser.token,
          message('parse.excessElements', { type: describeType(slot.type) }),
          'violation',
        );
        if (parser.is('{')) parser.skipBalanced();
        else assignment(parser);
      } else {
        this.element(path, designated, outermost);
      }
      if (!parser.is('}') && !parser.accept(',')) parser.expected(quotedToken('}'));
    }
  }

  /** A new list for a subobject replaces all that it was given before. */
  private forget({ type, offset }: Slot): void {
    this.values = this.values.filter((value) => value.offset < offset || value.offset >= offset + types.sizeOf(type));
  }

  private element(path: Level[], designated: boolean, outermost: boolean): void {
    const [root] = path;
    const first = this.values.length;
    if (this.parser.is('{')) this.read(elementAt(path[path.length - 1]), false);
    else {
      const value = assignment(this.parser);
      if (!designated && path.length === 1 && root.index === 0 && fillsArray(root.slot.type, value)) {
        root.index = Infinity;
        return this.store(root.slot, value, outermost);
      }
      this.store(this.descend(path, value), value, false);
    }
    for (const level of path.toReversed()) this.repeatOverRange(level, first);
    if (outermost) this.length = Math.max(this.length, root.index + 1);
    this.stepForward(path);
  }

  /** Without braces, a value goes to the first subobject that can take it. */
  private descend(path: Level[], value: Expression): Slot {
    for (;;) {
      const slot = elementAt(path[path.length - 1]);
      const takesWhole =
        fillsArray(slot.type, value) || (slot.type.kind === 'record' && compatibleUnqualified(slot.type, value.type));
      if (!isAggregate(slot.type) || takesWhole) return slot;
      if (elementCount(slot.type) === 0)
        this.parser.diagnostics.abandon(
          value.at,
          message('parse.nothingToInitialize', { type: describeType(slot.type) }),
        );
      path.push({ slot, index: 0 });
    }
  }

  private repeatOverRange(level: Level, first: number): void {
    if (level.last === undefined) return;
    const pattern = this.values.slice(first);
    if (this.values.length + (level.last - level.index) * Math.max(pattern.length, 1) > MAX_RANGE_VALUES)
      this.parser.diagnostics.fatal(this.parser.previous, message('parse.rangeTooLarge'));
    const stride = types.sizeOf(elementAt(level).type);
    for (let step = 1; step <= level.last - level.index; step++) {
      for (const value of pattern) this.values.push({ ...value, offset: value.offset + step * stride });
    }
    level.index = level.last;
    level.last = undefined;
    this.highestOffset = Math.max(this.highestOffset, elementAt(level).offset);
  }

  private stepForward(path: Level[]): void {
    for (;;) {
      const level = path[path.length - 1];
      const { type } = level.slot;
      level.index = type.kind === 'record' && type.layout.keyword === 'union' ? Infinity : level.index + 1;
      if (level.index < elementCount(type) || path.length === 1) return;
      path.pop();
    }
  }

  // designation: ("[" constant ("..." constant)? "]" | "." identifier)+ "="? | identifier ":"
  private designation(path: Level[]): boolean {
    const { parser } = this;
    if (parser.token.kind === 'name' && parser.peek().text === ':') {
      path.length = 1;
      this.selectMember(path);
      return parser.accept(':');
    }
    let count = 0;
    while (parser.is('[') || parser.is('.')) {
      if (count++ === 0) path.length = 1;
      else path.push({ slot: elementAt(path[path.length - 1]), index: 0 });
      if (parser.advance().text === '.') this.selectMember(path);
      else this.selectIndex(path[path.length - 1]);
    }
    if (count > 0) parser.accept('=');
    return count > 0;
  }

  private selectMember(path: Level[]): void {
    const owner = path[path.length - 1].slot.type;
    this.parser.awaits('member', owner);
    const name = this.parser.expectIdentifier();
    const members = owner.kind === 'record' ? types.findMember(owner.layout, name.text) : undefined;
    if (!members)
      return this.parser.diagnostics.abandon(
        name,
        message('check.noMember', { type: describeType(owner), name: name.text }),
      );
    this.parser.refer(name, { kind: 'member', member: members[members.length - 1], owner });
    members.forEach((member, depth) => {
      if (depth > 0) path.push({ slot: elementAt(path[path.length - 1]), index: 0 });
      const level = path[path.length - 1];
      if (level.slot.type.kind === 'record') level.index = level.slot.type.layout.members!.indexOf(member);
    });
  }

  private selectIndex(level: Level): void {
    const { parser } = this;
    const at = parser.token;
    level.index = Number(constantInteger(parser));
    level.last = parser.accept('...') ? Number(constantInteger(parser)) : undefined;
    parser.expect(']');
    if (level.slot.type.kind !== 'array') parser.diagnostics.abandon(at, message('parse.indexOutsideArray'));
    if (level.index < 0 || (level.last ?? level.index) >= Math.min(elementCount(level.slot.type), 2 ** 31)) {
      parser.diagnostics.abandon(at, message('parse.indexOutOfBounds'));
    }
  }
}

/** Reads a variable's initializer, which also gives an array of unknown size its length. */
export function initialize(parser: Parser, variable: Variable): void {
  const { type } = variable;
  if (type.kind !== 'array' && !types.isComplete(type)) {
    parser.diagnostics.abandon(
      variable.at,
      message('parse.initializesIncomplete', { name: variable.name, type: describeType(type) }),
    );
  }
  const reader = new InitializerReader(parser);
  const { isInStaticInitializer: wasInStatic } = parser;
  parser.isInStaticInitializer = wasInStatic || variable.storage !== 'automatic';
  try {
    reader.read({ type, offset: 0 }, true);
  } finally {
    parser.isInStaticInitializer = wasInStatic;
  }
  if (types.runtimeSizeOf(type) && reader.values.length > 0) {
    parser.diagnostics.abandon(variable.at, message('parse.initializesVariableArray'));
  }
  variable.initializer = reader.values;
  if (type.kind === 'array' && !types.isComplete(type)) variable.type = types.arrayOf(type.of, reader.length);
}
