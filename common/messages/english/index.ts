import type { Template } from '../message';
import { COMPILER } from './compiler';
import { EDITOR } from './editor';
import { FILES } from './files';
import { FINDINGS } from './findings';
import { GCC_OPTIONS } from './gcc-options';
import { GENERAL } from './general';
import { KERNEL } from './kernel';
import { MANUAL } from './manual';
import { PANELS } from './panels';
import { PLACES } from './places';
import { RUNS } from './runs';
import { SAVING } from './saving';
import { SESSIONS } from './sessions';

/** Every message by its id. An id starts with its subject, and no two files have the same one. */
const merge = () =>
  ({
    ...GENERAL,
    ...COMPILER,
    ...GCC_OPTIONS,
    ...KERNEL,
    ...FINDINGS,
    ...MANUAL,
    ...PANELS,
    ...PLACES,
    ...RUNS,
    ...SAVING,
    ...FILES,
    ...SESSIONS,
    ...EDITOR,
  }) as const satisfies Record<string, Template>;

export type Catalogue = ReturnType<typeof merge>;
let merged: Catalogue | undefined;

/** It is put together when it is first needed, since most runs of the command say nothing. */
export function english(): Catalogue {
  return (merged ??= merge());
}
