// What the `message` option is told of an issue: a code and its arguments.
import type { Fault } from '../issues/fault.js';
import { NO_SUCH_KEY } from '../issues/find-faults.js';
import type { IssueDetail } from '../issues/issue.js';
import { builtinRule } from '../spec/detectors.js';
import { hasRole } from './reach.js';

const custom = (): IssueDetail => ({ code: 'custom', args: [] });

function detailOfRule({ source: rule, expected }: Fault): IssueDetail {
  switch (rule?.form) {
    case 'plain':
      if (builtinRule(rule.name)) return { code: 'type', args: [expected] };
      // The length of a tuple has a sentence for a name.
      return rule.name.includes(' ') ? custom() : { code: rule.name, args: [] };
    case 'call':
      return { code: rule.builder, args: [...rule.args] };
    case 'pattern':
      return { code: 'matches', args: [rule.pattern] };
    case 'literal':
      return { code: 'literal', args: [...rule.values] };
    default: {
      const isType = rule && hasRole([rule], 'class', 'shape', 'record', 'list', 'collection');
      return isType ? { code: 'type', args: [expected] } : custom();
    }
  }
}

const groundsOf = (fault: Fault): readonly Fault[] => fault.grounds?.flatMap(groundsOf) ?? [fault];

/** That a value may also be missing is no advice. */
const isAboutAbsence = ({ source }: Fault): boolean =>
  source?.form === 'literal' && source.values.length === 1 && (source.values[0] ?? null) === null;

export function detailOf(fault: Fault, path: readonly PropertyKey[]): IssueDetail {
  if (fault.source === NO_SUCH_KEY) return { code: 'unknownKey', args: path.slice(-1) };
  if (fault.thrown || fault.source?.form === 'described') return custom();
  if (fault.value === undefined) return { code: 'required', args: [] };
  const all = groundsOf(fault);
  const grounds = all.every(isAboutAbsence) ? all : all.filter((each) => !isAboutAbsence(each));
  const details = grounds.map(detailOfRule);
  // A check that refused a value of its own type says more than the types of the other branches.
  const checks = details.filter(({ code }) => code !== 'type' && code !== 'literal');
  if (checks.length > 0) return checks.length === 1 ? (checks[0] as IssueDetail) : custom();
  const isListed = details.every(({ code }) => code === 'literal');
  const args = isListed ? details.flatMap((each) => each.args) : grounds.map(({ expected }) => expected);
  return { code: isListed ? 'literal' : 'type', args: [...new Set(args)] };
}
