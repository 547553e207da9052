// Random specs, as trees that a test can read, with inputs that mostly come close to them.
import { seeded } from '../fixtures/random.mjs';

const KEYS = ['a', 'b', 'c', '__proto__', 'toString'];
const TEXTS = ['', '1', '0', '12', 'on', 'x', ' X ', '2024-03-05', '9007199254740993'];
const SCALARS = [...TEXTS, 1, 12, true, null, undefined];

/** name: [the spec, inputs that suit it] */
const LEAVES = {
  string: [() => 'string', TEXTS],
  number: [() => 'number', [1, 12, '1', '12']],
  boolean: [() => 'boolean', [true, 'on', '0']],
  bigint: [() => 'bigint', ['1', '9007199254740993']],
  object: [() => 'object', [{ a: 1, z: 2 }]],
  array: [() => 'array', [[1], 'x']],
  Date: [() => Date, ['2024-03-05']],
  null: [() => null, [null, '']],
  isAny: [(t) => t.isAny, SCALARS],
  'literal("x", 1)': [(t) => t.literal('x', 1), ['x', 1, '1']],
  'literal("on")': [(t) => t.literal('on'), ['on']],
  'min(5)': [(t) => t.min(5), [12, '12']],
  'maxLength(1)': [(t) => t.maxLength(1), ['x', [1]]],
  'not(string)': [(t) => t.not('string'), [1, '1', null]],
};

const FORMS = 'leaf leaf leaf shape shape shape shape or or or and and optional nullable refine named lazy'
  .concat(' arrayOf arrayOf recordOf setOf tuple mapOf list')
  .split(' ');
const CONVERSIONS = 'trimmed lowercased coerced withDefault withFallback convert boxed'.split(' ');

/** A tree of `{ form, parts }`, and inputs for it. `root` lists the forms that it may start with. */
export function caseOf(seed, { conversions = false, forms = FORMS, root } = {}) {
  const { below, next, pick } = seeded(Math.imul(seed, 2654435761));
  const some = (most, make) => Array.from({ length: below(most + 1) }, make);
  const pool = conversions ? [...forms, ...CONVERSIONS] : forms;

  function treeOf(levels, form = levels === 0 ? 'leaf' : pick(pool)) {
    const part = () => treeOf(levels - 1);
    if (form === 'leaf') return { form, name: pick(Object.keys(LEAVES)), parts: [] };
    if (form === 'shape') {
      const keys = [...new Set(some(3, () => pick(KEYS)))];
      return { form, keys, parts: keys.map(() => treeOf(Math.max(levels - 1, 0))), exact: next() < 0.15 };
    }
    if (form === 'or' || form === 'and') {
      const kind = pick([undefined, 'shape', 'shape', form === 'and' && levels > 1 ? 'or' : undefined]);
      return { form, parts: [0, 1, 2].slice(next() < 0.2 ? 0 : 1).map(() => treeOf(levels - 1, kind)) };
    }
    if (form === 'recordOf' && conversions && next() < 0.5) return { form: 'renamed', parts: [part()] };
    const tree = { form, parts: form === 'tuple' || form === 'mapOf' ? [part(), part()] : [part()] };
    return form.startsWith('with') ? { ...tree, value: inputFor(tree.parts[0]) ?? 1 } : tree;
  }

  const strays = () => some(2, () => [pick([...KEYS, 'z']), pick(SCALARS)]);
  const isPlain = (value) =>
    value !== null && typeof value === 'object' && Object.getPrototypeOf(value) === Object.prototype;
  const mixed = (a, b) =>
    isPlain(a) && isPlain(b)
      ? Object.fromEntries([
          ...Object.entries(a),
          ...Object.entries(b).map(([key, item]) => [key, Object.hasOwn(a, key) ? mixed(a[key], item) : item]),
        ])
      : pick([a, b]);

  function inputFor({ form, name, keys, parts }) {
    if (next() < 0.05) return pick([pick(SCALARS), some(2, () => pick(SCALARS)), Object.fromEntries(strays())]);
    const [first, second] = parts.map((part) => () => inputFor(part));
    switch (form) {
      case 'leaf':
        return structuredClone(pick(LEAVES[name][1]));
      case 'shape':
        return Object.fromEntries([...strays(), ...keys.map((key, at) => [key, inputFor(parts[at])])]);
      case 'or':
        return next() < 0.5 ? inputFor(pick(parts)) : parts.map(inputFor).reduce(mixed);
      case 'and':
        return parts.map(inputFor).reduce(mixed);
      case 'optional':
      case 'withDefault':
        return next() < 0.3 ? pick([undefined, '']) : first();
      case 'arrayOf':
        return next() < 0.2 ? first() : some(2, first);
      case 'recordOf':
        return Object.fromEntries(some(2, () => [pick(KEYS), first()]));
      case 'renamed':
        return Object.fromEntries(some(2, () => [pick([...KEYS, 'A', 'B']), first()]));
      case 'setOf':
        return new Set(some(2, first));
      case 'tuple':
        return [first(), second()];
      case 'mapOf':
        return new Map(some(2, () => [first(), second()]));
      case 'list':
        return { a: first(), b: { a: first(), z: 1 } };
      default:
        return first();
    }
  }

  const tree = treeOf(3, root && pick(root));
  return { tree, inputs: Array.from({ length: 5 }, () => inputFor(tree)) };
}

/** The spec of a tree, for the library `t`. `onChange` hears of each call of a `convert`. */
export function specOf(t, tree, onChange = () => {}) {
  const { form, name, keys, exact, value } = tree;
  const parts = tree.parts.map((part) => specOf(t, part, onChange));
  const [part] = parts;
  switch (form) {
    case 'leaf':
      return t.check(LEAVES[name][0](t));
    case 'shape':
      return t.shape(Object.fromEntries(keys.map((key, at) => [key, parts[at]])), { exact });
    case 'refine':
      return t.refine(part, (each) => each !== 1 && each?.a !== 12);
    case 'named':
      return t.check(part, 'thing');
    case 'lazy':
      return t.lazy(() => part);
    case 'list': {
      const list = t.shape({ a: part, b: t.optional(t.lazy(() => list)) });
      return list;
    }
    case 'withDefault':
    case 'withFallback':
      return t[form](part, value);
    case 'convert':
      return t.convert(part, (each) => onChange(tree, each) ?? typeof each, 'string');
    case 'renamed':
      return t.recordOf(t.lowercased(/^[^A-Z]*$/), part);
    case 'boxed':
      return t.convert(part, (each) => onChange(tree, each) ?? { box: each, z: 1 }, t.shape({ box: t.isAny }));
    default:
      return t[form](...parts);
  }
}

/** A tree as text, for a failure's message. */
export function textOf({ form, name, keys, exact, parts, value }) {
  const texts = parts.map(textOf);
  if (form === 'shape') return `${exact ? 'exact' : ''}{ ${keys.map((key, at) => `${key}: ${texts[at]}`).join(', ')} }`;
  return name ?? `${form}(${texts.join(', ')}${value === undefined ? '' : `, ${JSON.stringify(value)}`})`;
}
