export const IpcFlags = { IPC_CREAT: 0o1000, IPC_EXCL: 0o2000, IPC_NOWAIT: 0o4000 } as const;
export const IpcCommands = { IPC_RMID: 0, IPC_SET: 1, IPC_STAT: 2 } as const;
export const IpcGnuCommands = { IPC_INFO: 3 } as const;

export const ShmAttachFlags = {
  SHM_RDONLY: 0o10000,
  SHM_RND: 0o20000,
  SHM_REMAP: 0o40000,
  SHM_EXEC: 0o100000,
} as const;
export const ShmGetFlags = { SHM_HUGETLB: 0o4000, SHM_NORESERVE: 0o10000 } as const;
export const ShmModeFlags = { SHM_DEST: 0o1000, SHM_LOCKED: 0o2000 } as const;
export const ShmCommands = { SHM_LOCK: 11, SHM_UNLOCK: 12 } as const;
export const ShmListCommands = { SHM_STAT: 13, SHM_INFO: 14, SHM_STAT_ANY: 15 } as const;

export const SemFlags = { SEM_UNDO: 0x1000 } as const;
export const SemCommands = {
  GETPID: 11,
  GETVAL: 12,
  GETALL: 13,
  GETNCNT: 14,
  GETZCNT: 15,
  SETVAL: 16,
  SETALL: 17,
} as const;
export const SemListCommands = { SEM_STAT: 18, SEM_INFO: 19, SEM_STAT_ANY: 20 } as const;

export const MsgFlags = { MSG_NOERROR: 0o10000 } as const;
export const MsgGnuFlags = { MSG_EXCEPT: 0o20000, MSG_COPY: 0o40000 } as const;
export const MsgListCommands = { MSG_STAT: 11, MSG_INFO: 12, MSG_STAT_ANY: 13 } as const;
