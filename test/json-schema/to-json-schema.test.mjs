import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import Ajv from 'ajv/dist/2020.js';
import { Check as typeboxAccepts } from 'typebox/schema';
import * as t from 'typesleuth';
import { runModule } from '../fixtures/process.mjs';
import { bodyOf, NUMBER, object, STRING, TARGETS, validateOpenApi, validatorOf } from './validators.mjs';

const written = (spec, target) => bodyOf(spec, { target });

function agrees(spec, values) {
  for (const target of TARGETS) {
    const validate = validatorOf(t.toJsonSchema(spec, { target }), target);
    assert.deepEqual(
      values.map((value) => validate(value)),
      values.map((value) => t.check(spec)(value)),
      target,
    );
  }
}

describe('a schema reads as a person would write it', () => {
  const rows = [
    [t.and(t.isInteger, t.between(1, 5)), { type: 'integer', minimum: 1, maximum: 5 }],
    [t.and(t.min(0), t.greater(0), t.less(9), t.max(5)), { type: 'number', exclusiveMinimum: 0, maximum: 5 }],
    [t.and('string', t.minLength(1), t.minLength(2), t.maxLength(3)), { ...STRING, minLength: 2, maxLength: 3 }],
    [t.and(t.arrayOf('number'), t.isNotEmpty), { type: 'array', items: NUMBER, minItems: 1 }],
    [t.and(/^a/, /b$/), { ...STRING, pattern: '^a', allOf: [{ pattern: 'b$' }] }],
    [t.and('string', t.not(t.literal('')), t.not(null)), { ...STRING, not: { ...STRING, const: '' } }],
    [t.and(t.nullable('string'), t.isExists), STRING],
    [
      t.and(t.shape({ a: 'string' }), t.shape({ a: t.minLength(1), b: 'number' })),
      object({ a: { ...STRING, minLength: 1 }, b: NUMBER }),
    ],
    [t.refine(t.shape({ a: 'string' }), ({ a }) => a !== 'x', { message: 'No' }), object({ a: STRING })],
    [t.or(t.literal('a'), t.literal('b', 'a')), { ...STRING, enum: ['a', 'b'] }],
    [t.or(t.literal('a'), 1, null), { enum: ['a', 1, null] }],
    [t.or(true, false), { type: 'boolean' }],
    [t.memberOf({ A: 0, B: 1, 0: 'A', 1: 'B' }), { type: 'integer', enum: [0, 1] }],
    [t.or('string', t.isEmail, t.or('number', t.isPort)), { type: ['string', 'number'] }],
    [t.nullable(t.check('string', { description: 'Words' })), { type: ['string', 'null'], description: 'Words' }],
    [t.and(t.check('number', { description: 'Words' }), t.min(1)), { ...NUMBER, minimum: 1, description: 'Words' }],
    [
      t.shape({ a: t.isAny, [Symbol.iterator]: t.isAny }, { exact: true }),
      { type: 'object', properties: { a: {} }, additionalProperties: false },
    ],
    [t.partial(t.shape({ a: 'string' })), { type: 'object', properties: { a: STRING } }],
    [t.recordOf('string', 'number'), { type: 'object', additionalProperties: NUMBER }],
    [
      t.recordOf(/^a/, 'number'),
      { type: 'object', propertyNames: { ...STRING, pattern: '^a' }, additionalProperties: NUMBER },
    ],
    [t.recordOf(t.literal('a'), 'number'), { type: 'object', properties: { a: NUMBER }, additionalProperties: false }],
    [t.and(t.recordOf('number'), t.isNotEmpty), { type: 'object', additionalProperties: NUMBER, minProperties: 1 }],
    [t.and(t.literal('a', 'b', 'c'), t.not(t.literal('a'))), { ...STRING, enum: ['b', 'c'] }],
    [t.and(t.isBlank, t.equal([])), { type: 'array', const: [], items: {} }],
    [t.or('string', 'boolean', null), { type: ['string', 'boolean', 'null'] }],
    [
      t.or(t.shape({ a: 'string' }), t.shape({ b: 'number' })),
      { type: 'object', anyOf: [object({ a: STRING }), object({ b: NUMBER })] },
    ],
    [t.withDefault(t.convert('string', Number, 'number'), 1), NUMBER],
    [t.not(t.not('string')), STRING],
    [t.not(() => true), {}],
    [t.instanceOf(Object.defineProperty(class Whole {}, Symbol.hasInstance, { value: (value) => value === 7 })), {}],
  ];
  for (const [spec, expected] of rows) test(`${spec}`, () => assert.deepEqual(written(spec), expected));

  test("and passes Ajv's strict mode", () => {
    const ajv = new Ajv({ strict: true, allowUnionTypes: true });
    for (const [spec] of rows) assert.doesNotThrow(() => ajv.compile(t.toJsonSchema(spec)));
  });
});

