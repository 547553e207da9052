import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as t from 'typesleuth';
import { z } from 'zod';
import { NUMBER, object, STRING } from './validators.mjs';

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const User = t.shape({ name: 'string' });
const USER = object({ name: STRING });

test('a spec is written once, and is a reference wherever else it occurs', () => {
  const ways = { a: User, b: t.lazy(() => User), c: t.compile(User), d: t.optional(User), e: t.coerced(User) };
  for (const target of [undefined, 'openapi-3.0']) {
    for (const side of [undefined, 'input', 'output']) {
      const { Team, ...rest } = t.toOpenApiSchemas({ Team: t.shape(ways), User, Person: User }, { target, side });
      assert.deepEqual(Object.values(Team.properties), Array(5).fill(ref('User')));
      assert.deepEqual(rest, { User: USER, Person: ref('User') });
    }
  }
});

test('a union and an intersection keep the names of their parts', () => {
  const Bot = t.shape({ id: 'number' });
  const { Either, Both } = t.toOpenApiSchemas(
    { User, Bot, Either: [User, Bot], Both: t.and(User, Bot) },
    { side: 'output' },
  );
  const parts = [ref('User'), ref('Bot')];
  assert.deepEqual(
    [Either, Both],
    [
      { type: 'object', anyOf: parts },
      { type: 'object', allOf: parts },
    ],
  );
});

test('a recursive or registered type takes the name that it is given', () => {
  const Tree = t.lazy(() => t.shape({ kids: t.arrayOf(Tree) }));
  const id = t.createRegistry({ id: 'number' }).check('id');
  assert.deepEqual(t.toOpenApiSchemas({ Tree, Key: id, Keys: t.arrayOf(id) }), {
    Tree: object({ kids: { type: 'array', items: ref('Tree') } }),
    Key: NUMBER,
    Keys: { type: 'array', items: ref('Key') },
  });
});

test('one that is given none is added, under its own name or that of its content', () => {
  const list = t.lazy(() => t.arrayOf(list));
  const id = t.createRegistry({ id: 'number' }).check('id');
  const schemas = t.toOpenApiSchemas({ Row: t.tuple(id, list, z.object({ a: z.null().meta({ id: 'A null' }) })) });
  assert.match(Object.keys(schemas).join(), /^Row,id,Schema_\w{10},A_null$/);
});

test('names are made legal, and stay apart', () => {
  const schemas = t.toOpenApiSchemas({ 'New user': User, New_user: t.arrayOf(User), 'é/': 1, '': 2, ['__proto__']: 3 });
  assert.deepEqual(Object.keys(schemas), ['New_user', '__proto__', 'New_user2', '_', 'Schema']);
  assert.deepEqual(schemas.New_user.items, ref('New_user2'));
});

test('a schema is described with its options, and shares the named types', () => {
  const Create = t.schema(t.shape({ by: User, at: Date, n: 'number' }), {
    coerce: true,
    strip: true,
    default: { n: 1 },
  });
  const [input, output] = ['input', 'output'].map((side) =>
    t.toOpenApiSchemas({ User, Create, All: t.arrayOf(Create) }, { side }),
  );
  assert.deepEqual(
    [input.Create.properties.by, input.Create.required, input.All.items],
    [ref('User'), ['by', 'at'], ref('Create')],
  );
  assert.deepEqual([output.Create.properties.at.format, output.Create.additionalProperties], ['date-time', false]);
});

const SIDES = [undefined, 'input', 'output'];
const WRAPPERS = [
  (spec) => spec,
  (spec) => t.schema(spec),
  (spec) => t.parser(spec),
  (spec) => t.schema(t.compile(spec), { coerce: true }),
];

/** What the component `B`, which is a shape, says of its field `u`. */
const fieldIn = (specs, side) => t.toOpenApiSchemas(specs, { side }).B.properties.u;

