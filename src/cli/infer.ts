import { type Check, inferCheck, isString, toJsonSchema, toSource, toTypeScript } from '../index.js';
import { Failure, usageFailure } from './failure.js';
import { placed } from './output.js';
import { Progress } from './progress.js';
import type { Flags } from './request.js';
import { filesFor, labelOf, samplesOf } from './sources.js';

type Print = (check: Check<unknown>, name?: string) => string;

const FORMS = new Map<string, Print>([
  ['types', (check, name = 'Root') => toTypeScript(check, { name })],
  ['check', (check, name = 'Root') => toSource(check, { name })],
  ['json-schema', (check, title) => asJson(toJsonSchema(check), title)],
]);

const asJson = (schema: Record<string, unknown>, title?: string): string =>
  JSON.stringify({ $schema: schema.$schema, title, ...schema }, null, 2);

/** The printer for a form. The name is tried now, so that a bad one does not waste a long run. */
function printerFor(form: string, name?: string): Print {
  const print = FORMS.get(form);
  if (!print) throw usageFailure(`Option '--as' takes one of ${[...FORMS.keys()].join(', ')}, not '${form}'`);
  try {
    print(isString, name);
  } catch {
    throw usageFailure(`Option '--name' takes a name that code can declare, such as Order, not '${name}'`);
  }
  return print;
}

function* valuesOf(files: string[], flags: Flags, progress: Progress): Generator<unknown> {
  let isEmpty = true;
  for (const file of files) {
    for (const { line, path, value, lack } of samplesOf(file, flags, progress)) {
      if (lack) throw new Failure(`${labelOf(file)}, line ${line}: ${placed(path, lack)}`);
      isEmpty = false;
      yield value;
    }
  }
  if (isEmpty) throw new Failure(`${files.map(labelOf).join(', ')}: the array is empty, so there is no sample`);
}

/** The type of the samples in some files, as text in one of the forms. */
export function infer(named: string[], flags: Flags): string {
  const files = filesFor('infer', named);
  const print = printerFor(flags.as ?? 'types', flags.name);
  const progress = new Progress(files, 'Working out the type');
  try {
    const options = { formats: !flags['no-formats'], enums: flags.enums };
    return print(inferCheck(valuesOf(files, flags, progress), options), flags.name).trimEnd();
  } finally {
    progress.erase();
  }
}
