import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import * as t from 'typesleuth';
import { z } from 'zod';
import { bodyOf, NUMBER, object, STRING, validatorOf } from './validators.mjs';

const inputOf = (spec, target) => bodyOf(spec, { side: 'input', target });
const outputOf = (spec, target) => bodyOf(spec, { side: 'output', target });
const named = (name, spec) => t.createRegistry({ [name]: spec }).check(name);

const never = () => assert.fail('No function of a conversion is called');
const Count = t.convert('string', never, 'number');
const MOMENT = { ...STRING, format: 'date-time' };
const ANY_KEYS = { type: 'object', additionalProperties: true };

describe('the input side', () => {
  const binary = { ...STRING, format: 'binary', contentMediaType: 'application/octet-stream' };
  const rows = [
    [Count, STRING],
    [t.and(Count, t.min(1)), STRING],
    [t.and(URL, t.convert(['string', 'number'], never, URL)), { type: ['string', 'number'] }],
    [t.and(t.nullable(Count), 'number'), STRING],
    [t.convert(z.string().min(2), never, 'number'), { ...STRING, minLength: 2 }],
    [t.trimmed(t.and('string', t.minLength(1), t.maxLength(3), /^a/)), { ...STRING, minLength: 1 }],
    [t.lowercased(t.and('string', t.minLength(2), t.maxLength(3))), { ...STRING, maxLength: 3 }],
    [t.uppercased([t.literal('A'), 'number']), { type: ['string', 'number'] }],
    [t.and(t.trimmed(t.isAny), t.maxLength(1)), {}],
    [t.withFallback(t.check('number', { description: 'Words' }), 1), { description: 'Words' }],
    ...[File, Blob, t.isFile, 'File', t.and(File, t.shape({ size: t.max(9) }))].map((spec) => [spec, binary]),
    ['object', ANY_KEYS],
    [
      t.or(t.and('string', t.minLength(1)), t.isPositive, null),
      { type: ['string', 'number', 'null'], minLength: 1, exclusiveMinimum: 0 },
    ],
    [t.or('number', t.literal('auto'), null), { anyOf: [{ enum: ['auto'] }, { type: ['number', 'null'] }] }],
    [t.and(t.shape({ a: Count }), t.shape({ a: t.min(1), b: 'number' })), object({ a: STRING, b: NUMBER })],
    [t.and(named('row', t.shape({ a: Count })), t.shape({ a: t.min(1) })), object({ a: STRING })],
    [t.and(t.arrayOf(Count), t.includes(1)), { type: 'array', items: STRING }],
  ];
  for (const [spec, expected] of rows) test(`${t.check(spec)}`, () => assert.deepEqual(inputOf(spec), expected));

  test('OpenAPI 3.0 has only the format of a file', () => {
    assert.deepEqual(inputOf(File, 'openapi-3.0'), { ...STRING, format: 'binary' });
  });

  test('a Date is text only where it is coerced', () => {
    assert.equal(inputOf(t.shape({ a: t.coerced(t.arrayOf(Date)) })).properties.a.items.type, 'string');
    assert.throws(() => inputOf(t.shape({ a: t.coerced(Date), b: Date })), /No JSON value can be Date at b:/);
  });

  test('a type has one definition, unless `coerced` changes it', () => {
    const [id, time] = [named('id', 'number'), named('time', t.nullable(Date))];
    const { $defs } = inputOf(t.shape({ a: t.tuple(id, time), b: t.coerced(t.tuple(id, time)) }));
    assert.deepEqual(Object.keys($defs), ['id', 'time', 'time2']);
  });
});

