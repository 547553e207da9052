// What becomes of a field that is not sent.
import { isFunction } from '../base/values.js';
import type { JsonValue } from '../data/json-value.js';
import type { Rule } from '../spec/rule.js';
import { passes } from '../spec/run.js';
import { jsonCopy } from './data.js';
import { holds, stepOf } from './search.js';

/** `shown` is the default, if that is JSON which could be sent in its place. */
export interface Absence {
  fate: 'refused' | 'kept' | 'filled';
  shown: JsonValue | undefined;
}

const only = (fate: Absence['fate']): Absence => ({ fate, shown: undefined });

const filledWith = (value: unknown, asText: boolean): Absence => ({ fate: 'filled', shown: jsonCopy(value, asText) });

/** What a check makes of an absent field. */
export const checkedAbsence = (rule: Rule): Absence => only(passes(rule.test, undefined) ? 'kept' : 'refused');

/** What a parser makes of one. No function of a conversion is called to find out. */
export function parsedAbsence(root: Rule, isCoerced: boolean): Absence {
  const known = new Map<Rule, Absence | undefined>();
  const absenceOf = (rule: Rule, coerce: boolean): Absence => converting(rule, coerce) ?? checkedAbsence(rule);

  /** The answer, if a conversion has a say in it. */
  function converting(rule: Rule, coerce: boolean): Absence | undefined {
    if (!known.has(rule)) known.set(rule, undefined).set(rule, byForm(rule, coerce));
    return known.get(rule);
  }

  function byStep({ inner, step }: Rule<'converted'>, coerce: boolean): Absence | undefined {
    switch (step.by) {
      case 'convert':
        return only(absenceOf(step.from, coerce).fate === 'refused' ? 'refused' : 'filled');
      case 'withDefault':
      case 'withFallback': {
        if (isFunction(step.value)) return only('filled');
        if (!passes(inner.test, step.value)) return undefined;
        // The value is a result, and a validator that filled it in would hand it to `convert` as an input.
        if (holds(inner, (part) => stepOf(part)?.by === 'convert')) return only('filled');
        return filledWith(step.value, coerce || holds(inner, (part) => stepOf(part)?.by === 'options'));
      }
      case 'trimmed':
      case 'lowercased':
      case 'uppercased':
        return converting(inner, coerce);
      case 'options': {
        const isText = coerce || step.coerce;
        return step.fill === undefined ? converting(inner, isText) : filledWith(step.fill, isText);
      }
    }
  }

  function byForm(rule: Rule, coerce: boolean): Absence | undefined {
    const ofParts = (parts: readonly Rule[]) => parts.flatMap((part) => converting(part, coerce) ?? []);
    switch (rule.form) {
      case 'converted':
        return byStep(rule, coerce);
      case 'registered':
      case 'described':
        return converting(rule.inner, coerce);
      case 'lazy':
        return converting(rule.resolve(), coerce);
      case 'and':
        return ofParts(rule.parts).at(0);
      case 'or':
        return rule.builder === 'optional' ? undefined : ofParts(rule.parts).find(({ fate }) => fate === 'filled');
      default:
        return undefined;
    }
  }

  return absenceOf(root, isCoerced);
}
