// Which keys and items a result must have, and may have, worked out from the tree of its spec and not by parsing it whole.
import assert from 'node:assert/strict';
import * as t from 'typesleuth';
import { specOf } from './cases.mjs';

/** These give a value of their own, where the input's keys mean nothing. */
const MAKERS = ['convert', 'boxed', 'renamed', 'withFallback', 'withDefault'];
const CONTAINERS = ['shape', 'recordOf', 'arrayOf', 'tuple', 'setOf', 'mapOf'];

/** The spec of a list, one level opened. */
const opened = (tree) => ({
  form: 'shape',
  keys: ['a', 'b'],
  parts: [tree.parts[0], { form: 'optional', parts: [tree] }],
});

/**
 * The parts of a place that apply to an input. One is `chosen` if it is a union's branch, and `sure` unless another part
 * of an `and` may have ruled that branch out.
 */
function applying({ tree, coerce, chosen, sure, isJoint }, input) {
  const within = (part, changes) => applying({ tree: part, coerce, chosen, sure, isJoint, ...changes }, input);
  const { form, parts } = tree;
  if (form === 'list') return within(opened(tree));
  if (form === 'leaf' || CONTAINERS.includes(form) || MAKERS.includes(form))
    return [{ tree, coerce, chosen, sure, isJoint }];
  if (form === 'and') return parts.flatMap((part) => within(part, { isJoint: true }));
  if (form !== 'or') return within(parts[0], { coerce: coerce || form === 'coerced' });
  return parts.flatMap((part) => {
    const { success, data } = t.parser(specOf(t, part), { coerce }).safeParse(input);
    // A branch that puts a lone value in an array stands alone.
    const isWrapped = Array.isArray(data) && !Array.isArray(input);
    return isJoint || success ? within(part, { chosen: true, sure: sure && !isJoint && !isWrapped }) : [];
  });
}

const isEmpty = (item) => typeof item === 'string' && item.trim() === '';

function assertPlace(places, strip, input, output) {
  // A boolean that was sent twice is one value.
  if (Object(input) !== input || typeof output === 'boolean') return;
  const parts = places.flatMap((place) => applying(place, input));
  // No branch applies to what a refinement takes only once it is stripped.
  if (parts.length === 0 || parts.some(({ tree }) => MAKERS.includes(tree.form))) return;
  // What a branch leaves whole is whole at every depth.
  const isWhole = parts.some(({ tree, chosen }) => chosen && tree.form === 'leaf');
  const inside = (pick) =>
    parts.flatMap((part) =>
      pick(part.tree) ? { ...part, tree: pick(part.tree) } : part.tree.form === 'leaf' && part.chosen ? part : [],
    );

  if (Array.isArray(output) && !Array.isArray(input)) return assert.equal(output.length, 1, 'a lone item');
  if (!t.isPlainObject(input)) {
    // A shape reads the fields of a Set or a Map, as of any instance.
    if (t.isPlainObject(output)) return assert.ok(parts.some(({ tree }) => tree.form === 'shape'));
    const [sent, kept] = [input, output].map((each) => [...each].filter((item) => Object(item) === item));
    assert.ok([...output].length >= [...input].filter((item) => !isEmpty(item)).length, 'items vanished');
    if (sent.length !== kept.length || input instanceof Map || parts.some(({ tree }) => tree.form === 'tuple')) return;
    const items = inside((tree) => /^(arrayOf|setOf)$/.test(tree.form) && tree.parts[0]);
    return sent.forEach((item, at) => void assertPlace(items, strip, item, kept[at]));
  }
  for (const key of Object.keys(input)) {
    const fieldOf = (tree) =>
      tree.form === 'recordOf' ? tree.parts[0] : tree.form === 'shape' && tree.parts[tree.keys.indexOf(key)];
    const naming = parts.filter(({ tree }) => fieldOf(tree));
    const isStripped = strip && parts.some(({ tree }) => tree.form === 'shape');
    if (!Object.hasOwn(output, key)) {
      assert.ok(
        isEmpty(input[key]) || input[key] === undefined || (isStripped && !naming.some(({ sure }) => sure)),
        `${key} was lost`,
      );
      continue;
    }
    assert.ok(!isStripped || isWhole || naming.length > 0, `${key} leaked`);
    assertPlace(inside(fieldOf), strip, input[key], output[key]);
  }
}

export const assertKeys = (tree, { coerce = false, strip = false }, input, output) =>
  assertPlace([{ tree, coerce, chosen: false, sure: true, isJoint: false }], strip, input, output);
