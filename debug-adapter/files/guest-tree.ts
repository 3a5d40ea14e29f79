import { COPY_LIMITS, decodeText, encodeText, message, textOf } from '../../common';
import { peekAt, peekInto, type PeekedEntry } from '../../kernel';
import type { Debuggee } from '../debuggee';

/** A byte of a name that is not UTF-8 is shown as the character at this offset, which Unicode leaves for private use. */
const STRAY_BYTES = 0xf700;
const HAS_STRAY_BYTE = /[\uf780-\uf7ff]/;

export interface GuestEntry extends Omit<PeekedEntry, 'name'> {
  /** It leads to this entry again, whatever bytes the real name has. */
  readonly name: string;
}

export interface GuestNode extends Omit<PeekedEntry, 'name'> {
  /** Differs whenever the contents do. */
  readonly version: string;
}

function textOfName(name: string): string {
  const text = decodeText(name);
  if (encodeText(text) === name && !HAS_STRAY_BYTE.test(text)) return text;
  return name.replace(/[\x80-\xff]/g, (byte) => String.fromCharCode(STRAY_BYTES + byte.charCodeAt(0)));
}

function bytesOfPath(path: string): string {
  const bytesOf = (character: string): string =>
    HAS_STRAY_BYTE.test(character) ? String.fromCharCode(character.charCodeAt(0) - STRAY_BYTES) : encodeText(character);
  return Array.from(path, bytesOf).join('');
}

/** A file's version that also holds across going back, and for a file that has none of its own. */
export function versionIn({ traceVersion, history }: Debuggee, version: string | undefined): string {
  return `${traceVersion}: ${version ?? `${history.position.moment}+${history.position.inputs}`}`;
}

/** All the files of a machine as it is now, by their absolute paths. Looking does not change the run. */
export class GuestTree {
  constructor(private readonly debuggee: Debuggee) {}

  stat(path: string): GuestNode | undefined {
    const found = peekAt(this.debuggee.kernel, bytesOfPath(path));
    return found && { kind: found.kind, size: found.size, version: versionIn(this.debuggee, found.version) };
  }

  list(path: string): GuestEntry[] | undefined {
    return peekInto(this.debuggee.kernel, bytesOfPath(path))?.map((entry) => ({
      ...entry,
      name: textOfName(entry.name),
    }));
  }

  /** The bytes are the caller's own. */
  read(path: string): Uint8Array | undefined {
    const found = peekAt(this.debuggee.kernel, bytesOfPath(path));
    if (found && found.size > COPY_LIMITS.bytes)
      throw new Error(textOf(message('files.tooLargeToOpen', { megabytes: COPY_LIMITS.bytes >> 20 })));
    return found?.read()?.slice();
  }
}