describe('a default', () => {
  const page = t.withDefault('number', 1);
  /** [spec, the default that is shown, whether its field is required] */
  const rows = [
    [page, 1, false],
    [
      t.nullable(
        t.check(
          t.lazy(() => page),
          'Page',
        ),
      ),
      1,
      false,
    ],
    [t.refine(t.trimmed(named('page', page)), never), 1, false],
    [t.withFallback('number', 2), 2, false],
    [t.withDefault(t.coerced(Date), new Date(0)), '1970-01-01T00:00:00.000Z', false],
    [t.optional(page), undefined, false],
    [t.withDefault('number', never), undefined, false],
    [t.withDefault(Count, 1), undefined, false],
    [t.convert(t.optional('string'), never, 'number'), undefined, false],
    [t.convert('string', never, t.optional('number')), undefined, true],
    [t.withDefault(t.isPositive, -1), undefined, true],
  ];
  for (const [a, shown, isRequired] of rows) {
    test(`${a} shows ${shown}`, () => {
      const { properties, required } = inputOf(t.shape({ a }));
      assert.deepEqual([properties.a.default, !!required], [shown, isRequired]);
    });
  }

  test('frees its field in the other parts of an `and`, and is required coming out', () => {
    const spec = t.and(t.shape({ a: page }), t.shape({ a: t.min(0) }));
    assert.deepEqual(inputOf(spec), { type: 'object', properties: { a: { ...NUMBER, minimum: 0, default: 1 } } });
    assert.deepEqual(outputOf(spec), object({ a: { ...NUMBER, minimum: 0 } }));
  });

  test("of the parser's reaches through conversions", () => {
    const spec = t.shape({
      a: t.coerced(t.shape({ b: Count })),
      c: t.convert(t.shape({ d: 'number' }), never, 'string'),
    });
    const { properties, required } = inputOf(t.schema(spec, { default: { a: { b: '1' }, c: { d: 2 } } }));
    assert.deepEqual(
      [properties.a.properties.b.default, properties.c.properties.d.default, required],
      ['1', 2, undefined],
    );
  });

  test('is not shown at the root, for an item, or in a branch, even of another library', () => {
    const row = named('row', t.shape({ a: page }));
    for (const spec of [
      page,
      t.arrayOf(page),
      [row, 'string'],
      [t.shape({ a: page }), t.shape({ b: 1 })],
      z.number().default(1),
    ]) {
      assert.doesNotMatch(JSON.stringify(inputOf(spec)), /default/);
    }
    assert.equal(inputOf(t.shape({ row })).$defs.row.properties.a.default, 1);
    assert.deepEqual(inputOf(t.shape({ default: t.equal({ default: 1 }) })).properties.default.const, { default: 1 });
  });
});

describe('the output side', () => {
  const rows = [
    [Count, NUMBER],
    ...[Date, t.isValidDate, t.and(Date, t.isPast), t.literal(new Date(0))].map((spec) => [spec, MOMENT]),
    [t.nullable(Date), { ...MOMENT, type: ['string', 'null'] }],
    [URL, STRING],
    ...['object', t.isPlainObject, t.recordOf(t.isAny)].map((spec) => [spec, ANY_KEYS]),
    [t.and(t.shape({ a: 'string' }), t.recordOf(t.isAny)), object({ a: STRING }, ANY_KEYS)],
    [t.and(t.shape({ a: 'string' }), 'object'), object({ a: STRING })],
    [
      t.tuple(t.optional('string')),
      { type: 'array', prefixItems: [{ type: ['string', 'null'] }], minItems: 1, maxItems: 1 },
    ],
    ...[class User {}, t.nullable('bigint'), t.optional(Map), [t.shape({ a: Map }), 'string']].map((spec) => [
      spec,
      {},
    ]),
    [t.optional('string'), STRING],
  ];
  for (const [spec, expected] of rows) test(`${t.check(spec)}`, () => assert.deepEqual(outputOf(spec), expected));

  test('names a place whose contents JSON.stringify would lose or throw on', () => {
    for (const a of [Map, 'bigint', File])
      assert.throws(() => outputOf(t.shape({ a })), /No JSON value can be \w+ at a:/);
  });

  test('has no pattern that needs `u` in draft 7', () => {
    assert.deepEqual([outputOf(/[😀-🙏]/u, 'draft-07'), outputOf(/[😀-🙏]/u).pattern], [STRING, '[😀-🙏]']);
  });

  test("is a schema's own when that is asked, and its input inside another spec", () => {
    assert.deepEqual([inputOf(t.parser(Count)), outputOf(t.parser(Count))], [STRING, NUMBER]);
    const length = z.string().pipe(z.coerce.number());
    for (const spec of [length, t.schema(Count)]) {
      assert.deepEqual([outputOf(spec), outputOf(t.arrayOf(spec)).items, bodyOf(spec)], [NUMBER, STRING, STRING]);
    }
  });

  describe('under strip', () => {
    const closed = (properties, more) => object(properties, { additionalProperties: false, ...more });
    const stripped = (spec) => outputOf(t.schema(spec, { strip: true }));
    const [A, B] = [t.shape({ a: 'string' }), t.shape({ b: 'number' })];

    test('closes shapes, and no other objects', () => {
      assert.deepEqual(
        stripped(t.shape({ one: A, meta: 'object' })),
        closed({ one: closed({ a: STRING }), meta: ANY_KEYS }),
      );
      assert.deepEqual(stripped(t.and(named('first', A), B)), closed({ a: STRING, b: NUMBER }));
    });

    test('lets a branch have the keys of another, unless a tag tells them apart', () => {
      assert.deepEqual(stripped([A, B]).anyOf[0], closed({ a: STRING, b: {} }, { required: ['a'] }));
      const [x] = stripped([t.extend(A, { tag: 1 }), t.extend(B, { tag: 2 })]).anyOf;
      assert.deepEqual(Object.keys(x.properties), ['a', 'tag']);
    });

    test('holds for recursive types that are joined', () => {
      const chain = (key) => {
        const link = t.shape({ [key]: 'number', next: t.optional(t.lazy(() => link)) });
        return link;
      };
      const value = Array.from({ length: 20 }).reduce((next) => ({ a: 1, b: 2, next }), undefined);
      for (const join of [t.and, t.or]) {
        const validate = validatorOf(stripped(join(chain('a'), chain('b'))), 'draft-2020-12');
        assert.deepEqual([validate(value), validate({ ...value, c: 3 })], [true, false]);
      }
    });
  });
});

