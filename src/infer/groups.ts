// Grouping objects by their keys and by the values of a tag. More objects can join groups, but never part them.
import { placesOf, type Variant } from './summary.js';

/** Some variants, with the keys that all of their objects have, and those that any has. */
export interface Group {
  readonly variants: Variant[];
  readonly always: ReadonlySet<string>;
  readonly ever: ReadonlySet<string>;
}

/** Whether every object of `group` has a key that no object of `other` has. */
export function standsOut(group: Group, other: Group): boolean {
  for (const key of group.always) if (!other.ever.has(key)) return true;
  return false;
}

/** One group of several. */
export function joined(groups: Group[]): Group {
  if (groups.length === 1) return groups[0] as Group;
  const ever = new Set<string>();
  for (const group of groups) for (const key of group.ever) ever.add(key);
  const always = [...(groups[0] as Group).always].filter((key) => groups.every((group) => group.always.has(key)));
  return { variants: groups.flatMap(({ variants }) => variants), always: new Set(always), ever };
}

/** Adds a group to `groups`, joined with others until of any two, one stands out. */
function insert(groups: Set<Group>, first: Group): void {
  for (let group = first; ; ) {
    const alike = [...groups].filter((other) => !standsOut(group, other) && !standsOut(other, group));
    if (alike.length === 0) return void groups.add(group);
    for (const other of alike) groups.delete(other);
    group = joined([group, ...alike]);
  }
}

/** The group of one variant. */
export function groupOf(variant: Variant): Group {
  const ever = new Set(variant.fields.keys());
  const always = new Set([...ever].filter((key) => variant.fields.get(key)?.count === variant.count));
  return { variants: [variant], always, ever };
}

/** The strings that `tag` holds in some variants. */
export function valuesIn(variants: Variant[], tag: string): string[] {
  const values = new Set<string>();
  for (const { texts } of placesOf(variants, tag))
    if (texts?.isFew) for (const value of texts.seen.keys()) values.add(value);
  return [...values];
}

/** The groups, with those joined that share a value. The others are the same objects as before. */
export function joinByValues(groups: Group[], tag: string): Group[] {
  const left = new Map(groups.map((group) => [group, valuesIn(group.variants, tag)]));
  const holders = new Map<string, Group[]>();
  for (const [group, values] of left) {
    for (const value of values) holders.get(value)?.push(group) ?? holders.set(value, [group]);
  }
  return groups.flatMap((group) => {
    if (!left.has(group)) return [];
    const linked = new Set([group]);
    for (const each of linked) {
      for (const value of left.get(each) ?? [])
        for (const next of holders.get(value)?.splice(0) ?? []) linked.add(next);
      left.delete(each);
    }
    return linked.size > 1 ? joined([...linked]) : group;
  });
}

/** Comparing the keys of each pair of variants, once for all tags, is the cheaper way up to this many. */
const FEW_VARIANTS = 300;

/** Gives, for any tag, the most groups of `variants` that keys tell apart and that share no value. */
export function grouper(variants: Variant[]): (tag: string) => Group[] {
  const singles = variants.map(groupOf);
  const apart = new Set<Group>();
  if (singles.length <= FEW_VARIANTS) for (const group of singles) insert(apart, group);
  return (tag) => {
    const byValues = joinByValues(apart.size > 0 ? [...apart] : singles, tag);
    const groups = new Set(byValues.filter((group) => apart.has(group)));
    for (const group of byValues) if (!apart.has(group)) insert(groups, group);
    return [...groups];
  };
}
