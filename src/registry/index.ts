// The exports that the core script shares with the full library.

export { isNothing, maybe } from '../base/nothing.js';
export * from './default.js';
export { addSymbolicExtensions, removeSymbolicExtensions } from './extensions.js';
export { xProxy } from './proxy.js';
