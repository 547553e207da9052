import { isReference } from '../base/values.js';
import { check, isPlainObject, type Spec } from '../index.js';
import { Failure, thrownText, usageFailure } from './failure.js';
import { importModule } from './import-module.js';
import type { Standard } from './judge.js';

const isStandard = (value: unknown): value is Standard =>
  isReference(value) && typeof (value as Partial<Standard>)['~standard']?.validate === 'function';

/** The exports by name. Those of CommonJS are the members of its default. */
function exportsOf(namespace: Record<string, unknown>): Map<string, unknown> {
  const { default: main, 'module.exports': _, __esModule, ...named } = namespace;
  const members = isPlainObject(main) && !isStandard(main) ? main : { default: main };
  return new Map(Object.entries({ ...members, ...named }).filter(([, value]) => value !== undefined));
}

/** The export that is meant when none is named. Nearly any value is a spec, so only a check or schema is guessed at. */
function likelyName(exports: Map<string, unknown>, file: string): string {
  const main = exports.get('default');
  if (isReference(main) || typeof main === 'string') return 'default';
  const names = [...exports.keys()].filter((name) => isStandard(exports.get(name)));
  if (names.length === 1) return names[0] as string;
  if (names.includes('Root')) return 'Root';
  if (names.length > 1) throw new Failure(`${file}: exports several specs. Choose with --name: ${names.join(', ')}`);
  const others =
    exports.size > 0 ? `. If one of these is a spec, give its --name: ${[...exports.keys()].join(', ')}` : '';
  throw new Failure(`${file}: exports no check or schema, such as shape() makes${others}`);
}

/** The spec that a module exports, under this name if one is given. */
export async function loadSpec(file: string, given: string | undefined): Promise<Standard> {
  if (file === '') throw usageFailure("Option '--against' takes a module");
  const exports = exportsOf(await importModule(file));
  const name = given ?? likelyName(exports, file);
  if (!exports.has(name)) {
    throw new Failure(`${file}: has no export '${name}'. It has ${[...exports.keys()].join(', ') || 'none'}`);
  }
  const spec = exports.get(name);
  try {
    return isStandard(spec) ? spec : check(spec as Spec);
  } catch (error) {
    throw new Failure(`${file}: the export '${name}' is no spec: ${thrownText(error)}`);
  }
}
