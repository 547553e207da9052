import * as api from './api.js';
import { configure, type FactoryOptions } from './registry/configure.js';
import type { Is, Wrapped } from './registry/signatures.js';
import type { Types } from './spec/meanings.js';

/** What `TOAFactory` returns: the named exports. */
export type Api = typeof api & { TOAFactory: typeof TOAFactory };

type ExactApi = Omit<Api, 'IS' | '$Wrap'> & {
  IS: Is<Types, string>;
  $Wrap<Value>(value: Value): Wrapped<Value, Types, string>;
};

/** The module's exports, as one object. It is the one global of the browser scripts. */
export function TOAFactory(options?: FactoryOptions & { exactNames?: false }): Api;
export function TOAFactory(options: FactoryOptions): ExactApi;
export function TOAFactory(options?: FactoryOptions): object {
  return configure({ ...api, TOAFactory }, options);
}
