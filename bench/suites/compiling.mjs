// What a model costs TypeScript 5.9 to check, beside the same model in peers. The count is the same on every run.
import { join } from 'node:path';
import ts from 'typescript5';
import { root } from '../../test/fixtures/process.mjs';
import { printTable, printTarget } from '../harness.mjs';

const SHAPES = 100;

/** How each library writes an object, its type and a call, and the kinds of field. */
const LIBRARIES = {
  typesleuth: {
    header: "import * as t from 'typesleuth';",
    object: (fields) => `t.shape({ ${fields} })`,
    type: 't.Infer',
    narrow: (schema) => `${schema}(input) ? input : undefined`,
    parse: (schema) => `t.as(input, ${schema})`,
    plain: ['t.isInteger', "'string'", 't.isEmail', "t.optional('number')", "t.arrayOf('string')"],
    choice: (values) => `t.literal(${values})`,
    date: 'Date',
    nullable: (inner) => `t.nullable(${inner})`,
    input: 't.InferInput',
    parser: (schema) => `t.parser(${schema}).parse(input)`,
    converting: [
      't.coerced(t.isInteger)',
      "t.trimmed('string')",
      't.lowercased(t.isEmail)',
      "t.withDefault('number', 1)",
      "t.convert('string', (text) => text.split(','), t.arrayOf('string'))",
    ],
  },
  valibot: {
    header: "import * as v from 'valibot';",
    object: (fields) => `v.object({ ${fields} })`,
    type: 'v.InferOutput',
    narrow: (schema) => `v.is(${schema}, input) ? input : undefined`,
    parse: (schema) => `v.parse(${schema}, input)`,
    plain: [
      'v.pipe(v.number(), v.integer())',
      'v.string()',
      'v.pipe(v.string(), v.email())',
      'v.optional(v.number())',
      'v.array(v.string())',
    ],
    choice: (values) => `v.picklist([${values}])`,
    date: 'v.date()',
    nullable: (inner) => `v.nullable(${inner})`,
    input: 'v.InferInput',
    parser: (schema) => `v.parser(${schema})(input)`,
    converting: [
      'v.pipe(v.string(), v.toNumber(), v.integer())',
      'v.pipe(v.string(), v.trim())',
      'v.pipe(v.string(), v.toLowerCase(), v.email())',
      'v.optional(v.number(), 1)',
      "v.pipe(v.string(), v.transform((text) => text.split(',')), v.array(v.string()))",
    ],
  },
  zod: {
    header: "import * as z from 'zod';",
    object: (fields) => `z.object({ ${fields} })`,
    type: 'z.infer',
    narrow: (schema) => `${schema}.safeParse(input).data`,
    parse: (schema) => `${schema}.parse(input)`,
    plain: ['z.int()', 'z.string()', 'z.email()', 'z.number().optional()', 'z.array(z.string())'],
    choice: (values) => `z.enum([${values}])`,
    date: 'z.date()',
    nullable: (inner) => `${inner}.nullable()`,
    input: 'z.input',
    parser: (schema) => `${schema}.parse(input)`,
    converting: [
      'z.coerce.number().int()',
      'z.string().trim()',
      'z.string().toLowerCase().pipe(z.email())',
      'z.number().default(1)',
      "z.string().transform((text) => text.split(',')).pipe(z.array(z.string()))",
    ],
  },
};

/** No two shapes share a key, so none is answered from the compiler's cache. The last field may hold a shape. */
function model(library, call, isNested, kinds = 'plain') {
  const shapes = Array.from({ length: SHAPES }, (_, n) => {
    const last = library.nullable(isNested ? library.object(`at${n}: ${library.date}`) : library.date);
    const fields = [...library[kinds], library.choice(`'a${n}', 'b${n}'`), last];
    const input = kinds === 'plain' ? 'unknown' : `${library.input}<typeof shape${n}>`;
    const use = kinds === 'plain' ? '' : `export const field${n} = (input: ${input}) => input.key${n}_0;`;
    return `const shape${n} = ${library.object(fields.map((field, index) => `key${n}_${index}: ${field}`).join(', '))};
      export type Type${n} = ${library.type}<typeof shape${n}>;
      export const read${n} = (input: ${input}): Type${n} | undefined => ${library[call](`shape${n}`)};
      ${use}`;
  });
  return [library.header, ...shapes].join('\n');
}

function instantiationsOf(source) {
  const file = join(root, 'model.ts').replaceAll('\\', '/');
  const options = {
    strict: true,
    skipLibCheck: true,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2022.d.ts'],
    types: [],
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (path) => (path === file ? source : readFile(path));
  const program = ts.createProgram([file], options, host);
  const errors = program.getSemanticDiagnostics(program.getSourceFile(file));
  if (errors.length > 0) throw new Error(ts.formatDiagnostics(errors, host));
  return program.getInstantiationCount();
}

const MODELS = {
  'Flat, narrowed': ['narrow', false],
  'Flat, asserted': ['parse', false],
  'Nested, narrowed': ['narrow', true],
  'Nested, asserted': ['parse', true],
  'Flat, with conversions': ['parser', false, 'converting'],
  'Nested, with conversions': ['parser', true, 'converting'],
};

export function report() {
  const rows = Object.entries(MODELS).map(([title, choices]) => [
    title,
    ...Object.values(LIBRARIES).map((library) => instantiationsOf(model(library, ...choices))),
  ]);
  const title = `Type instantiations for ${SHAPES} shapes of seven fields, on TypeScript ${ts.version}`;
  printTable(title, ['Model', ...Object.keys(LIBRARIES)], rows);
  const worst = Math.max(...rows.map(([, ours, valibot]) => ours / valibot));
  printTarget("Instantiations, as a multiple of valibot's, in the worst model", worst, { atMost: 1.5 });
}
