import { kindOf } from './kind.js';
import type { BuiltinName } from './names.js';
import { innermostOf, isTracked } from './tracking.js';

/** What an issue says that it received. A tracked proxy goes by what it wraps, unless it is revoked. */
export function receivedName(value: unknown): BuiltinName {
  if (!isTracked(value)) return kindOf(value);
  const target = innermostOf(value);
  return target ? kindOf(target) : 'proxy';
}
