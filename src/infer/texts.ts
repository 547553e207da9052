// What is kept of the strings at one place: the format that they share, and the strings themselves while they are few.
import { isIp } from '../catalog/formats/addresses.js';
import { isEmail } from '../catalog/formats/email.js';
import { isUuid } from '../catalog/formats/ids.js';
import { isIsoDate, isIsoTimestamp } from '../catalog/formats/times.js';
import { isUrl } from '../catalog/formats/url.js';

type Format = (text: string) => boolean;

/** No string has two of these, so the first string names the only one that all may have. */
const FORMATS: Format[] = [isEmail, isUrl, isUuid, isIsoDate, isIsoTimestamp, isIp];

/** JSON Schema's `email` is ASCII (RFC 5321), so the schema of `isEmail` would refuse a sample that is not. */
const shows = (text: string, format: Format): boolean => format(text) && (format !== isEmail || !/[^ -~]/.test(text));

/** Fewer different strings may share a format by chance. */
const FEWEST_OF_A_FORMAT = 3;

const MOST_TAGS = 128;
export const LONGEST_TAG = 64;
const MOST_OF_AN_ENUM = 12;

/** Ids, dates and addresses are most of all text, and so of a summary's memory. Only a few of them can be a tag. */
const NO_WORD = /^\d|@|:\/\//;
const MOST_WITH_NO_WORD = 16;

export interface Texts {
  format: Format | undefined;
  /** Whether the strings are few and short enough to be the values of a tag. */
  isFew: boolean;
  /** How many strings are few. */
  most: number;
  /** Every string and how often it came, if `isFew`; else enough of them to vouch for a format. */
  seen: Map<string, number>;
}

export const newTexts = (first: string, findsFormats: boolean): Texts => ({
  format: findsFormats ? FORMATS.find((format) => shows(first, format)) : undefined,
  isFew: true,
  most: MOST_TAGS,
  seen: new Map(),
});

function keep(texts: Texts, text: string, times: number): void {
  const { seen } = texts;
  if (texts.isFew) {
    const before = seen.get(text) ?? 0;
    seen.set(text, before + times);
    if (before === 0 && NO_WORD.test(text)) texts.most = MOST_WITH_NO_WORD;
    if (seen.size > texts.most || text.length > LONGEST_TAG) giveUpTag(texts);
  } else if (texts.format !== undefined && seen.size < FEWEST_OF_A_FORMAT) seen.set(text, times);
}

function giveUpTag(texts: Texts): void {
  texts.isFew = false;
  texts.seen = new Map(texts.format && [...texts.seen].slice(0, FEWEST_OF_A_FORMAT));
}

export function addText(texts: Texts, text: string): void {
  if (texts.format !== undefined && !shows(text, texts.format)) texts.format = undefined;
  keep(texts, text, 1);
}

export function mergeTexts(texts: Texts, other: Texts): Texts {
  if (texts.format !== other.format) texts.format = undefined;
  if (texts.isFew && !other.isFew) giveUpTag(texts);
  for (const [text, times] of other.seen) keep(texts, text, times);
  return texts;
}

/** The format of the strings, if enough of them show it. */
export const formatOf = ({ format, seen }: Texts): Format | undefined =>
  seen.size >= FEWEST_OF_A_FORMAT ? format : undefined;

/** The strings, if they are few and all recur. */
export const enumOf = ({ isFew, seen }: Texts): string[] | undefined =>
  isFew && seen.size <= MOST_OF_AN_ENUM && ![...seen.values()].includes(1) ? [...seen.keys()] : undefined;

/** How often each string came at several places together, if they can be the values of one tag. */
export function tagValues(all: Texts[]): Map<string, number> | undefined {
  if (!all.every(({ isFew }) => isFew)) return undefined;
  const values = new Map<string, number>();
  for (const { seen } of all) for (const [text, times] of seen) values.set(text, (values.get(text) ?? 0) + times);
  return all.every(({ most }) => values.size <= most) ? values : undefined;
}
