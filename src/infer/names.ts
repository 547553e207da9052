// The names of the kinds of object that stand in several places.
import { pascalCase, singular, uniqueNames } from '../base/words.js';
import type { Box, Place } from './summary.js';
import { isInside, keyedAbove, type Visit, visitsFrom } from './walk.js';

/** `ShippingAddress`, and `Address`. */
const endingsOf = (name: string): string[] =>
  [...name.matchAll(/^.|[A-Z](?!tem$)(?=..)/g)].map(({ index }) => name.slice(index));

const isPlural = (name: string): boolean => !singular(name).endsWith('Item');

/** What one way to a box may call it: `links.self` is a `Self` or a `Link`, and one of `links` a `Link`. */
function namesBy(visit: Visit): string[] {
  const own = pascalCase(keyedAbove(visit).key ?? '');
  if (visit.key === undefined) return endingsOf(singular(own));
  const holder = pascalCase(visit.outer?.key ?? '');
  return [...endingsOf(own), ...(isPlural(holder) ? [singular(holder)] : [])];
}

/** How many objects come by a way. A list under a plural counts for two. */
function weightOf(visit: Visit): number {
  const { key = '', count } = keyedAbove(visit);
  return visit.key === undefined && isPlural(pascalCase(key)) ? 2 * count : count;
}

/** The name that the most objects go by; of equals, the first. */
function commonestName(visits: Visit[]): string {
  const votes = new Map<string, number>();
  for (const visit of visits) {
    for (const name of new Set(namesBy(visit))) votes.set(name, (votes.get(name) ?? 0) + weightOf(visit));
  }
  return [...votes].sort((a, b) => b[1] - a[1]).at(0)?.[0] ?? 'Type';
}

/** A different name for each box of objects that is reached in several ways, but for the samples' own. */
export function namesOfKinds(root: Place): Map<Box, string> {
  const ways = new Map<Box, Visit[]>();
  for (const visit of visitsFrom(root)) ways.get(visit.box)?.push(visit) ?? ways.set(visit.box, [visit]);
  const unique = uniqueNames([]);
  const names = new Map<Box, string>();
  for (const [box, visits] of ways) {
    // A collection has no name, so what it holds is reached in all the ways that it is.
    const all = visits.flatMap((visit) =>
      visit.outer?.box.item ? (ways.get(visit.outer.box) as Visit[]).map((outer) => ({ ...visit, outer })) : visit,
    );
    if (all.length < 2 || !box.variants.some(({ fields }) => fields.size > 0) || all.some(({ outer }) => !outer))
      continue;
    const isTree = box.isRecursive && box.tag !== undefined;
    names.set(box, unique(isTree ? 'Node' : commonestName(all.filter((visit) => !isInside(visit, box)))));
  }
  return names;
}
