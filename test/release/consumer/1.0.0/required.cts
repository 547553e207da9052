// The entries, as a CommonJS file sees them.
import sleuth = require('typesleuth');
import manifest = require('typesleuth/package.json');

import 'typesleuth/symbols';

const isPoint: sleuth.Check<{ x: number }> = sleuth.shape({ x: 'number' });
const kind: sleuth.TypeName = 'a'[Symbol.type];
const xOf = (value: unknown): number => (isPoint(value) ? value.x : sleuth.as.user(value).id);

export = { kind, xOf, isText: sleuth.default(1, String), version: manifest.version satisfies string };
