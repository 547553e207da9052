// Which text field, if any, is the tag of some objects.
import { latePattern } from '../base/late-pattern.js';
import { type Group, groupOf, joinByValues, joined, valuesIn } from './groups.js';
import { namesSort, namesState } from './labels.js';
import { differAt, excludeEachOther, poolsOf, sharedKeys } from './likeness.js';
import { byText, countOf, keysOf, placesOf, type Variant } from './summary.js';
import { possibleTags, valuesOfTag } from './variants.js';

export interface Tagging {
  tag: string;
  groups: Group[];
}

const isUsual = (key: string): boolean => namesSort(key) || namesState(key);

/** These name one thing each, so objects differ in them whatever their sort. */
const NAMES_ONE =
  /(?:name|title|label|text|description|email|url|path|key|slug|version|login|user|author|owner|host|^_?id|_id|uid)$/i;

/** Not a port, a date or an address. */
const word = /* @__PURE__ */ latePattern('^\\p{L}[\\p{L}\\p{M}\\d_ -]*$');

/** The least of the tag's values in some variants, which no other group has. */
export const firstValue = (variants: Variant[], tag: string): string => valuesIn(variants, tag).sort()[0] as string;

/** The keys that come and go inside some group. */
const looseKeys = (groups: Group[]): Set<string> =>
  new Set(groups.flatMap(({ always, ever }) => [...ever].filter((key) => !always.has(key))));

/** A group for each value of the tag, joined with the first one that it differs from only by chance. */
function groupsBy(tag: string, singles: Group[]): Group[] {
  const byValue = joinByValues(singles, tag).map((group) => ({ group, value: firstValue(group.variants, tag) }));
  if (byValue.length < 2) return [];
  const loose = looseKeys(byValue.map(({ group }) => group));
  const hasOwnKey = (one: Group, other: Group): boolean =>
    [...one.always].some((key) => !other.ever.has(key) && !loose.has(key));
  const areApart = (one: Group, other: Group): boolean =>
    hasOwnKey(one, other) ||
    hasOwnKey(other, one) ||
    excludeEachOther(one, other) ||
    sharedKeys(one, other).some((key) => differAt(one, other, key));
  const groups: Group[] = [];
  for (const { group } of byValue.sort((a, b) => byText(a.value, b.value))) {
    const index = groups.findIndex((other) => !areApart(group, other));
    if (index < 0) groups.push(group);
    else groups[index] = joined([groups[index] as Group, group]);
  }
  return groups;
}

const areExclusive = (groups: Group[]): boolean =>
  groups.some((one, index) => groups.slice(index + 1).some((other) => excludeEachOther(one, other)));

/** Whether the values of a field look like a closed list of words. One that came once shows that more are to come. */
function isClosedList(key: string, variants: Variant[]): boolean {
  const values = [...(valuesOfTag(variants, key) ?? [])];
  if (values.filter(([, times]) => times === 1).length * 1000 > countOf(variants)) return false;
  return isUsual(key) || (!NAMES_ONE.test(key) && !key.endsWith('Id') && values.every(([value]) => word().test(value)));
}

/** Whether a split is more than chance. The manual lists these signs. */
function isConvincing({ tag, groups }: Tagging, variants: Variant[]): boolean {
  const keys = [...keysOf(variants)].filter((key) => key !== tag);
  const loose = looseKeys(groups);
  const holders = (key: string): Group[] => groups.filter(({ ever }) => ever.has(key));
  const partial = keys.filter((key) => !loose.has(key) && holders(key).length < groups.length);
  const unlike = keys.filter((key) => poolsOf(holders(key).map((group) => placesOf(group.variants, key))).length > 1);
  const telling = new Set([...partial, ...unlike]);
  const common = keys.filter((key) => !telling.has(key) && !loose.has(key));
  const deep = unlike.filter((key) => placesOf(variants, key).some(({ boxes }) => boxes));
  const isStark = deep.length > 0 || areExclusive(groups);
  if (!isStark && common.length >= 10 * telling.size) return false;

  if (namesSort(tag)) {
    const recurs = countOf(variants) >= 2 * valuesIn(variants, tag).length;
    if (isStark ? recurs || telling.size * 2 > common.length : recurs && unlike.length > 0) return true;
  }
  // A split that explains few of the keys needs many objects to bear it out.
  const fewest = common.length > 3 * telling.size || loose.size > telling.size ? 20 : 3;
  return isClosedList(tag, variants) && groups.filter((group) => countOf(group.variants) >= fewest).length > 1;
}

/** The best tag: one with a usual name, then the one with the most groups, the fewest values, and the first name. */
export function chooseTag(variants: Variant[]): Tagging | undefined {
  if (variants.length < 2) return undefined;
  const singles = variants.map(groupOf);
  const spread = ({ tag }: Tagging): number => valuesOfTag(variants, tag)?.size ?? 0;
  return possibleTags(variants)
    .filter((tag) => namesSort(tag) || isClosedList(tag, variants))
    .map((tag) => ({ tag, groups: groupsBy(tag, singles) }))
    .filter(({ groups }) => groups.length > 1)
    .sort(
      (a, b) =>
        +isUsual(b.tag) - +isUsual(a.tag) ||
        b.groups.length - a.groups.length ||
        spread(a) - spread(b) ||
        byText(a.tag, b.tag),
    )
    .find((each) => isConvincing(each, variants));
}
