import { privateRegistry } from '../registry/private.js';
import type { RegistryFunctions, TypeList, TypesOf } from '../registry/signatures.js';
import type { GuardOf, Infer, Spec } from '../spec/meanings.js';
import type { Converting, InferInput } from '../spec/sides.js';
import { checkIn } from './check.js';
import type { Built, CheckOptions } from './check-types.js';

/** The inputs of the types in a `TypeList` that convert, by name. */
type InputsOf<List> = List extends readonly (infer Entry extends readonly [string, unknown])[]
  ? { [Pair in Entry as IfConverting<Pair[1], Pair[0]>]: InferInput<Pair[1], {}, {}> }
  : { -readonly [Name in keyof List as IfConverting<List[Name], Name>]: InferInput<List[Name], {}, {}> };

type IfConverting<S, Name> = [Converting<S, {}, {}>] extends [never] ? never : Name;

/** A private registry. `Users` holds the plain types of its own names, and `Inputs` what those that convert take. */
export interface Registry<Users = {}, Inputs = {}> extends RegistryFunctions<Users> {
  /** A spec as a Check, with its names looked up in this registry. */
  check<const S extends Spec, Call = unknown>(
    spec: S,
    options?: string | CheckOptions,
  ): Built<
    { input: InferInput<S, Users, Inputs> },
    Infer<S, Users>,
    GuardOf<S, Users>,
    Converting<S, Users, Inputs>,
    Call
  >;
  /** A copy, which changes on its own from now on. */
  clone(): Registry<Users, Inputs>;
}

/** A registry of its own, with the built-ins and `types`. The default registry's additions are not in it. */
export const createRegistry = <const List extends TypeList = {}>(
  types?: List,
): Registry<TypesOf<List>, InputsOf<List>> =>
  // The functions are the same for any types; only TypeScript tells registries apart.
  privateRegistry(types, (state) => ({ check: (...args: unknown[]) => checkIn(state, args) })) as Registry<
    TypesOf<List>,
    InputsOf<List>
  >;
