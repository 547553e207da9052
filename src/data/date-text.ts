// Dates as people and programs write them. Text is put into ISO form here, since each engine's own parser guesses
// in its own way. The patterns see it in lower case, with single spaces.
import { timeOfIso } from './iso.js';

/** Room for the longest zone name that `String(date)` adds. It also bounds the patterns' backtracking. */
const LONGEST = 200;

const MONTHS = 'january february march april may june july august september october november december';
const WEEKDAYS = 'sunday monday tuesday wednesday thursday friday saturday';

/** Layouts of particular programs, and how each is written the common way. */
const LAYOUTS: readonly (readonly [RegExp, string])[] = [
  // C's asctime, `date` and Git put the year after the time.
  [/^([a-z]+ \d\d?) (\d\d?:\d\d.*?) (\d{4})(?= |$)/, '$1 $3 $2'],
  // The Common Log Format.
  [/^(\d\d\/[a-z]{3}\/\d{4}):/, '$1 '],
  // Exif.
  [/^(\d{4}):(\d\d):(\d\d)(?= |$)/, '$1-$2-$3'],
  // The basic format of ISO 8601. Without its T it could be any number.
  [/^(\d{4})(\d\d)(\d\d)t(\d\d)(\d\d)(\d\d)/, '$1-$2-$3 $4:$5:$6'],
  // Go adds its monotonic clock, and for a zone without a name repeats the offset.
  [/ m=[+-]\d+\.\d+$/, ''],
  [/ ([+-]\d\d)(?:00 \1(?:00)?|(\d\d) \1\2)$/, ' $1$2'],
  // Chinese and Japanese.
  [/^(\d{4})年(\d\d?)月(\d\d?)日 ?(?=\d|$)/, '$1-$2-$3 '],
];

const DAYS = [
  /^(?<year>\d{4})(\. |[-/. ])(?<month>\d\d?)\2(?<day>\d\d?)\.?/,
  /^(?<year>\d{4})[-/. ]?(?<month>[a-z]+)[-/. ]?(?<day>\d\d?)/,
  /^(?<day>\d\d?)(?:st|nd|rd|th)?(?: of |\. |[-/. ])?(?<month>[a-z]+)(?:\.?,? |[-/.,])?(?<year>\d{4})/,
  /^(?<month>[a-z]+)(?:\. |[-/. ])?(?<day>\d\d?)(?:st|nd|rd|th)?(?:, ?|[-/. ])(?<year>\d{4})/,
];
const YEAR_LAST = /^(\d\d?)(\. |[-/. ])(\d\d?)\2(\d{4})/;

const CLOCK = /^(?:t|,? (?:at )?)(\d\d?)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?)?(?: ?([ap])\.?m\.?)?(.*)$/;
const UTC = /^ ?(?:z|utc?|gmt)(?: ?\(.*\)|\[utc\])?$/;
/** A name may follow an offset, and adds nothing to it: `(Central European Time)`, `CET`, `[Europe/Paris]`. */
const OFFSET =
  /^ ?(?:(?:utc?|gmt) ?|(?=.\d\d))([+\u2212-])(\d\d?)(?::?(\d\d)(?::(\d\d))?)?(?: ?\(.*\)| (?![ap]m)[a-z]{3,5}|\[.+\])?$/;

/** RFC 5322, 4.3. Only in that standard's own layout is CST known to be Chicago's. */
const MAIL = /^(\d\d? [a-z]{3} \d{4} \d\d:\d\d(?::\d\d)?) ([ecmp])([sd])t(?: ?\(.*\))?$/;

const withMailZone = (text: string): string =>
  text.replace(MAIL, (_, time: string, zone: string, season: string) => {
    const hoursBehind = 5 + 'ecmp'.indexOf(zone) - (season === 'd' ? 1 : 0);
    return `${time} -0${hoursBehind}00`;
  });