test('each target has its own spelling', () => {
  const spec = t.shape({ pair: t.tuple('string', t.isPositive), one: t.nullable(1) });
  const size = { type: 'array', minItems: 2, maxItems: 2 };
  const [items, one] = [[STRING, { ...NUMBER, exclusiveMinimum: 0 }], { type: ['integer', 'null'], enum: [1, null] }];
  assert.deepEqual(t.toJsonSchema(spec), {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    ...object({ pair: { ...size, prefixItems: items }, one }),
  });
  assert.deepEqual(t.toJsonSchema(spec, { target: 'draft-07' }), {
    $schema: 'http://json-schema.org/draft-07/schema#',
    ...object({ pair: { ...size, items }, one }),
  });
  assert.deepEqual(
    t.toJsonSchema(spec, { target: 'openapi-3.0' }),
    object({
      pair: { ...size, items: { anyOf: [STRING, { ...NUMBER, minimum: 0, exclusiveMinimum: true }] } },
      one: { type: 'integer', nullable: true, enum: [1, null] },
    }),
  );
});

test('a pattern is kept where `u` changes nothing, respelt where it must be, and else loosened', () => {
  const patternOf = (pattern, target) => written(pattern, target).pattern;
  for (const same of [/^\d{4}$/, /^[^@]+@[^@]+$/, /^\S+$/, /^(?=.*\d)[a-z\d]+$/, /^😀$/, /^\p{L}$/u, /a*/g]) {
    assert.equal(patternOf(same), same.source);
  }
  assert.equal(patternOf(new RegExp(['^a\\-\\_', '{[\\-\\:]'].join(''))), '^a-_\\{[\\-:]');
  assert.equal(patternOf(/a|b/y), '^(?:a|b)');
  for (const lost of [/a/i, /^a$/m, /./s, /^😀?$/, new RegExp(/\p{L}/u.source)])
    assert.deepEqual(written(lost), STRING);
  assert.equal(patternOf(/^\p{L}$/u, 'openapi-3.0'), undefined);
  const twoUnits = validatorOf(t.toJsonSchema(/^.{2}$/), 'draft-2020-12');
  assert.deepEqual(
    ['ab', '😀', 'a', 'abc'].map((text) => twoUnits(text)),
    [true, true, false, false],
  );
});