describe('the name of a definition', () => {
  const treeOf = (leaf, name) => {
    const tree = t.check(t.shape({ leaf, kids: t.arrayOf(t.lazy(() => tree)) }), name);
    return tree;
  };
  const namesOf = (spec) =>
    Object.keys(t.schema(spec)['~standard'].jsonSchema.input({ target: 'draft-2020-12' }).$defs);

  test('comes from its content, and from all that it leads to', () => {
    const [name] = namesOf(treeOf('string'));
    assert.match(name, /^Schema_[a-z0-9]{10}$/);
    assert.ok(namesOf(t.tuple(treeOf('number'), treeOf('string'))).includes(name));
    const others = ['number', 'boolean'].flatMap((leaf) => namesOf(treeOf(treeOf(leaf))));
    assert.equal(new Set([name, ...others]).size, 5);
  });

  test('is kept if OpenAPI can hold it', () => {
    assert.deepEqual(namesOf(treeOf('string', 'Tree')), ['Tree']);
    assert.match(namesOf(treeOf('string', 'A tree'))[0], /^A_tree_[a-z0-9]{10}$/);
  });
});

describe('meta', () => {
  const meta = { title: 'Id', examples: [7, 8], deprecated: true, $comment: 'Words', 'x-unit': { of: 'm' } };
  const Id = t.check('number', { meta, description: 'Own' });

  test('is merged in, and what is further out wins', () => {
    assert.deepEqual(bodyOf(Id), { ...NUMBER, ...meta, description: 'Own' });
    const outer = t.check(t.nullable(t.and(Id, t.min(1))), { meta: { title: 'Key' } });
    assert.deepEqual(outputOf(outer), {
      type: ['number', 'null'],
      minimum: 1,
      ...meta,
      title: 'Key',
      description: 'Own',
    });
    assert.notEqual(bodyOf(Id).examples, bodyOf(Id).examples);
  });

  test('is cut down to what OpenAPI 3.0 has', () => {
    const { examples, $comment, ...known } = meta;
    assert.deepEqual(bodyOf(named('id', Id), { target: 'openapi-3.0' }), {
      ...NUMBER,
      ...known,
      example: 7,
      description: 'Own',
    });
  });
});
