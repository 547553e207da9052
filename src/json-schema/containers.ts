// The drafts of shapes, arrays, tuples and records, from those of their parts.
import { ANY, atMost, type Bounds, type Draft, eachBound, NEVER, type Target, typed } from './draft.js';
import { both } from './intersection.js';
import { covers, either, isList } from './union.js';

export interface Field {
  key: string | symbol;
  bounds: Bounds;
  isRequired: boolean;
  isFilled: boolean;
}

export function shapeBounds(fields: readonly Field[], isExact: boolean, isStripped: boolean): Bounds {
  const named = fields.filter((field): field is Field & { key: string } => typeof field.key === 'string');
  const required = named.filter((field) => field.isRequired).map((field) => field.key);
  const filled = named.filter((field) => field.isFilled).map((field) => field.key);
  const lacksSymbol = fields.some(({ key, isRequired }) => isRequired && typeof key === 'symbol');
  const otherKeys = isStripped ? 'stripped' : 'kept';
  return eachBound(
    named.map((field) => field.bounds),
    (drafts) => {
      const properties = new Map(named.map(({ key }, index) => [key, drafts[index] as Draft]));
      if (lacksSymbol || required.some((key) => properties.get(key) === NEVER)) return NEVER;
      const additionalProperties = isExact ? NEVER : undefined;
      return typed('object', { properties, required, filled, additionalProperties, otherKeys });
    },
  );
}

export const arrayBounds = (item: Bounds): Bounds =>
  eachBound([item], ([items]) => typed('array', items === NEVER ? { maxItems: 0 } : { items }));

export function tupleBounds(items: readonly Bounds[], target: Target): Bounds {
  const size = { minItems: items.length, maxItems: items.length };
  // OpenAPI 3.0 has one schema for all items.
  const isPlaced = target !== 'openapi-3.0' && items.length > 0;
  const bounds = eachBound(items, (drafts) => {
    if (drafts.includes(NEVER)) return NEVER;
    return typed('array', {
      ...size,
      ...(isPlaced ? { prefixItems: drafts } : drafts.length > 0 && { items: either(drafts) }),
    });
  });
  return isPlaced || items.every((item) => item[0] === items[0]?.[0]) ? bounds : atMost(bounds[0]);
}

export function recordBounds(key: Bounds, item: Bounds, target: Target): Bounds {
  const text = typed('string');
  let dropsNames = false;
  const bounds = eachBound([key, item], ([keys = ANY, items = ANY]) => {
    const names = both(text, keys);
    if (names === NEVER || items === NEVER) return typed('object', { maxProperties: 0 });
    if (isList(names)) {
      const properties = new Map(names.enum?.map((name) => [name as string, items]));
      return typed('object', { properties, additionalProperties: NEVER });
    }
    const isOpen = covers(names, text);
    // OpenAPI 3.0 has no `propertyNames`.
    dropsNames ||= !isOpen && target === 'openapi-3.0';
    return typed('object', { propertyNames: isOpen || dropsNames ? undefined : names, additionalProperties: items });
  });
  return dropsNames ? atMost(bounds[0]) : bounds;
}