describe('a place that no JSON value can fill', () => {
  const rows = [
    [Map, 'Map'],
    [t.shape({ a: t.tuple(1, t.shape({ 'b c': 'function' })) }), 'function at a[1]["b c"]'],
    [t.recordOf(t.setOf(1)), 'setOf(1) at [*]'],
    [t.shape({ a: t.lazy(() => t.shape({ b: class User {} })) }), 'User at a.b'],
    [t.shape({ a: [Date, 'bigint'] }), 'or(Date, bigint) at a'],
    [t.and(t.arrayOf(t.mapOf(1, 1)), t.isNotEmpty), 'mapOf(1, 1) at [*]'],
    [t.shape({ a: t.and('string', 'number') }), 'and(string, number) at a'],
    [t.shape({ [Symbol.iterator]: 1 }), '1 at ["Symbol(Symbol.iterator)"]'],
  ];
  for (const [spec, place] of rows) {
    test(`is named: ${place}`, () => {
      const message = `No JSON value can be ${place}: describe what the JSON holds there, or leave it out`;
      assert.throws(() => t.toJsonSchema(spec), { name: 'TypeError', message });
    });
  }

  test('is left out of a union, but for the JSON that its branch still takes', () => {
    assert.deepEqual(written([Date, t.shape({ a: Map }), 'string']), STRING);
    assert.deepEqual(written(t.not(Date)), {});
    agrees([t.arrayOf(Date), t.recordOf(Date), 'string'], [[], [1], {}, { a: 1 }, '']);
    agrees(t.shape({ a: t.optional(Date) }), [{}, { a: '2024-01-01' }]);
  });
});

describe('definitions', () => {
  const Point = t.shape({ x: 'number' });

  test('a registered type is defined once, under its name, also when compiled', () => {
    const types = t.createRegistry({ point: Point, id: 'string', name: 'string' });
    const [point, id, name] = ['point', 'id', 'name'].map((each) => types.check(each));
    const spec = t.shape({ a: point, b: t.check(t.compile(point), { description: 'Words' }), c: id, d: name });
    const $defs = { point: object({ x: NUMBER }), id: STRING, name: STRING };
    const [a, c, d] = Object.keys($defs).map((key) => ({ $ref: `#/$defs/${key}` }));
    assert.deepEqual(written(spec), object({ a, b: { ...a, description: 'Words' }, c, d }, { $defs }));
    const old = written(spec, 'draft-07');
    assert.deepEqual(old.definitions, $defs);
    assert.deepEqual(old.properties.b, { allOf: [{ $ref: '#/definitions/point' }], description: 'Words' });
    assert.deepEqual(written(spec, 'openapi-3.0').properties.a, { ...$defs.point, title: 'point' });
    assert.deepEqual(written(t.nullable(point), 'openapi-3.0'), { ...$defs.point, title: 'point', nullable: true });
    assert.deepEqual(written(point), $defs.point);
    assert.deepEqual(written(t.and(point, t.hasKey('y'))).allOf[0], a);
  });

  test('a name may hold any character, and two types may have one name', () => {
    const names = ['a/b', 'a~1', '50% #é', '__proto__', 'constructor', '\ud83d', 'same', 'same', 'same2'];
    const spec = t.shape(
      Object.fromEntries(
        names.map((name, index) => [
          index,
          t.check(
            t.lazy(() => index),
            name,
          ),
        ]),
      ),
    );
    const keys = [...names.slice(0, 5), '_', 'same', 'same2', 'same22'];
    assert.deepEqual(Object.keys(written(spec).$defs), keys);
    const right = { ...names.map((_, index) => index) };
    agrees(spec, [right, ...names.map((_, index) => ({ ...right, [index]: -1 }))]);
  });

  test('types that hold each other', async () => {
    const Team = t.check(t.shape({ lead: t.lazy(() => Person) }), 'Team');
    const Person = t.check(t.shape({ teams: t.arrayOf(t.lazy(() => Team)) }), 'Person');
    assert.deepEqual(Object.keys(written(Team).$defs), ['Person', 'Team']);
    const values = [{ lead: { teams: [{ lead: { teams: [] } }] } }, { lead: { teams: [{ lead: {} }] } }];
    agrees(Team, values);
    agrees(t.not(Team), values);
    await validateOpenApi([written(Team, 'openapi-3.0')]);
  });

  test('a registered type that holds itself has one definition', () => {
    t.extendObjType({ tree: t.shape({ kids: t.arrayOf(t.lazy(() => 'tree')) }) });
    const body = object({ kids: { type: 'array', items: { $ref: '#/$defs/tree' } } });
    assert.deepEqual(written('tree'), { ...body, $defs: { tree: body } });
    t.removeObjType('tree');
  });

  test('a lazy that holds itself with no container cannot send a validator round for ever', () => {
    const self = t.lazy(() => ['string', self]);
    const only = t.lazy(() => only);
    const one = t.lazy(() => [t.arrayOf(other), other]);
    const other = t.lazy(() => t.and(['string', one], t.not(t.not(other))));
    for (const spec of [self, only, one, t.shape({ a: t.and(self, only) })]) {
      const validate = validatorOf(t.toJsonSchema(spec), 'draft-2020-12');
      for (const value of ['a', 1, ['a'], { a: 'a' }]) assert.ok(validate(value) || !spec(value));
    }
  });

  test('a long ring of types is written, and deep nesting with no lazy is misuse', () => {
    const ring = Array.from({ length: 1000 }, (_, index) =>
      t.shape({ index, next: t.optional(t.lazy(() => ring[(index + 1) % 1000])) }),
    );
    const schema = written(ring[0]);
    assert.equal(Object.keys(schema.$defs).length, 1000);
    const walked = Array.from({ length: 1001 }).reduce(
      (at) => schema.$defs[at.properties.next.$ref.split('/').at(-1)],
      schema,
    );
    assert.equal(walked.properties.index.const, 1);
    for (const options of [{ side: 'output' }, { structuredOutput: true }]) {
      assert.equal(Object.keys(t.toJsonSchema(ring[0], options).$defs).length, 1000);
    }
    const deep = Array.from({ length: 2000 }).reduce((a) => t.shape({ a }), 'string');
    assert.throws(() => t.toJsonSchema(deep), { name: 'TypeError', message: /put some of its parts in lazy/ });
  });

  test('a lazy that makes a new spec at each level is misuse', () => {
    const tree = () => t.shape({ left: t.optional(t.lazy(() => tree())), right: t.optional(t.lazy(() => tree())) });
    for (const [spec, side] of [[tree()], [t.coerced(tree()), 'input']]) {
      assert.throws(() => t.toJsonSchema(spec, { side }), {
        name: 'TypeError',
        message: /keep that spec in a constant/,
      });
    }
  });
});

