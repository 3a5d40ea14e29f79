import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { workerData } from 'node:worker_threads';
import { openDisk } from '../workspace/disk';
import { serve } from './serve';

serve(workerData as MessagePort, readFile(join(__dirname, 'userland.bin')), openDisk);
