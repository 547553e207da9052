// The options of the functions that write schemas.
import { readOption } from '../base/fields.js';
import { allowOptions, misuse } from '../base/misuse.js';
import { isRecord } from '../detect/plain.js';
import { isBoolean } from '../detect/primitives.js';
import type { Target } from './draft.js';
import type { Style } from './keywords.js';

type Options = { readonly [Name in 'target' | 'side' | 'structuredOutput']?: unknown };

const TARGETS: readonly Target[] = ['draft-2020-12', 'draft-07', 'openapi-3.0'];

/** The target that some options name. */
export function targetIn(options: Options | undefined): Target {
  const target = readOption(options, 'target') ?? 'draft-2020-12';
  return (
    TARGETS.find((each) => each === target) ??
    misuse("The target of a JSON Schema is 'draft-2020-12', 'draft-07' or 'openapi-3.0'")
  );
}

/** What a call of `caller` asks for. `subject` is what its first argument is called. */
export function styleIn(caller: string, subject: string, args: unknown[], known: (keyof Options)[]): Style {
  const options = args.at(1);
  if (args.length === 0 || !(options === undefined || isRecord(options))) {
    misuse(`Call ${caller}(${subject}) or ${caller}(${subject}, { ${known.join(', ')} })`);
  }
  allowOptions(caller, options, known);
  const given = (name: keyof Options): unknown => (known.includes(name) ? readOption(options, name) : undefined);
  const [side, isStrict = false] = [given('side'), given('structuredOutput')];
  if (side !== undefined && side !== 'input' && side !== 'output')
    misuse(`${caller}({ side }) takes 'input' or 'output'`);
  if (!isBoolean(isStrict)) misuse(`${caller}({ structuredOutput }) takes true or false`);
  if (isStrict && side === 'output') misuse("A model's structured output is a parser's input: leave out side");
  return { target: targetIn(options), side: isStrict ? 'input' : side, isStrict };
}
