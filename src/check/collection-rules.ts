// The rules of arrays, tuples, records, Sets and Maps.
import { arrayEntries, isHole, itemAt, mapEntries, setMembers } from '../data/items.js';
import { isMap, isSet } from '../detect/builtins.js';
import { isDictionary } from '../detect/plain.js';
import { type Rule, refusing, type Slot, type Test } from '../spec/rule.js';
import { descend, quickly } from '../spec/run.js';

/** Tests the items of an array from its first hole on. */
export function testSparse(array: unknown[], start: number, test: Test, depth: number): boolean {
  for (const [, item] of arrayEntries(array, start)) if (!test(item, depth)) return false;
  return true;
}

function* arraySlots(item: Rule, array: unknown[]): Generator<Slot, undefined> {
  for (const [index, each] of arrayEntries(array)) yield [index, item, () => each];
}

const tupleSlots = (items: readonly Rule[], array: unknown[]): Slot[] =>
  array.length === items.length
    ? items.map((rule, index) => [index, rule, itemAt])
    : [[undefined, refusing(`array of length ${items.length}`), () => array]];

export function arrayRule(item: Rule): Rule<'array'> {
  const testItem = item.test;
  const test: Test = (value, depth) => {
    if (!Array.isArray(value)) return false;
    const below = descend(depth);
    for (let index = 0, { length } = value; index < length; index++) {
      const each = value[index];
      if (isHole(value, index, each)) return testSparse(value, index, testItem, below);
      if (!(quickly(testItem, each) ?? testItem(each, below))) return false;
    }
    return true;
  };
  return { form: 'array', test, item, slots: (value) => Array.isArray(value) && arraySlots(item, value) };
}

export function tupleRule(items: readonly Rule[]): Rule<'tuple'> {
  const tests = items.map((item) => item.test);
  const test: Test = (value, depth) => {
    if (!Array.isArray(value)) return false;
    const below = descend(depth);
    if (value.length !== tests.length) return false;
    for (let index = 0; index < tests.length; index++) {
      const testItem = tests[index] as Test;
      let each = value[index];
      if (isHole(value, index, each)) each = undefined;
      if (!(quickly(testItem, each) ?? testItem(each, below))) return false;
    }
    return true;
  };
  return { form: 'tuple', test, items, slots: (value) => Array.isArray(value) && tupleSlots(items, value) };
}

export function recordRule(key: Rule | undefined, item: Rule): Rule<'record'> {
  const [testKey, testItem] = [key?.test, item.test];
  const test: Test = (value, depth) => {
    if (!isDictionary(value)) return false;
    const below = descend(depth);
    for (const name in value) {
      // biome-ignore lint/suspicious/noPrototypeBuiltins: inside `for…in`, V8 folds this form away
      if (!Object.prototype.hasOwnProperty.call(value, name)) continue;
      if (testKey && !testKey(name, below)) return false;
      const each = value[name];
      if (!(quickly(testItem, each) ?? testItem(each, below))) return false;
    }
    return true;
  };
  const slots = (value: unknown) =>
    isDictionary(value) &&
    Object.keys(value).flatMap((name): Slot[] => {
      const ofItem: Slot = [name, item, () => value[name]];
      return key ? [[name, key, () => name], ofItem] : [ofItem];
    });
  return { form: 'record', test, key, item, slots };
}

export function setRule(item: Rule): Rule<'set'> {
  const test: Test = (value, depth) => {
    if (!isSet(value)) return false;
    const below = descend(depth);
    for (const member of setMembers(value)) if (!item.test(member, below)) return false;
    return true;
  };
  const slots = (value: unknown) =>
    isSet(value) && setMembers(value).map((member, position): Slot => [position, item, () => member]);
  return { form: 'set', test, item, slots };
}

export function mapRule(key: Rule, item: Rule): Rule<'map'> {
  const test: Test = (value, depth) => {
    if (!isMap(value)) return false;
    const below = descend(depth);
    for (const entry of mapEntries(value)) if (!key.test(entry[0], below) || !item.test(entry[1], below)) return false;
    return true;
  };
  const slots = (value: unknown) =>
    isMap(value) &&
    mapEntries(value).flatMap((entry, position) =>
      [key, item].map((rule, side): Slot => [position, rule, () => entry[side]]),
    );
  return { form: 'map', test, key, item, slots };
}
