// Which branch of a union a refused value was meant for.
import { readField } from '../base/fields.js';
import { remembered } from '../base/remembered.js';
import { type Branches, indexOf, narrow } from '../spec/branches.js';
import type { Rule } from '../spec/rule.js';
import { argumentText } from './call-text.js';
import { type Fault, fault, hasMessage, MAX_ISSUES, under } from './fault.js';
import { eitherOf } from './naming.js';

export const indexOfUnion = /* @__PURE__ */ remembered((rule: Rule<'or'>) => indexOf(rule.parts));

/** The branches that a value's tags leave and, if a tag is one that no branch has, that fault. */
export function byTags(rule: Rule<'or'>, value: unknown): [parts: readonly Rule[], unknownTag: Fault | undefined] {
  let { parts } = rule;
  let unknownTag: Fault | undefined;
  try {
    let branches: Branches | undefined = indexOfUnion(rule);
    while (branches) {
      const { aspect, marks, unmarked }: Branches = branches;
      branches = narrow(branches, value, true);
      if (!branches || typeof aspect === 'number') continue;
      ({ parts } = branches);
      if (branches !== unmarked?.branches) continue;
      const values = [...marks];
      const name = eitherOf(values.map((mark) => argumentText(mark)));
      const tags: Rule = { form: 'literal', test: (tag) => marks.has(tag), name, values };
      const tag = readField(value as object, aspect as PropertyKey);
      unknownTag ??= under(aspect, fault(name, tag, undefined, undefined, [fault(name, tag, tags)]));
    }
  } catch {
    // The branches meet the same error, and keep it as their cause.
  }
  return [parts, unknownTag];
}

/** How far a branch is from fitting. A wrong literal in a field suggests that another branch was meant. */
const distance = (faults: Fault[]): number =>
  faults.length + (faults.some(({ source, route }) => source?.form === 'literal' && !route?.[1]) ? MAX_ISSUES : 0);

/** Of the branches' faults, those of the closest that is the right kind of container, or else one for the whole union. */
export function closestFaults(refusals: readonly Fault[][], value: unknown, unknownTag?: Fault): Fault[] {
  let closest: Fault[] | undefined;
  for (const faults of refusals) {
    // A fault with a route lies inside the value, so this branch is the right kind of container.
    if (faults[0]?.route && (!closest || distance(faults) < distance(closest))) closest = faults;
  }
  if (closest || unknownTag) return closest ?? [unknownTag as Fault];
  const firsts = refusals.map(([first]) => first as Fault);
  const worded =
    firsts.find(({ source }) => hasMessage(source)) ?? firsts.find(({ source }) => source?.form === 'label');
  const thrown = firsts.find((first) => first.thrown)?.thrown;
  return [fault(eitherOf(firsts.map(({ expected }) => expected)), value, worded?.source, thrown, firsts)];
}
