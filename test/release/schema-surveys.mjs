// Surveys of what a spec can be turned into: a parser, a JSON Schema and source.
import { createRequire } from 'node:module';
import { acceptedBy, agreed, refusal } from './surveys.mjs';
import { show } from './transcript.mjs';

const require = createRequire(import.meta.url);

/** A copy whose plain objects have their keys sorted. Their order has questions of its own. */
function sorted(value) {
  if (Array.isArray(value)) return value.map(sorted);
  if (Object(value) !== value || Object.getPrototypeOf(value) !== Object.prototype) return value;
  const keys = Object.keys(value).sort();
  return Object.fromEntries(keys.map((key) => [key, sorted(value[key])]));
}

function outcomeOf(parse, input) {
  let value;
  const error = refusal(() => {
    value = parse(input);
  });
  return error ? { issues: error.issues } : { value };
}

/** The ways to parse, each of which gives `{ value }` or `{ issues }`. */
function parsingForms(t, spec, options) {
  const [plain, compiled] = [t.schema(spec, options), t.schema(t.compile(spec), options)];
  return {
    parse: (input) => outcomeOf(plain.parse, input),
    validate: (input) => plain['~standard'].validate(input),
    'compiled parse': (input) => outcomeOf(compiled.parse, input),
    'compiled validate': (input) => compiled['~standard'].validate(input),
  };
}

/** What `report` makes of the outcome for `input`, which has to stay as it was. */
function reported(forms, input, report) {
  const before = show(input);
  const answer = agreed(forms, (form) => report(form(input)));
  return show(input) === before ? answer : { changedTo: input };
}

const AJV = { 'draft-2020-12': 'ajv/dist/2020', 'draft-07': 'ajv', 'openapi-3.0': 'ajv-draft-04' };
const validators = {};

/** Ajv's verdicts, with format assertions off. OpenAPI 3.0 is draft 4 with `nullable`. */
function verdictsOf(jsonSchema, target) {
  const options = { strict: false, validateFormats: false, ownProperties: true, code: { optimize: false } };
  validators[target] ??= new (require(AJV[target]))({ ...options, unicodeRegExp: target !== 'openapi-3.0' });
  return validators[target].compile(JSON.parse(JSON.stringify(jsonSchema)));
}

/** The surveys of the library `t`. */
export const schemaSurveysOf = (t) => ({
  /** What each input becomes, or the messages that refuse it. */
  parsed(spec, options, ...inputs) {
    const forms = parsingForms(t, spec, options);
    const report = ({ value, issues }) => (issues ? { refused: issues.map(({ message }) => message) } : sorted(value));
    return inputs.map((input) => reported(forms, input, report));
  },

  /** What `ask` makes of the result: for its identity, its class or the order of its keys. */
  ofResult: (spec, options, input, ask) => reported(parsingForms(t, spec, options), input, ({ value }) => ask(value)),

  /** The whole issues of an input. */
  faults: (spec, options, input) => agreed(parsingForms(t, spec, options), (form) => form(input).issues),

  /** The keys of the `values` that the JSON Schemas from `write({ target })` accept, however they are spelled. */
  admitted(write, values, targets = Object.keys(AJV)) {
    const forms = Object.fromEntries(targets.map((target) => [target, verdictsOf(write({ target }), target)]));
    return acceptedBy(forms, values);
  },

  /** The export of a module that imports from the library. */
  evaluated(source, name) {
    const body = source
      .replace(/^import (\{[^}]*\}) from 'typesleuth';/, 'const $1 = library;')
      .replace(/^export default /m, 'return ')
      .replace(/^export /gm, '');
    return Function('library', `${body}\nreturn ${name};`)(t);
  },
});
