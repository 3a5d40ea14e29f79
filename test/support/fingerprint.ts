import { createHash } from 'node:crypto';
import { PAGE_SIZE } from '../../common';
import type { Kernel } from '../../kernel';
import { Frame, SignalFrame } from '../../kernel/cpu/frame';
import { PageSet } from '../../kernel/memory/page-set';
import { SHARED } from '../../kernel/state/copy';

/** The whole of a machine's state as lines of text: every record, every register, and the bytes of every page. */
export function fingerprint(kernel: Kernel) {
  const ids = new Map<object, number>([[kernel, 0]]);
  const open = new Set<object>();
  const idOf = (object: object) => ids.get(object) ?? ids.set(object, ids.size).size - 1;
  const spell = (value: unknown): string => {
    if (typeof value !== 'object' || value === null) return String(value);
    const isStack = value instanceof Frame || value instanceof SignalFrame;
    // Which of these are one object and which are equal copies makes no difference to a run.
    const isValue = isStack || Array.isArray(value) || value.constructor === Object;
    if (SHARED in value && !isStack)
      return `shared ${Object.values(value).filter((field) => typeof field === 'string')}`;
    if (!isValue || open.has(value)) return `#${idOf(value)}`;
    open.add(value);
    const text = `{${contentsOf(value)}}`;
    open.delete(value);
    return text;
  };
  const hash = (bytes: Uint8Array) => createHash('sha1').update(bytes).digest('hex');
  const contentsOf = (object: object): unknown => {
    if (object instanceof PageSet)
      return [...object.indexes()]
        .sort((a, b) => a - b)
        .map((page) => [page, hash(object.read(page * PAGE_SIZE, PAGE_SIZE))]);
    if (object instanceof Frame) return [object.code.info.name, object.point, object.words, spell(object.caller)];
    if (ArrayBuffer.isView(object)) return hash(new Uint8Array(object.buffer, object.byteOffset, object.byteLength));
    if (object instanceof Map || object instanceof Set) return [...object.entries()].map((entry) => entry.map(spell));
    return Object.entries(object).flatMap(([key, value]) => (value === undefined ? [] : `${key}: ${spell(value)}`));
  };
  const lines = [];
  for (const [object, id] of ids)
    lines.push(`#${id} ${object.constructor?.name} ${JSON.stringify(contentsOf(object))}`);
  return lines;
}
