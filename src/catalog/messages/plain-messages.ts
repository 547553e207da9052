// Issues in English that a form can show. It knows checks only by their names, so it bundles none.
import { readField, readOption } from '../../base/fields.js';
import { misuse } from '../../base/misuse.js';
import { isNullish, isReference } from '../../base/values.js';
import { isString } from '../../detect/primitives.js';
import type { Issue, IssueDetail } from '../../issues/issue.js';
import { PASSWORD_DEFAULTS, type PasswordOptions } from '../formats/password.js';
import type { UrlOptions } from '../formats/url.js';
import { nounOf, wordsOf } from './nouns.js';

const INVALID = 'Enter a valid value';
const REQUIRED = 'Required';
const EMPTY = 'Leave this empty';
const CHECKED = 'Must be checked';
const UNCHECKED = 'Must not be checked';
const FILE = 'Choose a file';

/** A longer list of choices is not spelt out. */
const MOST_CHOICES = 6;

/** `a, b or c`. */
const listed = (items: readonly string[], last: 'and' | 'or'): string =>
  items.length > 1 ? `${items.slice(0, -1).join(', ')} ${last} ${items.at(-1)}` : items.join('');

const counted = (count: number, thing: string): string => `${count} ${thing}${count === 1 ? '' : 's'}`;

/** Only text and numbers mean something to a person. */
const isShown = (value: unknown): boolean => !isReference(value) && !isNullish(value) && typeof value !== 'symbol';
const shown = (value: unknown): string => (isString(value) ? `"${value}"` : `${value}`);
const itemText = (item: unknown): string => (isShown(item) ? shown(item) : 'the item in question');

const momentText = (bound: Date | string): string =>
  isString(bound) ? bound : new Date(bound).toISOString().replace(/T00:00:00\.000Z|\.000/, '');

function typeMessage(names: string[]): string {
  const wanted = names.filter((name) => !/^(?:null|undefined)$/.test(name));
  if (wanted.length === 0) return EMPTY;
  if (wanted.every((name) => /^(?:file|blob)$/i.test(name))) return FILE;
  // `String` is the same type as `string`.
  const nouns = wanted.map((name) => nounOf(name.replace(/^(?:[A-Z][a-z]+|BigInt)$/, (word) => word.toLowerCase())));
  return `Enter ${listed([...new Set(nouns)], 'or')}`;
}

function literalMessage(values: unknown[]): string {
  const choices = values.filter((value) => !isNullish(value) && value !== '');
  if (choices.length === 0) return values.length > 0 ? EMPTY : INVALID;
  if (choices.length > MOST_CHOICES || !choices.every(isShown)) return 'Choose one of the options';
  if (choices.length > 1) return `Choose ${listed(choices.map(shown), 'or')}`;
  return choices[0] === true ? CHECKED : choices[0] === false ? UNCHECKED : `Enter ${shown(choices[0])}`;
}

function passwordMessage(options?: PasswordOptions): string {
  const count = (key: keyof PasswordOptions): number => readOption(options, key) ?? PASSWORD_DEFAULTS[key];
  const kinds = [
    counted(count('uppercase'), 'uppercase letter'),
    counted(count('lowercase'), 'lowercase letter'),
    counted(count('numbers'), 'digit'),
    counted(count('specialChars'), 'symbol'),
  ].filter((kind) => !kind.startsWith('0'));
  const [fewest, most] = [count('minLength'), count('maxLength')];
  const length = most < Infinity ? `${fewest} to ${most} characters` : `at least ${counted(fewest, 'character')}`;
  return `Use ${length}${kinds.length > 0 ? `, including ${listed(kinds, 'and')}` : ''}`;
}

function urlMessage(options?: UrlOptions): string {
  const protocols = readOption(options, 'requireProtocol') === false ? [] : (readOption(options, 'protocols') ?? []);
  const starts = protocols.map((name) => `${name.toLowerCase()}://`);
  return `Enter a valid URL${starts.length > 0 ? ` that starts with ${listed(starts, 'or')}` : ''}`;
}

const lengthMessage = (limit: string, count: number, received: string): string =>
  received === 'array' ? `Include ${limit} ${counted(count, 'item')}` : `Use ${limit} ${counted(count, 'character')}`;

type Numeric = number | bigint;

/** The codes for which "Enter" and a noun will not do. Each is given the arguments that its builder has checked. */
const SENTENCES: Record<string, string | ((args: never, received: string) => string)> = {
  required: REQUIRED,
  type: typeMessage,
  literal: literalMessage,
  unknownKey: 'Remove this field',
  custom: INVALID,

  defined: REQUIRED,
  exists: REQUIRED,
  truthy: REQUIRED,
  notEmpty: REQUIRED,
  undefined: EMPTY,
  null: EMPTY,
  nullish: EMPTY,
  falsy: EMPTY,
  empty: EMPTY,
  blank: EMPTY,
  true: CHECKED,
  false: UNCHECKED,
  file: FILE,
  blob: FILE,

  greater: ([bound]: [Numeric]) => `Enter a number above ${bound}`,
  less: ([bound]: [Numeric]) => `Enter a number below ${bound}`,
  min: ([bound]: [Numeric]) => `Enter ${bound} or more`,
  max: ([bound]: [Numeric]) => `Enter ${bound} or less`,
  between: ([low, high]: [Numeric, Numeric]) => `Enter a number from ${low} to ${high}`,
  multiple: ([step]: [Numeric]) => `Enter a multiple of ${step}`,
  precision: ([count]: [number]) => `Enter a number with ${counted(count, 'decimal place')}`,
  digits: ([count]: [number]) => `Enter a number with ${counted(count, 'digit')}`,
  before: ([bound]: [Date | string]) => `Enter a date before ${momentText(bound)}`,
  after: ([bound]: [Date | string]) => `Enter a date after ${momentText(bound)}`,

  minLength: ([count]: [number], received) => lengthMessage('at least', count, received),
  maxLength: ([count]: [number], received) => lengthMessage('at most', count, received),
  includes: ([item]: [unknown]) => `Include ${itemText(item)}`,
  excludes: ([item]: [unknown]) => `Do not include ${itemText(item)}`,
  startsWith: ([text]: [string]) => `Start with ${shown(text)}`,
  endsWith: ([text]: [string]) => `End with ${shown(text)}`,
  matches: 'Use the required format',
  hasUppercase: 'Include an uppercase letter',
  hasLowercase: 'Include a lowercase letter',
  password: ([options]: [PasswordOptions?]) => passwordMessage(options),
  url: ([options]: [UrlOptions?]) => urlMessage(options),

  // What it is compared with may be a secret.
  equal: 'Does not match',
  hasKey: 'Include all the required fields',
  hasPath: 'Include all the required fields',
  hasMethod: INVALID,
};

/** A `message` function for `parser` and `schema`, in English that a form can show. It never holds the value. */
export function plainMessages(issue: Issue, detail: IssueDetail): string {
  const code = readOption(detail, 'code');
  if (!isString(code)) misuse('plainMessages words the issues of a parser: pass it as parser(spec, { message })');
  const sentence = readField(SENTENCES, code) as (typeof SENTENCES)[string] | undefined;
  if (sentence) return isString(sentence) ? sentence : sentence(detail.args as never, issue.received);
  return /^has[A-Z]/.test(code) ? `Include a ${wordsOf(code.slice(3))}` : `Enter ${nounOf(code)}`;
}
