import { pathText } from '../base/path-text.js';
import { explain, type Issue, type Spec } from '../index.js';
import type { StandardProps } from '../spec/rule.js';

/** An issue, in words that hold neither its path nor the value. */
export interface Reason {
  path: readonly PropertyKey[];
  message: string;
}

/** Why a value fails. No reasons is a pass. */
export type Judge = (value: unknown) => Promise<Reason[]>;

/** A check, a schema, or another library's Standard Schema. */
export type Standard = { '~standard': StandardProps };

const reasonOf = ({ path, message }: Issue): Reason => ({
  path,
  message: message.replace(` at ${pathText(path)}, received `, ', received '),
});

/**
 * A schema judges as it would in the program, with its conversions and messages, and may take its time.
 * Another library's messages can quote the value, so `explain` words its result.
 */
export function judgeFor(schema: Standard): Judge {
  const standard = schema['~standard'];
  return async (value) => {
    let result: { issues?: unknown };
    try {
      result = (await standard.validate(value)) as typeof result;
    } catch {
      return [{ path: [], message: 'The schema threw' }];
    }
    if (!result.issues) return [];
    if (standard.vendor === 'typesleuth') return (result.issues as Issue[]).map(reasonOf);
    const answered = { '~standard': { version: 1, vendor: standard.vendor, validate: () => result } };
    return explain(value, answered as Spec).map(reasonOf);
  };
}
