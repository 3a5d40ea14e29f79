/** What other subsystems show in `/proc`. */
import { SYSVIPC_FILES } from '../../ipc/listing';
import { IPC_LIMITS } from '../../ipc/system-v';
import { fixedFolder, setting, textFile, type Shape } from './nodes';

export function suppliedFolders(): Record<string, Shape> {
  const tables = Object.entries(SYSVIPC_FILES).map(([name, text]) => [
    name,
    textFile(({ reader }) => text(reader.kernel)),
  ]);
  return { sysvipc: fixedFolder(Object.fromEntries(tables) as Record<string, Shape>) };
}

/** By their path below `/proc/sys`. */
export function suppliedSettings(): Record<string, Shape> {
  const { SHMMNI, MSGMAX, MSGMNB, MSGMNI, SEMMSL, SEMOPM, SEMMNI } = IPC_LIMITS;
  const unlimited = '18446744073692774399';
  return {
    'kernel/shmall': setting(unlimited),
    'kernel/shmmax': setting(unlimited),
    'kernel/shmmni': setting(SHMMNI),
    'kernel/msgmax': setting(MSGMAX),
    'kernel/msgmnb': setting(MSGMNB),
    'kernel/msgmni': setting(MSGMNI),
    'kernel/sem': setting([SEMMSL, SEMMSL * SEMMNI, SEMOPM, SEMMNI].join('\t')),
    'fs/mqueue/msg_max': setting(10),
    'fs/mqueue/msgsize_max': setting(8192),
    'fs/mqueue/queues_max': setting(256),
  };
}
