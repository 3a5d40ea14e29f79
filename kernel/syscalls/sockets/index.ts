import { BATCH_CALLS } from './batches';
import { CONNECTION_CALLS } from './connections';
import { TRANSFER_CALLS } from './transfers';

export const SOCKET_CALLS = [...CONNECTION_CALLS, ...TRANSFER_CALLS, ...BATCH_CALLS];
