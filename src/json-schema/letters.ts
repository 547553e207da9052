// The checks of letters and their case, as keywords. Python's patterns have no Unicode properties, and no escape of a
// character beyond U+00FF is read everywhere. So a property is written out, as the characters that this engine gives it.
import { cached } from '../base/cached.js';
import { readOption } from '../base/fields.js';
import { PASSWORD_DEFAULTS, type PasswordOptions } from '../catalog/formats/password.js';
import { atMost, type Bounds, exactly, type Target, typed } from './draft.js';
import { without } from './formats.js';
import { every } from './intersection.js';

/** From here on, code points are for private use. */
const END = 0xf0000;
/** RE2 limits the size of a compiled pattern, and each repeat copies the class. */
const MOST_REPEATS = 20;

function allCharacters(): string {
  const lows = [...Array(256).keys()];
  let text = '';
  for (let high = 0; high < END; high += 256) text += String.fromCodePoint(...lows.map((low) => high + low));
  return text;
}

function rangeOf(run: string): string {
  const members = [...run];
  const ends = members.length > 3 ? [members[0], '-', members.at(-1)] : members;
  return ends.join('').replace('[', '\\[');
}

const classes = /* @__PURE__ */ new Map<string, string>();

/** The inside of a class, written without its Unicode properties. */
const spelt = (kind: string): string =>
  cached(classes, kind, () =>
    (allCharacters().match(new RegExp(`[${kind}]+`, 'gu')) as string[]).map(rangeOf).join(''),
  );

/** The patterns of OpenAPI 3.0 read text by halves of characters, so no class of theirs can hold every letter. */
const lettered = (target: Target, pattern: string, refused?: string): Bounds =>
  target === 'openapi-3.0'
    ? atMost(typed('string', { minLength: 1 }))
    : exactly(typed('string', { ...(refused ? without(refused) : {}), pattern }));

const MARKS = '\\p{M}\\p{Join_C}';

/** Characters of one kind, each with any marks and joiners. */
export const wordOf = (kind: string, target: Target): Bounds =>
  lettered(target, `^[${spelt(kind + MARKS)}]+$`, `^[${spelt(MARKS)}]`);

/** Text with a character of one kind. */
export const someOf = (kind: string, target: Target): Bounds => lettered(target, `[${spelt(kind)}]`);

/** One line with a letter of its own case, and none of another. */
export const oneCase = (own: string, other: string, target: Target): Bounds =>
  lettered(target, `[${spelt(own)}]`, `[${spelt(`${other}\\p{Lt}`)}\\n\\r]`);

/** What `password(options)` accepts. */
export function passwordBounds(options: PasswordOptions | undefined, target: Target): Bounds {
  const count = (key: keyof PasswordOptions): number => readOption(options, key) ?? PASSWORD_DEFAULTS[key];
  const most = count('maxLength');
  const lengths = typed('string', { minLength: count('minLength'), maxLength: most < Infinity ? most : undefined });
  if (target === 'openapi-3.0') return atMost(lengths);
  const kinds = { uppercase: '\\p{Lu}', lowercase: '\\p{Ll}', numbers: '0-9', specialChars: '\\p{P}\\p{S}' };
  const demands = Object.entries(kinds)
    .map(([key, kind]) => ({ kind, fewest: count(key as keyof PasswordOptions) }))
    .filter(({ fewest }) => fewest > 0);
  const patterns = demands.map(({ kind, fewest }) =>
    fewest > 1 ? `^(?:[^${spelt(kind)}]*[${spelt(kind)}]){${Math.min(fewest, MOST_REPEATS)}}` : `[${spelt(kind)}]`,
  );
  const parts = ['^[^\\x00-\\x1f\\x7f-\\x9f]*$', ...patterns].map((pattern) => typed('string', { pattern }));
  return (demands.some(({ fewest }) => fewest > MOST_REPEATS) ? atMost : exactly)(every([lengths, ...parts]));
}
