/** What only looks at a kernel, as far as other parts may use it. */
export { describeCrash, isCrash } from './crash';
export { Checker } from './findings/checker';
export { explainDeadlock } from './findings/deadlock';
export { formatFinding, identityOf, plural, wordsOf, type Finding } from './findings/finding';
export { findingsOf, type FindingObserver } from './findings/log';
export { describeWait, threadName } from './findings/waits';
export { kindOfType, summariseSyncObject } from './threads/describe';
export type { TraceEvent } from './trace/event';
export { FilterError, parseCallFilter } from './trace/filter';
export { TraceLog, type EventShape } from './trace/log';
export { formatEvent, StraceWriter } from './trace/strace-format';
export { CallSummary } from './trace/summary';
export { Tracer, type TraceOptions } from './trace/tracer';
export { kernelState } from './view';
export type { KernelState, KernelStateRequest } from './view/state';
export { permissionLetters } from './view/text';
