/** Named time zones. The offsets come from the JavaScript engine's own copy of the time zone database. */
import { abbreviationOf } from './zone-names';

export interface ZoneTime {
  /** Seconds east of UTC. */
  readonly offset: number;
  readonly isSummer: boolean;
  readonly abbreviation: string;
}

const DAY = 86_400;
const YEAR = 365.2425 * DAY;
/** The Gregorian calendar repeats after 400 years. */
const CYCLE = 146_097 * DAY;
const MAX_CACHED_ZONES = 64;

const formats = new Map<string, Intl.DateTimeFormat | undefined>();

function createFormat(timeZone: string): Intl.DateTimeFormat | undefined {
  try {
    const format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
    // Intl ignores case and knows names such as "PST", where Linux looks for a file.
    const isFileName = timeZone.split('/').every((part) => /^[A-Z]/.test(part));
    return isFileName && !/^(?![CEMW]ET|[EHM]ST)[A-Z]{3}$/.test(timeZone) ? format : undefined;
  } catch {
    return undefined;
  }
}

function offsetAt(format: Intl.DateTimeFormat, moment: number): number {
  const bounded = moment > 2 * CYCLE ? CYCLE + (moment % CYCLE) : Math.max(moment, -CYCLE);
  const [, sign, hours, minutes, seconds] = /GMT(?:(.)(\d+):(\d+)(?::(\d+))?)?/.exec(format.format(bounded * 1000))!;
  return sign ? (sign === '+' ? 1 : -1) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds ?? 0)) : 0;
}

/** Undefined if there is no such zone. */
export function zoneTime(zone: string, moment: number): ZoneTime | undefined {
  if (formats.size > MAX_CACHED_ZONES) formats.clear();
  if (!formats.has(zone)) formats.set(zone, createFormat(zone));
  const format = formats.get(zone);
  if (!format) return undefined;
  const offset = offsetAt(format, moment);
  // Intl does not tell summer time apart. It is summer if the clocks were behind lately, and soon will be again.
  const isBehindWithin = (direction: number): boolean =>
    [0.25, 0.5, 0.75].some((years) => offsetAt(format, moment + direction * Math.round(years * YEAR)) < offset);
  const isSummer = isBehindWithin(1) && isBehindWithin(-1);
  return { offset, isSummer, abbreviation: abbreviationOf(zone, offset, isSummer) };
}
