// A rule in words. Nothing here runs until a name or an issue is asked for.
import { remembered } from '../base/remembered.js';
import { functionName } from '../detect/label.js';
import type { Rule } from '../spec/rule.js';
import { callText } from './call-text.js';

const nameOver = (builder: string, parts: readonly Rule[]): string => callText(builder, parts.map(nameOfRule));

/** How a rule prints: `arrayOf(or(string, null))`. Remembered, as rules may share their parts. */
export const nameOfRule: (rule: Rule) => string = /* @__PURE__ */ remembered((rule): string => {
  switch (rule.form) {
    case 'plain':
    case 'call':
    case 'literal':
    case 'label':
    case 'registered':
      return rule.name;
    case 'pattern':
      return `${rule.pattern}`;
    case 'instance':
      return rule.builtin || functionName(rule.maker) || 'instance';
    case 'predicate':
      return functionName(rule.predicate) || 'predicate';
    case 'foreign':
      return `${rule.standard.vendor} schema`;
    case 'described':
      return rule.name ?? nameOfRule(rule.inner);
    case 'converted':
      return nameOfRule(rule.inner);
    case 'or':
      return nameOver(rule.builder, rule.builder === 'or' ? rule.parts : rule.parts.slice(0, 1));
    case 'and':
      return nameOver('and', rule.parts);
    case 'not':
      return nameOver('not', [rule.inner]);
    case 'lazy':
      return 'lazy(…)';
    case 'shape': {
      const listed = [...rule.fields].map(([key, field]) => `${String(key)}: ${nameOfRule(field)}`).join(', ');
      return callText('shape', [`{ ${listed} }${rule.isExact ? ', { exact: true }' : ''}`]);
    }
    case 'tuple':
      return nameOver('tuple', rule.items);
    case 'array':
    case 'set':
      return nameOver(`${rule.form}Of`, [rule.item]);
    case 'record':
    case 'map':
      return nameOver(`${rule.form}Of`, rule.key ? [rule.key, rule.item] : [rule.item]);
  }
});

export const eitherOf = (wants: string[]): string => [...new Set(wants)].join(' or ') || 'nothing';

/** What an issue says that a rule wants. `seen` ends the naming of a union that holds itself. */
export function expectedBy(rule: Rule, seen?: Set<Rule>): string {
  switch (rule.form) {
    case 'plain':
    case 'call':
    case 'literal':
    case 'label':
    case 'registered':
      return rule.name;
    case 'pattern':
    case 'instance':
    case 'predicate':
    case 'foreign':
    case 'and':
      return nameOfRule(rule);
    case 'described':
      return rule.name ?? expectedBy(rule.inner, seen);
    case 'converted':
      return expectedBy(rule.inner, seen);
    case 'or': {
      const shared = seen ?? new Set();
      return eitherOf(rule.parts.map((part) => expectedBy(part, shared)));
    }
    case 'not':
      return `not ${nameOfRule(rule.inner)}`;
    case 'lazy':
      return seen?.has(rule) ? nameOfRule(rule) : expectedBy(rule.resolve(), (seen ?? new Set<Rule>()).add(rule));
    case 'shape':
      return 'object';
    case 'record':
      return 'plainObject';
    case 'tuple':
      return 'array';
    case 'array':
    case 'set':
    case 'map':
      return rule.form;
  }
}
