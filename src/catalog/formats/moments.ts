// Checks of when a Date or ISO text falls. A day alone is midnight UTC, and a time without a zone is local.

import { misuse } from '../../base/misuse.js';
import { defineWith } from '../../check/builder.js';
import type { Refinement } from '../../check/check-types.js';
import { define } from '../../check/define.js';
import { timeOfDate } from '../../data/contents.js';
import { timeOfIso } from '../../data/iso.js';
import { isDate } from '../../detect/builtins.js';
import { isString } from '../../detect/primitives.js';

type Moment = Date | string;
type Comparison = (bound: Moment) => Refinement<Moment>;

/** NaN, which fails every comparison, for a value that names no time. */
const timeOf = (value: unknown): number =>
  isString(value) ? timeOfIso(value) : isDate(value) ? timeOfDate(value) : Number.NaN;

const comparison = (name: string, holds: (time: number, bound: number) => boolean): Comparison =>
  defineWith(
    name,
    (bound: Moment) => {
      const boundTime = timeOf(bound);
      if (Number.isNaN(boundTime)) misuse(`${name}() takes a valid Date, or ISO text such as '2024-03-05'`);
      return (value) => holds(timeOf(value), boundTime);
    },
    (bound) => (isDate(bound) ? new Date(timeOfDate(bound)) : bound),
  );

/** A Date or ISO 8601 text earlier than the moment of the call. Text without a zone is read as `Date` reads it. */
export const isPast: Refinement<Moment, 'past'> = /* @__PURE__ */ define('past', (value) => timeOf(value) < Date.now());

/** A Date or ISO 8601 text later than the moment of the call. Text without a zone is read as `Date` reads it. */
export const isFuture: Refinement<Moment, 'future'> = /* @__PURE__ */ define(
  'future',
  (value) => timeOf(value) > Date.now(),
);

/** A Date or ISO 8601 text strictly earlier than `bound`, which is read once. */
export const before: Comparison = /* @__PURE__ */ comparison('before', (time, bound) => time < bound);

/** A Date or ISO 8601 text strictly later than `bound`, which is read once. */
export const after: Comparison = /* @__PURE__ */ comparison('after', (time, bound) => time > bound);
