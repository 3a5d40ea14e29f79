import { sizeOf, type Member, type RecordLayout } from '../../common/types/ctype';
import { alignOf, alignUp } from './ctype';

export interface MemberRequest {
  member: Member;
  width?: number;
  packed?: boolean;
  align?: number;
}

export interface LayoutRequest {
  packed?: boolean;
  align?: number;
  /** From `#pragma pack`. */
  maxAlign?: number;
  /** From `-fpack-struct=`, which alone limits how far a bit-field of no width moves the next member. */
  maxBreakAlign?: number;
}

function placeBitField(member: Member, bit: number, width: number): void {
  // The narrowest aligned unit that holds the field, so that a store leaves its neighbours alone.
  for (const bytes of [1, 2, 4, 8]) {
    const offset = Math.floor(bit / (8 * bytes)) * bytes;
    if (bit + width > 8 * (offset + bytes)) continue;
    member.offset = offset;
    member.bits = { width, shift: bit - 8 * offset, bytes };
    return;
  }
  member.offset = Math.floor(bit / 8);
  member.bits = { width, shift: bit % 8, bytes: 8 };
}

/** Completes a struct or union by the rules of the x86-64 System V ABI. */
export function layOut(layout: RecordLayout, requests: MemberRequest[], whole: LayoutRequest): void {
  let next = 0;
  let end = 0;
  layout.align = whole.align ?? 1;
  for (const { member, width, ...request } of requests) {
    const packed = request.packed || whole.packed;
    const align = Math.min(Math.max(packed ? 1 : alignOf(member.type), request.align ?? 1), whole.maxAlign ?? Infinity);
    const unitBits = 8 * sizeOf(member.type);
    let bit = layout.keyword === 'union' ? 0 : next;
    if (width === undefined) {
      bit = alignUp(bit, 8 * align);
      member.offset = bit / 8;
    } else {
      const straddles = !packed && whole.maxAlign === undefined && (bit % unitBits) + width > unitBits;
      if (width === 0) bit = alignUp(bit, Math.min(unitBits, 8 * (whole.maxBreakAlign ?? Infinity)));
      else if (straddles) bit = alignUp(bit, unitBits);
      placeBitField(member, bit, width);
    }
    if (width === undefined || member.name) layout.align = Math.max(layout.align, align);
    next = bit + (width ?? unitBits);
    end = Math.max(end, next);
  }
  layout.size = alignUp(end, 8 * layout.align) / 8;
  layout.members = requests.map(({ member }) => member).filter((member) => member.name || !member.bits);
}
