import { kindOf } from './kind.js';
import type { BuiltinName } from './names.js';
import { isTracked } from './tracking.js';

/** What an issue says that it received. */
export const receivedName = (value: unknown): BuiltinName => (isTracked(value) ? 'proxy' : kindOf(value));