describe('parts that are shared', () => {
  const doublings = {
    shape: (inner) => t.shape({ a: inner, b: inner }),
    tuple: (inner) => t.nullable(t.tuple(inner, inner)),
    or: (inner) => t.or(t.arrayOf(inner), t.recordOf(inner)),
    merged: (inner) => t.and(t.shape({ a: inner, b: inner }), t.shape({ a: t.shape({ a: inner }), b: inner })),
    logic: (inner, level) => t.or(t.and(inner, t.hasKey(`a${level}`)), t.and(inner, t.hasKey(`b${level}`))),
    lazy: (inner) => t.shape({ a: t.lazy(() => inner), b: t.lazy(() => inner) }),
  };
  for (const [name, double] of Object.entries(doublings)) {
    test(`${name}: twice the levels make about twice the text`, () => {
      const levels = (count) =>
        Array.from({ length: count }).reduce((inner, _, level) => double(inner, level), t.check('object'));
      for (const options of [...TARGETS.map((target) => ({ target })), { side: 'input' }, { side: 'output' }]) {
        const [half, whole] = [40, 80].map((count) => JSON.stringify(bodyOf(levels(count), options)).length);
        assert.ok(whole < 2.5 * half, `${Object.values(options)}: ${half}, ${whole}`);
      }
    });
  }

  test('mean the same once they are definitions', () => {
    const spec = Array.from({ length: 8 }).reduce(doublings.shape, t.check('number'));
    const value = (leaf) => Array.from({ length: 8 }).reduce((inner) => ({ a: inner, b: inner }), leaf);
    assert.ok(Object.hasOwn(written(spec), '$defs'));
    agrees(spec, [value(1), value('1')]);
  });
});

