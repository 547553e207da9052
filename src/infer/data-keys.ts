// Whether the keys of objects are data, and not the names of fields.
import { latePattern } from '../base/late-pattern.js';
import { type Box, current, KIND_OF_SORT, keysOf, kindsAt, type Place, TEXT, type Variant } from './summary.js';

/** A number, a date, a UUID or hash, or a word with a long number after it. */
const ID =
  /^(?:-?\d+(?:\.\d+)*$|\d{4}-\d\d|[\da-f]{8}-[\da-f]{4}-|(?=[a-f]*\d)[\da-f]{12,128}$|[a-z]{1,20}[-_:]\d{3,}$)/i;

/** Every id has one, and most names are ruled out sooner so than by the pattern. */
function hasDigit(key: string): boolean {
  for (let index = 0; index < key.length; index++) if ((key.charCodeAt(index) ^ 48) < 10) return true;
  return false;
}

/** Whether one object shows by itself that its keys are ids. */
export const areIds = (keys: string[]): boolean =>
  keys.length > 0 && hasDigit(keys[0] as string) && keys.every((key) => hasDigit(key) && ID.test(key));

/** What a person writes over a column: it has a space, or starts with a capital or a letter of another script. */
const heading = /* @__PURE__ */ latePattern('^(?![a-z])\\p{L}|\\S \\S');

/** What neither a program's name nor a heading holds. */
const odd = /* @__PURE__ */ latePattern('[^\\p{L}\\p{M}\\d_$]');

/** A name of several words. */
export const COMPOUND = /[a-z][A-Z]|[^_-][_-][^_-]/;

/** Words joined as a programmer joins them: `html_url`, `htmlUrl`, `HtmlUrl`. */
const FIELD_NAME = /^[A-Z]?[a-z]+(?:_[a-z]+|[A-Z][a-z]+)+$/;

/** How many of the keys may be data. The replies of one API have hundreds of field names between them. */
export const countMaybeData = (keys: Iterable<string>): number =>
  [...keys].filter((key) => !FIELD_NAME.test(key)).length;

/** Whether the places hold one kind of value, or each of them the same mixture. */
const areOneKind = (places: Place[]): boolean => new Set(places.map(kindsAt).filter(Boolean)).size <= 1;

/** Whether the objects at the places are of one sort, unlike the sections of a configuration: half of their keys are common. */
function areAlike(places: Place[]): boolean {
  const boxes = places.flatMap((place) => current(place).boxes?.get('object') ?? []);
  const keys = boxes.flatMap((box) => [...keysOf(current(box).variants)]);
  const shares = new Map<string, number>();
  for (const key of keys) shares.set(key, (shares.get(key) ?? 0) + 1);
  return keys.filter((key) => (shares.get(key) as number) > Math.max(1, boxes.length / 4)).length * 2 >= keys.length;
}

const placesIn = (variants: Variant[]): Place[] =>
  variants.flatMap(({ fields }) => [...fields.values()].map(({ place }) => place));

/** Whether the objects of `box` hold what `record` does. */
export const matchesRecord = (box: Box, record: Box): boolean =>
  areOneKind([record.item as Place, ...placesIn(box.variants)]);

/** Whether some key of the objects is an id. */
export const hasId = (box: Box): boolean => [...keysOf(box.variants)].some((key) => ID.test(key));

/** The last word of a key, if it is a plural: `dependencies` of `peerDependencies`. */
const pluralEnding = (key: string): string | undefined => /[A-Z]?[a-z]{2,20}s$/.exec(key.slice(-24))?.[0].toLowerCase();

/** The objects in fields that are named like a record beside them, and hold what it does. */
export function namesakesOfRecords({ fields }: Variant): Box[] {
  const named = [...fields.values()].flatMap(({ key, place }) => {
    const box = current(place).boxes?.get('object');
    const ending = box && pluralEnding(key);
    return ending ? { box: current(box), ending } : [];
  });
  const records = named.filter(({ box }) => box.item);
  return named
    .filter(
      ({ box, ending }) =>
        !box.item && records.some((record) => record.ending === ending && matchesRecord(box, record.box)),
    )
    .map(({ box }) => box);
}

/** Whether objects that have no tag are records. The manual lists these signs. */
export function hasDataKeys(variant: Variant): boolean {
  const fields = [...variant.fields.values()];
  const { count: objects, required } = variant;
  const size = fields.length;
  if (size < 3) return false;
  const names = fields.map(({ key }) => key).filter((key) => !heading().test(key));
  const shareOf = (pattern: RegExp): number => names.filter((key) => pattern.test(key)).length / size;
  if (size >= 8 && shareOf(/\//) > 0.5) return true;
  const places = placesIn([variant]);
  const median = fields.map(({ count }) => count).sort((a, b) => a - b)[size >> 1] as number;
  const isRare = objects > 1 && median <= Math.max(1, objects / 10);
  const isSparse = size >= 100 ? median * 2 <= objects : isRare && required === 0 && size >= 5;
  if (isSparse && shareOf(odd()) > 0.5) return true;
  if (!areOneKind(places))
    return isRare && countMaybeData(variant.fields.keys()) >= 100 && fields.every(({ count }) => count * 2 <= objects);
  if (shareOf(/[/@]|^\d/) > 0.5 && shareOf(/^[@/]\w+$/) < 0.5) return true;
  if (!areAlike(places)) return false;
  if (isRare && required === 0 && size >= (objects > 2 ? 5 : 10)) return true;
  if (isRare && size >= 50) return true;
  const kinds = places.reduce((all, place) => all | kindsAt(place), 0);
  if (kinds === KIND_OF_SORT.object && size >= 12 && (median <= 2 || names.length * 2 > size)) return true;
  if (required === 0 && shareOf(odd()) >= 0.25 && median * 3 <= objects) return true;
  // Keys that come again and again are names, whatever they look like.
  if (median > 2) return false;
  if (size >= 8 && shareOf(odd()) >= 0.25) return true;
  if (kinds & TEXT || names.length * 2 <= size) return false;
  return (
    (size >= 50 && shareOf(COMPOUND) < 0.5) ||
    (size >= 5 && new Set(names.map((key) => key.replace(/\d+/g, '0'))).size === 1)
  );
}