test('a spec is a reference whether it, or the one that holds it, is given bare, as a schema or as a parser', () => {
  const Tree = t.shape({ kids: t.arrayOf(t.lazy(() => Tree)) });
  const registered = t.createRegistry({ user: User }).check('user');
  const noted = t.check(User, { description: 'Words' });
  const holders = [...WRAPPERS, (spec) => t.schema(spec, { strip: true, default: { n: 1 } })];
  for (const u of [User, Tree, registered, noted, [User, [null, /a/]], /^a/, t.arrayOf('number'), t.isEmail]) {
    for (const side of SIDES) {
      for (const [own, holder] of WRAPPERS.flatMap((one) => holders.map((other) => [one, other]))) {
        const schemas = t.toOpenApiSchemas({ A: own(u), B: holder(t.shape({ u, n: 'number' })) }, { side });
        assert.deepEqual([Object.keys(schemas), schemas.B.properties.u], [['A', 'B'], ref('A')], `${t.check(u)}`);
      }
    }
  }
});

test('so is one that converts, where it is parsed', () => {
  const u = t.shape({ name: t.trimmed('string'), n: t.withDefault('number', 1), at: t.coerced(Date) });
  for (const side of SIDES) {
    for (const holder of WRAPPERS.slice(1)) {
      assert.deepEqual(fieldIn({ A: t.parser(u), B: holder(t.shape({ u })) }, side), ref('A'));
    }
  }
});

test('a spec is written again where an option changes what it takes or gives', () => {
  const u = t.shape({ id: ['number', Date] });
  const [Plain, Coercing] = [t.schema(t.shape({ u })), t.schema(t.shape({ u }), { coerce: true })];
  const [Text, Stripped] = [t.schema(u, { coerce: true }), t.schema(u, { strip: true })];
  const Filled = t.schema(u, { default: { id: 1 } });
  assert.deepEqual(fieldIn({ A: u, Text, B: Coercing }, 'input'), ref('Text'));
  assert.deepEqual(
    fieldIn({ A: u, Stripped, B: t.schema(t.shape({ u }), { strip: true }) }, 'output'),
    ref('Stripped'),
  );
  for (const A of [Text, Filled]) assert.deepEqual(fieldIn({ A, B: Plain }, 'input'), object({ id: NUMBER }));
  assert.equal(fieldIn({ A: u, B: Coercing }, 'input').properties.id.type.join(), 'number,string');
  assert.deepEqual(Object.keys(fieldIn({ Stripped, B: Plain }, 'output')), ['type', 'properties', 'required']);
  assert.deepEqual(fieldIn({ Filled, B: Plain }, 'output'), ref('Filled'));
});

test('a schema inside a spec gives back what it was sent, so its output is no component for that', () => {
  const A = t.schema(t.convert('string', Number, 'number'));
  const B = t.schema(t.shape({ u: A }));
  assert.deepEqual(B.parse({ u: '1' }), { u: '1' });
  assert.deepEqual([fieldIn({ A, B }, 'input'), fieldIn({ A, B }, 'output')], [ref('A'), STRING]);
});

test("a component's default is shown by the fields that use it", () => {
  const Size = t.withDefault('number', 20);
  const schemas = t.toOpenApiSchemas({ Size, Page: t.shape({ size: Size }) }, { side: 'input', target: 'openapi-3.0' });
  assert.deepEqual([schemas.Size, schemas.Page.properties.size], [NUMBER, { allOf: [ref('Size')], default: 20 }]);
});

test('misuse says how to mend the call, and a place is named from its component', () => {
  for (const args of [[], [User], [[User]], [t.schema(User)], [{ User }, 'input'], [{ User }, {}, 1]]) {
    assert.throws(() => t.toOpenApiSchemas(...args), {
      name: 'TypeError',
      message: /^Call toOpenApiSchemas\(\{ Name: spec \}\)/,
    });
  }
  assert.throws(() => t.toOpenApiSchemas({ User }, { target: 'draft-07' }), /no draft 7/);
  assert.throws(() => t.toOpenApiSchemas({ User }, { structuredOutput: true }), /has no option "structuredOutput"/);
  assert.throws(() => t.toOpenApiSchemas({ User, Post: t.shape({ at: Date }) }), /can be Date at Post\.at:/);
});