test('`__proto__` is a field like any other', () => {
  const schema = t.toJsonSchema(t.shape({ ['__proto__']: 'number' }, { exact: true }));
  assert.deepEqual(Object.entries(schema.properties), [['__proto__', NUMBER]]);
  // Ajv skips this key.
  const verdicts = ['{"__proto__":1}', '{"__proto__":"1"}', '{}'].map((text) =>
    typeboxAccepts(schema, JSON.parse(text)),
  );
  assert.deepEqual(verdicts, [true, false, false]);
});

test('a result shares nothing with the spec, with another result or with itself', () => {
  const [given, part] = [{ list: [1] }, t.nullable(t.equal({ list: [] }))];
  const spec = t.shape({ a: t.equal(given), b: part, c: part, d: t.isEmail, e: t.isEmail, f: t.isAny, g: t.isAny });
  const seen = new Set([given, given.list]);
  function visit(value) {
    if (Object(value) !== value) return;
    assert.ok(!seen.has(value) && !Object.isFrozen(value));
    assert.equal(Object.getPrototypeOf(value), Array.isArray(value) ? Array.prototype : Object.prototype);
    seen.add(value);
    Object.values(value).forEach(visit);
  }
  for (const target of [...TARGETS, ...TARGETS]) visit(t.toJsonSchema(spec, { target }));
});

test('misuse says how to mend the call', () => {
  assert.throws(() => t.toJsonSchema(), /Call toJsonSchema\(spec\)/);
  assert.throws(() => t.toJsonSchema('string', 'draft-07'), /\{ target, side, structuredOutput \}/);
  assert.throws(() => t.toJsonSchema('string', { draft: 7 }), /has no option "draft"/);
  for (const target of ['draft-04', 'constructor', 7]) {
    assert.throws(() => t.toJsonSchema('string', { target }), { name: 'TypeError', message: /'draft-07' or/ });
  }
  assert.throws(() => t.toJsonSchema('string', { side: 'in' }), /takes 'input' or 'output'/);
  assert.throws(() => t.toJsonSchema('string', { structuredOutput: 1 }), /takes true or false/);
  assert.throws(() => t.toJsonSchema('string', { structuredOutput: true, side: 'output' }), /leave out side/);
  assert.throws(() => t.toJsonSchema({ a: 'string' }), /use shape\(\)/);
});

test('a polluted Object.prototype and frozen intrinsics change no schema', () => {
  const program = (before = '', after = '') => `
    import * as t from 'typesleuth';
    ${before}
    const list = t.lazy(() => t.shape({ constructor: t.nullable(list), toString: t.tuple(t.isUuid, t.and(t.isPort, t.greater(0))) }));
    const spec = t.shape({ list, a: t.includes(1), b: t.recordOf(t.isOdd), c: t.password(), d: t.url(), e: [t.isEmail, t.isEmpty] });
    const schemas = ${JSON.stringify(TARGETS)}.map((target) => t.toJsonSchema(spec, { target }));
    const Form = t.schema(t.shape({ next: t.optional(t.lazy(() => t.shape({}))), at: [Date, t.shape({ a: t.withDefault(t.trimmed('string'), '') })] }), { coerce: true, strip: true });
    for (const side of ['input', 'output']) schemas.push(t.toJsonSchema(Form, { side }), t.toOpenApiSchemas({ Form, spec }, { side }));
    schemas.push(t.toJsonSchema(Form, { structuredOutput: true }));
    ${after}
    console.log(JSON.stringify(schemas));`;
  const keys =
    '0 1 type enum ref anyOf not items required minimum minLength format description default target protocols toJSON side structuredOutput notes $ref filled otherKeys isConverted foreign';
  const pollute = `for (const key of '${keys}'.split(' ')) Object.prototype[key] = 1;`;
  const clean = 'for (const key of Object.keys(Object.prototype)) delete Object.prototype[key];';
  const usual = runModule(program());
  assert.deepEqual(runModule(program(pollute, clean)), usual);
  assert.deepEqual(runModule(program(), ['--frozen-intrinsics']), usual);
});

