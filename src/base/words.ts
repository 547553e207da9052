// Names of types, made of keys.
import { latePattern } from './late-pattern.js';

/** Words of the letters that every version of the language takes: Latin, Greek, Cyrillic, kana, Han and Hangul. */
export const isBareKey = (key: string): boolean =>
  /^(?!\d)[\w$\xc0-\xd6\xd8-\xf6\xf8-\u017f\u0391-\u03a1\u03a3-\u03ce\u0400-\u045f\u3041-\u3093\u30a1-\u30f6\u4e00-\u9fa5\uac00-\ud7a3]+$/.test(
    key,
  );

const word = /* @__PURE__ */ latePattern('[\\p{L}\\d]+', 'gu');

/** `line_items` as `LineItems`. What no name can hold is left out, so the result may be empty. */
export const pascalCase = (text: string): string =>
  (text.slice(0, 60).match(word()) ?? [])
    .map((each) => each.charAt(0).toUpperCase() + each.slice(1))
    .filter((each) => isBareKey(`_${each}`))
    .join('')
    .replace(/^\d+/, '');

/** The endings of plurals, each with its singular. The first that fits applies. */
const PLURALS: [RegExp, string][] = [
  [/Children$/, 'Child'],
  [/People$/, 'Person'],
  [/(Cookie|Movie|Cache)s$/, '$1'],
  [/([^aeiou])ies$/, '$1y'],
  [/(ss|x|ch|sh|tus|ias)es$/, '$1'],
  [/([^isu])s$/, '$1'],
];

/** The name of one item of a list: `Category` of `Categories`, and `DataItem` of `Data`. */
export function singular(name: string): string {
  const ending = PLURALS.find(([plural]) => plural.test(name));
  return ending ? name.replace(...ending) : `${name}Item`;
}

/** Gives each name that it is asked for, with a number after it if that is taken or was given before. */
export function uniqueNames(taken: Iterable<string>): (wanted: string) => string {
  const used = new Set(taken);
  const counts = new Map<string, number>();
  return (wanted) => {
    let name = wanted;
    while (used.has(name)) name = wanted + counts.set(wanted, (counts.get(wanted) ?? 1) + 1).get(wanted);
    used.add(name);
    return name;
  };
}
