// The exports that the core script shares with the full library.

export { maybe } from '../base/maybe.js';
export { isNothing } from '../base/values.js';
export * from './default.js';
export { addSymbolicExtensions, removeSymbolicExtensions } from './extensions.js';
export { xProxy } from './proxy.js';