test('a pattern is exact if what may match half a character repeats freely, up to something that cannot', () => {
  const texts = ['', 'a', 'ab', 'a,b', '😀', '😀,', '😀😀', 'a😀b', ',😀', '\ud83d'];
  for (const pattern of [/^([^,]+)$/, /^([^,]*),/, /^(?:a.*)b$/, /^.+?b/, /^[^,]+,{1,2}/, /^(?!a)b/, /a.*/]) {
    assert.equal(written(pattern).pattern, pattern.source);
    agrees(pattern, texts);
  }
  for (const pattern of [
    /^.?$/,
    /^.+.+$/,
    /^.+,?.+$/,
    /^.+,*.+$/,
    /^.+,{0,1}.+$/,
    /^.{2,}$/,
    /^(.+)\1$/,
    /^.+(?<=.).+$/,
  ]) {
    assert.notEqual(written(pattern).pattern, pattern.source);
  }
});

test('null joins a branch only where no other keyword of that branch would refuse it', () => {
  const values = [null, '', 'a', 'ab', 'b', 1, true, [], [1], {}];
  const branches = [t.and(/^a/, /b$/), t.and('string', t.not(/a/)), t.and('array', t.includes(1)), t.literal('a', 1)];
  for (const branch of [...branches, t.not(['string', null]), ['string', 'number']]) agrees(t.nullable(branch), values);
});

test('a tuple of like items is exact in OpenAPI 3.0, and so is its opposite', () => {
  for (const spec of [t.tuple(), t.tuple('string')]) agrees(t.not(spec), [[], ['a'], [1], ['a', 'b'], 'a']);
});

test('a branch that needs a symbol key, or a value that JSON lacks, is left out', () => {
  for (const spec of [t.shape({ [Symbol.iterator]: 1 }), t.equal([new Map()]), t.equal({ a: 1n }), t.tuple(Date)])
    assert.deepEqual(written([spec, 'string']), STRING);
});

test('a place is named with dots wherever its keys are words', () => {
  assert.throws(() => t.toJsonSchema(t.shape({ first: t.shape({ $second_2: Map }) })), /Map at first\.\$second_2:/);
});

test('shapes that cannot both hold are left out of a union', () => {
  const [text, exact] = [t.shape({ a: 'string' }), t.shape({}, { exact: true })];
  for (const other of [t.shape({ a: 'number' }), exact])
    assert.deepEqual(written([t.and(text, other), 'number']), NUMBER);
});

test('a pattern that can hold between the halves of a character is never stricter than its RegExp', () => {
  for (const pattern of [/(?!^)(?!$)/, /(?<!^)(?!$)/, /(?=.{2}).+$/, /^a|(?=..)/]) {
    const validate = validatorOf(t.toJsonSchema(pattern), 'draft-2020-12');
    assert.notEqual(written(pattern).pattern, pattern.source);
    assert.deepEqual([pattern.test('😀'), validate('😀')], [true, true], `${pattern}`);
  }
});

test('a shape and a record under `and` both hold', () => {
  const parts = [t.shape({ a: t.min(1) }), t.recordOf(t.max(5))];
  const values = [{ a: 0 }, { a: 1 }, { a: 6 }, { a: 1, b: 0 }, { a: 1, b: 6 }, {}];
  for (const order of [parts, parts.toReversed()]) agrees(t.and(...order), values);
});

test('a record whose keys no JSON text can be is named', () => {
  assert.throws(() => t.toJsonSchema(t.recordOf(Date, 'string')), /No JSON value can be Date/);
});
