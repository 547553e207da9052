import 'typesleuth/symbols';
import {
  $Wrap,
  are,
  as,
  type BuiltinName,
  type Infer,
  type InferInput,
  IS,
  is,
  match,
  shape,
  typeOf,
} from 'typesleuth';
import { exactly, some } from './expect.js';

interface User {
  id: number;
}

declare module 'typesleuth' {
  interface Types {
    user: User;
    port: string;
  }
  interface InputTypes {
    port: number;
  }
}

const input = some<unknown>();
type Name = BuiltinName | 'user' | 'port';

exactly(typeOf(input)).is<Name>();
exactly($Wrap(input).type).is<Name>();
exactly(as.user(input)).is<User>();
exactly(as.port(input)).is<string>();
exactly(are([]).of.user()).is<boolean>();
exactly(
  match(input)
    .when('user', (user) => user)
    .otherwise(() => null),
).is<User | null>();

exactly(
  match(some<User | null>())
    .when('user', (user) => user.id)
    .when(null, () => 0)
    .exhaustive(),
).is<number>();

const post = shape({ author: 'user' });
exactly(some<Infer<typeof post>>()).is<{ author: User }>();

export function narrowing(value: User | string) {
  if (is.user(value)) exactly(value.id).is<number>();
  else exactly(value).is<User | string>();
  if (IS(value, 'user')) exactly(value.id).is<number>();
  else exactly(value).is<User | string>();
}

exactly('a'[Symbol.type]).is<Name>();
exactly([1][Symbol.is](Array, 'user')).is<boolean>();
exactly($Wrap(null)[Symbol.type]).is<Name>();
exactly(Object[Symbol.type](null)).is<Name>();
exactly(Object[Symbol.is](null, null)).is<boolean>();

exactly(some<InferInput<typeof post>>()).is<{ author: User }>();
const server = shape({ port: 'port', owners: [null, 'port'] });
exactly(some<InferInput<typeof server>>()).is<{ port: number; owners: number | null }>();
