import type { UserMemory } from './user-memory';

type FieldType = 'u8' | 'i16' | 'u16' | 'i32' | 'u32' | 'i64';

function getField(view: DataView, offset: number, type: FieldType): number {
  if (type === 'i64') return view.getInt32(offset + 4, true) * 2 ** 32 + view.getUint32(offset, true);
  if (type === 'u8') return view.getUint8(offset);
  if (type === 'i16' || type === 'u16')
    return type === 'i16' ? view.getInt16(offset, true) : view.getUint16(offset, true);
  return type === 'i32' ? view.getInt32(offset, true) : view.getUint32(offset, true);
}

function setField(view: DataView, offset: number, type: FieldType, value: number): void {
  if (type === 'u8') view.setUint8(offset, value);
  else if (type === 'i16' || type === 'u16') view.setUint16(offset, value, true);
  else view.setUint32(offset, value, true);
  if (type === 'i64') view.setInt32(offset + 4, Math.floor(value / 2 ** 32), true);
}

/** The layout of a struct that crosses the system call boundary: each field's offset and type. */
export class Struct<Field extends string> {
  private readonly fields: [Field, readonly [number, FieldType]][];

  constructor(
    readonly size: number,
    fields: Record<Field, readonly [offset: number, type: FieldType]>,
  ) {
    this.fields = Object.entries(fields) as typeof this.fields;
  }

  read(memory: UserMemory, address: number): Record<Field, number> {
    const view = memory.readView(address, this.size);
    const values = {} as Record<Field, number>;
    for (const [name, [offset, type]] of this.fields) values[name] = getField(view, offset, type);
    return values;
  }

  /** Padding, and fields that are not given, are zero. */
  encode(values: Partial<Record<Field, number>>): Uint8Array {
    const view = new DataView(new ArrayBuffer(this.size));
    for (const [name, [offset, type]] of this.fields) {
      const value = values[name];
      if (value !== undefined) setField(view, offset, type, value);
    }
    return new Uint8Array(view.buffer);
  }

  write(memory: UserMemory, address: number, values: Partial<Record<Field, number>>): void {
    memory.write(address, this.encode(values));
  }
}
