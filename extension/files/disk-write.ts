/** For Node only. */
import { randomUUID } from 'node:crypto';
import { lstat, mkdir, open, rename, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { KeptFile } from './shelf';

export type WriteToDisk = (path: string, file: Pick<KeptFile, 'bytes' | 'executable'>) => Promise<void>;

/** Writes beside the target and renames. The editor's own rename removes the target first, and knows no permissions. */
export const writeToDisk: WriteToDisk = async (path, { bytes, executable }) => {
  await mkdir(dirname(path), { recursive: true });
  const old = await lstat(path).catch(() => undefined);
  const draft = join(dirname(path), `.sysglass-${randomUUID()}`);
  try {
    const handle = await open(draft, 'wx', old ? 0o600 : executable ? 0o777 : 0o666);
    try {
      await handle.writeFile(bytes);
      if (old) await Promise.all([handle.chmod(old.mode & 0o777), handle.sync()]);
    } finally {
      await handle.close();
    }
    await rename(draft, path);
  } finally {
    await rm(draft, { force: true });
  }
};
