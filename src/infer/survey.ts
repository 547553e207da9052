// Reading samples into a summary. Nothing of a sample is held once it has been read, but a few of its strings.
import { limitDepth } from '../base/limits.js';
import { misuse } from '../base/misuse.js';
import { isNonCallable } from '../base/values.js';
import { kindOf } from '../detect/kind.js';
import { builtinRule } from '../spec/detectors.js';
import type { Rule } from '../spec/rule.js';
import { breadthOf, labelFinder, noteLabel } from './labels.js';
import { classFinder, type FindType } from './leaves.js';
import { mergeBoxes } from './merging.js';
import { type Reading, readCollection, readPlain } from './reading.js';
import {
  addColumns,
  addLeaf,
  BOOLEAN,
  type Box,
  boxAt,
  current,
  type Field,
  KIND_OF_SORT,
  LEAF,
  NULL,
  NUMBER,
  newPlace,
  type Place,
  type Sort,
  TEXT,
  UNDEFINED,
} from './summary.js';
import { addText, newTexts } from './texts.js';
import { foldAtEnd, foldAtObject, foldCollection, guardDescent, type Step } from './trail.js';
import { admit, noteHidden } from './variants.js';

/** A container of fewer values than this is read again wherever a sample shares it, which costs less than a note. */
const CHEAP = 512;

const LONGEST_TUPLE = 64;

/** The summary of the samples. */
export function survey(samples: Iterable<unknown>, findType: FindType | undefined, findsFormats: boolean): Place {
  const findClass = classFinder();
  const trail: Step[] = [];
  /** The costly containers of this sample, so that shared children take no exponential time. */
  const done = new Map<object, { sort: Sort; box: Box; height: number }>();
  const findLabel = labelFinder();
  let steps = 0;
  /** The kind of the value that was last added. */
  let added = 0;

  function addRule(place: Place, rule: Rule): number {
    addLeaf(place, rule);
    added = LEAF;
    return 0;
  }

  /** Adds a value to a place, and gives the levels of containers in it. */
  function add(at: Place, value: unknown): number {
    const place = at.into === undefined ? at : current(at);
    const type = findType?.(value);
    steps++;
    if (type !== undefined) return addRule(place, type);
    if (typeof value === 'string') {
      place.texts ??= newTexts(value, findsFormats);
      addText(place.texts, value);
      added = TEXT;
      return 0;
    }
    if (typeof value === 'number' && !Number.isNaN(value)) added = NUMBER;
    else if (typeof value === 'boolean') added = BOOLEAN;
    else if (isNonCallable(value)) return addObject(place, value);
    else if (value === null) added = NULL;
    else if (value === undefined) added = UNDEFINED;
    else return addRule(place, builtinRule(kindOf(value)) as Rule);
    place.flags |= added;
    return 0;
  }

  function addObject(place: Place, value: object): number {
    const known = done.size > 0 ? done.get(value) : undefined;
    if (known !== undefined) {
      limitDepth(trail.length + known.height - 1);
      mergeBoxes(known.box, boxAt(place, known.sort));
      added = KIND_OF_SORT[known.sort];
      return known.height;
    }
    let reading = readPlain(value);
    if (reading === undefined) {
      const kind = kindOf(value);
      const maker = findClass(value, kind);
      reading = maker ? undefined : readCollection(value);
      if (reading === undefined) return addRule(place, maker ?? (builtinRule(kind) as Rule));
    }
    guardDescent(trail, value);
    const { sort, keys, hidden, values } = reading;
    if (sort === 'object') foldAtObject(trail, keys);
    else if (values.length === 0) foldAtEnd(trail);
    if (hidden !== undefined) noteHidden(boxAt(current(place), sort), hidden);
    const box = boxAt(current(place), sort);
    const breadth = trail.length > 0 ? (trail[trail.length - 1] as Step).breadth : 1;
    const step: Step = { value, sort, box, keys, key: undefined, breadth };
    const start = steps;
    trail.push(step);
    const height = 1 + (sort === 'object' ? addFields(step, values) : addItems(step, reading));
    trail.pop();
    if (steps - start > CHEAP) done.set(value, { sort, box, height });
    added = KIND_OF_SORT[sort];
    return height;
  }

  function addFields(step: Step, values: unknown[]): number {
    const label = findLabel(step.keys, values);
    if (label !== undefined) noteLabel(step.box, label, step.breadth);
    step.breadth *= breadthOf(step.box);
    const fields = admit(step.box, step.keys, label);
    let height = 0;
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      step.key = step.keys[index];
      if (value === null) foldAtEnd(trail);
      const levels = add(fields ? (fields[index] as Field).place : (current(step.box).item as Place), value);
      if (levels > height) height = levels;
    }
    return height;
  }

  function addItems(step: Step, { values, isDense }: Reading): number {
    const { item, key = item, count, columns } = step.box;
    const mayBeTuple = isDense && values.length <= LONGEST_TUPLE && (count === 0 || columns !== undefined);
    const kinds: number[] | undefined = mayBeTuple ? [] : undefined;
    foldCollection(trail, step);
    let height = 0;
    for (let index = 0; index < values.length; index++) {
      const levels = add((index & 1 ? item : key) as Place, values[index]);
      if (levels > height) height = levels;
      kinds?.push(added);
    }
    addColumns(current(step.box), 1, kinds);
    return height;
  }

  const root = newPlace();
  for (const sample of samples) {
    add(root, sample);
    if (done.size > 0) done.clear();
  }
  if (steps === 0) misuse('inferCheck() needs at least one sample');
  return root;
}
