/** What only looks at a kernel, as far as other parts may use it. */
export { describeCrash, isCrash, summariseCrash } from './crash';
export { Checker } from './findings/checker';
export { explainDeadlock } from './findings/deadlock';
export { identityOf, plural, type Finding } from './findings/finding';
export { findingsOf, type FindingObserver } from './findings/log';
export { describeWait } from './findings/waits';
export { formatFinding, headingOf, wordsOf } from './findings/words';
export { threadName } from './threads/actors';
export { kindOfType, summariseSyncObject } from './threads/describe';
export type { TraceEvent } from './trace/event';
export { FilterError, parseCallFilter } from './trace/filter';
export { TraceLog, type EventShape } from './trace/log';
export { formatEvent, StraceWriter } from './trace/strace-format';
export { CallSummary } from './trace/summary';
export { Tracer, type TraceOptions } from './trace/tracer';
export { kernelState } from './view';
export type * from './view/state';
export { permissionLetters } from './view/text';