/** The place in `names`, from 0, of the one that `word` spells or shortens to three letters or more; else -1. */
const placeOf = (word: string, names: string): number =>
  word.length < 3 ? -1 : names.split(' ').findIndex((name) => name.startsWith(word));

const twoDigits = (number: number | string): string => `${number}`.padStart(2, '0');

/** With the year last, the day and the month are known only if one is past 12, or they are the same. */
function withYearFirst(text: string): string {
  return text.replace(YEAR_LAST, (whole, first: string, _, second: string, year: string) => {
    const [month, day] = [Math.min(+first, +second), Math.max(+first, +second)];
    return day > 12 || day === month ? `${year}-${month}-${day}` : whole;
  });
}

/** The day that starts the text, in ISO form whether or not it exists, and the text after it. */
function readDay(text: string): [date: string, rest: string] | undefined {
  for (const form of DAYS) {
    const found = form.exec(text);
    if (!found) continue;
    const { year, month, day } = found.groups as Record<'year' | 'month' | 'day', string>;
    const number = Number(month) || placeOf(month, MONTHS) + 1;
    return [`${year}-${twoDigits(number)}-${twoDigits(day)}`, text.slice(found[0].length)];
  }
  return undefined;
}

/** A time of day or a zone in ISO form, and the seconds of the zone's offset, which that form cannot hold. */
type Written = [iso: string, secondsAhead: number];

/** A name alone, such as CST or IST, stands for several offsets, so only UTC's are read. */
function readZone(text: string): Written | undefined {
  if (!text) return ['', 0];
  if (UTC.test(text)) return ['Z', 0];
  const offset = OFFSET.exec(text);
  if (!offset) return undefined;
  const [, sign, hours = '', minutes = '', seconds = '0'] = offset;
  return +seconds > 59 ? undefined : [`${sign}${twoDigits(hours)}${minutes}`, sign === '+' ? +seconds : -seconds];
}

/** What follows a day. */
function readTime(text: string): Written | undefined {
  if (!text) return ['', 0];
  const clock = CLOCK.exec(text);
  if (!clock) return undefined;
  const [, hour = '', minute, second, fraction = '0', half, rest = ''] = clock;
  if (half ? +hour < 1 || +hour > 12 : !minute) return undefined;
  // `08:30-09:30` is more likely a span of time than an offset.
  if (!second && /^ ?-\d\d(?!\d)/.test(rest)) return undefined;
  const hours = half ? (+hour % 12) + (half === 'p' ? 12 : 0) : hour;
  const zone = readZone(rest);
  return zone && [`T${twoDigits(hours)}:${minute ?? '00'}:${second ?? '00'}.${fraction}${zone[0]}`, zone[1]];
}

function timeOfWritten(written: string): number {
  const [prefix = '', word = ''] = /^([a-z]+)\.?(?:, ?| )/.exec(written) ?? ['', ''];
  const weekday = placeOf(word, WEEKDAYS);
  let text = weekday < 0 ? written : written.slice(prefix.length);
  for (const [layout, common] of LAYOUTS) text = text.replace(layout, common);
  const day = readDay(withYearFirst(withMailZone(text.trimEnd())));
  if (!day) return Number.NaN;
  const [date, rest] = day;
  const time = readTime(rest);
  // If the weekday is another day's, either could be the one that was meant.
  const agrees = weekday < 0 || weekday === new Date(timeOfIso(date)).getUTCDay();
  return time && agrees ? timeOfIso(date + time[0]) - time[1] * 1000 : Number.NaN;
}

/**
 * The time that text names, if it can name only one; else NaN. Besides ISO text it reads English month names, the
 * usual separators, a 12-hour clock and offsets from UTC. A day alone is UTC, and a time without a zone is local.
 */
export function timeOfText(text: string): number {
  const time = timeOfIso(text);
  if (!Number.isNaN(time) || text.length > LONGEST) return time;
  return timeOfWritten(text.trim().toLowerCase().replace(/\s+/g, ' '));
}
