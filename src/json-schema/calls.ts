// The catalog's checks that take arguments, as keywords.
import { readField, readOption } from '../base/fields.js';
import { isReference } from '../base/values.js';
import type { EmailOptions } from '../catalog/formats/email.js';
import type { PasswordOptions } from '../catalog/formats/password.js';
import { PROTOCOLS, type UrlOptions } from '../catalog/formats/url.js';
import { keysOfPath, type Path } from '../data/paths.js';
import { isString } from '../detect/primitives.js';
import type { Rule } from '../spec/rule.js';
import { boundsByType, ofLength, withField } from './catalog.js';
import { jsonCopy } from './data.js';
import { ANY, atMost, type Bounds, type Draft, eachBound, exactly, NEVER, type Target, typed } from './draft.js';
import { formatBounds, urlPattern } from './formats.js';
import { both } from './intersection.js';
import { passwordBounds } from './letters.js';
import { patternBounds } from './pattern.js';
import { among, either, opposite } from './union.js';

type Numeric = number | bigint;

interface Call {
  test(value: unknown): boolean;
  target: Target;
}

/** Numbers on one side of a bound. A bigint may lie between two numbers, or beyond them all. */
function limit(end: 'Minimum' | 'Maximum', bound: Numeric, isStrict: boolean): Draft {
  const near = Number(bound) + 0;
  const isInside = end === 'Minimum' ? near > bound : near < bound;
  const isOutside = end === 'Minimum' ? near < bound : near > bound;
  if (!Number.isFinite(near)) return near < 0 === (end === 'Minimum') ? typed('number') : NEVER;
  return typed('number', { [isOutside || (isStrict && !isInside) ? `exclusive${end}` : end.toLowerCase()]: near });
}

function multiple(step: Numeric): Bounds {
  const multipleOf = Math.abs(Number(step));
  if (Number.isSafeInteger(multipleOf)) return exactly(typed('integer', { multipleOf }));
  // Most validators divide in binary, and would refuse 0.3 as a multiple of 0.1.
  return Number.isSafeInteger(multipleOf * 1024) ? exactly(typed('number', { multipleOf })) : atMost(typed('number'));
}

/** Strings that hold `text`, with something before and after it in the pattern. */
const holding = (head: string, text: string, tail: string, target: Target): Bounds =>
  patternBounds(new RegExp(head + text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&') + tail), target);

/** The strings, and the arrays, that hold an item. An object is found by identity, which JSON does not have. */
function search(item: unknown, start: number, target: Target): [strings: Bounds, arrays: Bounds] {
  const copy = jsonCopy(item);
  const strings = isString(item) ? holding('', item, '', target) : exactly(NEVER);
  const arrays = copy === undefined ? NEVER : typed('array', { contains: among([copy]) });
  return [
    start > 0 ? atMost(strings[0]) : strings,
    start !== 0 || isReference(item) ? atMost(arrays) : exactly(arrays),
  ];
}

function excludes(item: unknown, start: number, target: Target): Bounds {
  const swapped = search(item, start, target).map(([loose, tight]): Bounds => [tight, loose]);
  return eachBound(swapped, ([strings, arrays]) =>
    either([
      both(typed('string'), opposite(strings as Draft)),
      typed('array', { items: opposite(arrays?.contains ?? NEVER) }),
    ]),
  );
}

/** Objects and arrays with own keys all along a path. */
function along(keys: readonly PropertyKey[]): Draft {
  const containers = either([typed('object'), typed('array')]);
  return keys.reduceRight(
    (inner: Draft, step) => {
      if (typeof step === 'symbol' || inner === NEVER) return NEVER;
      const key = `${step}`;
      const object = withField(key, inner);
      if (key === 'length' && inner === ANY) return either([object, typed('array')]);
      const isIndex = /^(?:0|[1-9]\d{0,9})$/.test(key);
      return isIndex ? either([object, typed('array', { minItems: Number(key) + 1 })]) : object;
    },
    keys.length > 0 ? ANY : containers,
  );
}

const url = (options?: UrlOptions): Draft =>
  readOption(options, 'requireProtocol') === false
    ? typed('string', { minLength: 1 })
    : typed('string', { pattern: urlPattern(readOption(options, 'protocols') ?? PROTOCOLS) });

/** Each is given the arguments that its builder has checked. */
const MAPPINGS: Record<string, (call: Call, ...args: never[]) => Bounds> = {
  greater: (_, bound: Numeric) => exactly(limit('Minimum', bound, true)),
  less: (_, bound: Numeric) => exactly(limit('Maximum', bound, true)),
  min: (_, bound: Numeric) => exactly(limit('Minimum', bound, false)),
  max: (_, bound: Numeric) => exactly(limit('Maximum', bound, false)),
  between: (_, low: Numeric, high: Numeric) =>
    exactly(both(limit('Minimum', low, false), limit('Maximum', high, false))),
  multiple: (_, step: Numeric) => multiple(step),
  precision: (_, count: number) =>
    count === 0 ? exactly(typed('integer')) : atMost(typed('number', { not: typed('integer') })),
  digits: (_, count: number) => {
    const beyond = Number(`1e${Math.min(count, 309)}`);
    return atMost(count === 0 ? NEVER : both(limit('Minimum', -beyond, true), limit('Maximum', beyond, true)));
  },

  minLength: (_, count: number) => exactly(ofLength('min', count)),
  maxLength: (_, count: number) => exactly(ofLength('max', count)),
  includes: ({ target }, item: unknown, start = 0) => eachBound(search(item, start, target), either),
  excludes: ({ target }, item: unknown, start = 0) => excludes(item, start, target),
  startsWith: ({ target }, text: string) => holding('^', text, '', target),
  endsWith: ({ target }, text: string) => holding('', text, '$', target),
  matches: ({ target }, pattern: RegExp) => patternBounds(pattern, target),

  hasKey: (_, key: PropertyKey) => exactly(along([key])),
  hasPath: (_, path: Path) => {
    const keys = keysOfPath(path);
    // Of an array on the way, only the length is said.
    return (keys.slice(0, -1).some((key) => /^\d+$/.test(String(key))) ? atMost : exactly)(along(keys));
  },
  equal: ({ test }, expected: unknown) => {
    const copy = jsonCopy(expected);
    return exactly(copy !== undefined && test(copy) ? among([copy]) : NEVER);
  },

  // A quoted name may hold an `@`, and an address literal need have no dot. The `email` format takes neither.
  email: (_, options?: EmailOptions) =>
    readOption(options, 'rfc5321')
      ? atMost(typed('string', { pattern: '.@.', maxLength: 254 }))
      : (formatBounds('email') as Bounds),
  url: (_, options?: UrlOptions) => atMost(url(options)),
  password: ({ target }, options?: PasswordOptions) => passwordBounds(options, target),
};

/** What keywords can say of a check with arguments. */
export function callBounds({ builder, args }: Rule<'call'>, test: Call['test'], target: Target): Bounds {
  const mapping = readField(MAPPINGS, builder) as (typeof MAPPINGS)[string] | undefined;
  return mapping?.({ test, target }, ...(args as never[])) ?? boundsByType(builder, test);
}
