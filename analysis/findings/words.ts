/** Findings as a front end shows them. Nothing else turns one into text. */
import { listOf, message, type Message } from '../../common/messages/message';
import { textOf } from '../../common/messages/text';
import type { Draft, Finding, FindingKind } from './finding';

/** A finding as reports and the debug protocol have it: each text, and beside it the id and arguments that made it. */
export interface FindingText {
  readonly kind: FindingKind;
  readonly message: string;
  readonly messageData: Message;
  readonly advice: string;
  readonly adviceData: Message;
  readonly locations: readonly {
    readonly file: string;
    readonly line: number;
    readonly note: string;
    readonly noteData: Message;
  }[];
}

export function wordsOf({ kind, message: cause, advice, locations }: Finding): FindingText {
  return {
    kind,
    message: textOf(cause),
    messageData: cause,
    advice: textOf(advice),
    adviceData: advice,
    locations: locations.map(({ file, line, note }) => ({ file, line, note: textOf(note), noteData: note })),
  };
}

/** The finding in one line. */
export function headingOf({ kind, message: cause, locations: [first] }: Finding): Message {
  return message('report.heading', { place: first ? `${first.file}:${first.line}` : 'sysglass', kind, cause });
}

/** A heading, and under it a line for each place and one of advice. */
export function withDetails(heading: Message, { locations, advice }: Draft): Message {
  const places = locations.flatMap((place) => (place ? message('report.place', place) : []));
  return message('list.lines', {
    first: heading,
    second: listOf([...places, message('report.advice', { advice })], 'lines'),
  });
}

export function formatFinding(finding: Finding): string {
  return `${textOf(withDetails(headingOf(finding), finding))}\n`;
}
