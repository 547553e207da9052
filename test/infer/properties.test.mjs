import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { inferCheck, toSource, toTypeScript } from 'typesleuth';
import { compileErrors, imported, withSamples } from '../fixtures/printed.mjs';
import { fuzz, seeded } from '../fixtures/random.mjs';
import { crowd, envelopes, jsonValue, listOf, liveValue } from './arbitraries.mjs';

const LISTS = {
  JSON: listOf(jsonValue, 12),
  'live values': listOf(liveValue, 12),
  'a crowd of objects': crowd,
  envelopes,
};

for (const [kind, lists] of Object.entries(LISTS)) {
  test(`${kind}: every sample is accepted, and their order changes nothing`, () => {
    fc.assert(
      fc.property(lists, fc.nat(), fc.boolean(), (samples, seed, enums) => {
        const [check, other] = [samples, seeded(seed).shuffle(samples)].map((each) => inferCheck(each, { enums }));
        assert.ok(samples.every((sample) => check(sample) && other(sample)));
        assert.equal(toSource(other), toSource(check));
      }),
      fuzz(150),
    );
  });

  test(`${kind}: the source, imported, gives the same verdicts`, async () => {
    await fc.assert(
      fc.asyncProperty(lists, lists, async (samples, others) => {
        const check = inferCheck(samples);
        const { default: copy } = await imported(toSource(check));
        const values = [...samples, ...others, ...samples.map((sample, index) => ({ ...sample, ...others[index] }))];
        assert.deepEqual(values.map(copy), values.map(check));
      }),
      fuzz(60),
    );
  });

  test(`${kind}: the type compiles and takes the samples, with a name and without`, () => {
    const modules = fc.sample(lists, fuzz(30)).flatMap((samples) => {
      const check = inferCheck(samples);
      const texts = [toTypeScript(check, { name: 'Root' }), `type Root = ${toTypeScript(check)};`];
      return texts.map((text) => withSamples(text, samples));
    });
    assert.deepEqual(compileErrors(modules), []);
  });
}

test('any value that fast-check can make is accepted', () => {
  const flags = 'BigInt BoxedValues Date Map NullPrototype ObjectString Set SparseArray TypedArray'.split(' ');
  const anything = fc.anything(Object.fromEntries(flags.map((flag) => [`with${flag}`, true])));
  fc.assert(
    fc.property(listOf(anything, 6), (samples) => samples.every(inferCheck(samples))),
    fuzz(200),
  );
});

test('the compiler refuses a value that is unlike the samples', () => {
  const declarations = toTypeScript(inferCheck([{ a: [1], b: new Map([['k', new Set([1])]]) }]), { name: 'Root' });
  const unlike = [{ a: ['1'], b: new Map() }, { a: [] }, { a: [], b: new Map([['k', new Set(['1'])]]) }];
  assert.equal(compileErrors([withSamples(declarations, unlike)]).length, unlike.length);
});
