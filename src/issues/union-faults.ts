// Which branch of a union a refused value was meant for.
import { readField } from '../base/fields.js';
import { remembered } from '../base/remembered.js';
import type { Call, Outcome } from '../base/trampoline.js';
import { type Branches, indexOf, narrow } from '../spec/branches.js';
import type { Rule } from '../spec/rule.js';
import { argumentText } from './call-text.js';
import { type Fault, fault, hasMessage, MAX_ISSUES, SHALLOWER, under } from './fault.js';
import { eitherOf } from './naming.js';

const indexOfUnion = /* @__PURE__ */ remembered((rule: Rule<'or'>) => indexOf(rule.parts));

/** The branches that a value's tags leave and, if a tag is one that no branch has, that fault. */
function byTags(rule: Rule<'or'>, value: unknown): [parts: readonly Rule[], unknownTag: Fault | undefined] {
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
      const expected = eitherOf([...marks].map((mark) => argumentText(mark)));
      unknownTag ??= under(aspect, fault(expected, readField(value as object, aspect as PropertyKey)));
    }
  } catch {
    // The branches meet the same error, and keep it as their cause.
  }
  return [parts, unknownTag];
}

/** How far a branch is from fitting. A wrong literal in a field suggests that another branch was meant. */
const distance = (faults: Fault[]): number =>
  faults.length + (faults.some(({ source, route }) => source?.form === 'literal' && !route?.[1]) ? MAX_ISSUES : 0);

/** The faults of the closest branch that is the right kind of container, or else one fault for the whole union. */
export function* unionFaults(
  rule: Rule<'or'>,
  value: unknown,
  faultsOf: (part: Rule) => Outcome<Fault[]>,
): Call<Fault[]> {
  const [parts, unknownTag] = byTags(rule, value);
  let closest: Fault[] | undefined;
  const firsts: Fault[] = [];
  for (const part of parts) {
    const faults = yield faultsOf(part);
    const [first] = faults;
    if (!first || first.expected === SHALLOWER) return faults;
    firsts.push(first);
    // A fault with a route lies inside the value, so this branch is the right kind of container.
    if (first.route && (!closest || distance(faults) < distance(closest))) closest = faults;
  }
  const worded =
    firsts.find(({ source }) => hasMessage(source)) ?? firsts.find(({ source }) => source?.form === 'label');
  const thrown = firsts.find((first) => first.thrown)?.thrown;
  return (
    closest ?? [unknownTag ?? fault(eitherOf(firsts.map(({ expected }) => expected)), value, thrown, worded?.source)]
  );
}
