import { decodeText, toByteString } from '../../common/bytes';
import { FileType } from '../../common/constants/files';
import type { Kernel } from '../../kernel/kernel';
import { ACCOUNTS } from '../../kernel/process/credentials';
import type { WaiterView } from './state';

export const PREVIEW_BYTES = 48;

const TYPE_LETTERS: Record<number, string> = {
  [FileType.S_IFREG]: '-',
  [FileType.S_IFDIR]: 'd',
  [FileType.S_IFLNK]: 'l',
  [FileType.S_IFIFO]: 'p',
  [FileType.S_IFSOCK]: 's',
  [FileType.S_IFCHR]: 'c',
  [FileType.S_IFBLK]: 'b',
};

export function permissionLetters(mode: number): string {
  let letters = '';
  for (let group = 0; group < 3; group++) {
    const bits = mode >> (6 - 3 * group);
    const execute = mode & (0o4000 >> group) ? (group === 2 ? 'Tt' : 'Ss') : '-x';
    letters += (bits & 4 ? 'r' : '-') + (bits & 2 ? 'w' : '-') + execute[bits & 1];
  }
  return letters;
}

/** As `ls -l` shows a mode. */
export function modeLetters(mode: number): string {
  return (TYPE_LETTERS[mode & FileType.S_IFMT] ?? '?') + permissionLetters(mode);
}

export function userName(id: number): string {
  return ACCOUNTS.find((account) => account.id === id)?.name ?? String(id);
}

/** The start of some bytes, in quotes, with what cannot be read escaped. */
export function preview(bytes: Uint8Array, length = bytes.length): string {
  const text = JSON.stringify(decodeText(toByteString(bytes.subarray(0, PREVIEW_BYTES)))).replaceAll('\\u0000', '\\0');
  return length > PREVIEW_BYTES ? `${text}…` : text;
}

export function waitersOn({ processes }: Kernel, isAwaited: (channel: object) => boolean): WaiterView[] {
  return [...processes.threads.values()].flatMap(({ wait, process, id }) =>
    wait?.on.some(isAwaited) ? [{ pid: process.pid, threadId: id, reason: wait.why }] : [],
  );
}
