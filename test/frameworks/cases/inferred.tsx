// What each framework infers from a schema. This file is only compiled.
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { useForm as useTanStackForm } from '@tanstack/react-form';
import type { inferRouterInputs } from '@trpc/server';
import type { InferToolInput } from 'ai';
import { Hono } from 'hono';
import { validator } from 'hono-openapi';
import { useForm } from 'react-hook-form';
import type { inferRouterInputs as inferRouterInputs10 } from 'trpc10';
import { exactly, some } from './expect.js';
import { readConfig, readT3Config } from './recipes/config.js';
import type { forecast } from './recipes/forecast-tool.js';
import { EMPTY, SignUp } from './recipes/sign-up.js';
import { users } from './recipes/trpc-router.js';
import type { users as users10 } from './recipes/trpc10-router.js';
import { Search, type Store } from './recipes/users.js';

type Texts = { email: string; password: string; confirm: string; website?: string | undefined };
type Flat<T> = { [Key in keyof T]: T[Key] } & {};
type Fields = Flat<Texts & { age: string | number; seats?: string | number | undefined }>;
type Submitted = Flat<Texts & { age: number; seats: number }>;

export function HookForm() {
  const form = useForm({ resolver: standardSchemaResolver(SignUp) });
  form.register('email');
  // @ts-expect-error: a misspelt field
  form.register('emial');
  form.handleSubmit((user) => exactly(user).is<Submitted>());
  exactly(form.getValues()).is<Fields>();
}

export function TanStackForm() {
  const form = useTanStackForm({ defaultValues: EMPTY, validators: { onSubmit: SignUp } });
  exactly(form.state.values).is<Fields>();
  exactly(SignUp.parse(form.state.values)).is<Submitted>();
  // @ts-expect-error: the form has a field that the schema spells otherwise
  useTanStackForm({ defaultValues: { ...EMPTY, emial: '' }, validators: { onSubmit: SignUp } });
  return [
    <form.Field key="right" name="email">
      {() => null}
    </form.Field>,
    // @ts-expect-error: a misspelt field
    <form.Field key="wrong" name="emial">
      {() => null}
    </form.Field>,
  ];
}

type Role = 'admin' | 'guest';
type Update = {
  id: number;
  name?: string | undefined;
  email?: string | undefined;
  age?: number | undefined;
  role?: Role | undefined;
};
exactly(some<inferRouterInputs<typeof users>['create']['role']>()).is<Role | undefined>();
users.createCaller(some<{ store: Store }>()).create({ name: 'Ops', email: 'ops@example.com' });
exactly(some<inferRouterInputs10<typeof users10>['create']['role']>()).is<Role>();
exactly(some<inferRouterInputs<typeof users>['update']>()).is<Update>();
exactly(some<inferRouterInputs10<typeof users10>['update']>()).is<Update>();

new Hono().get('/', validator('query', Search), (context) => {
  exactly(context.req.valid('query')).is<{ limit: number; ids?: number[] | undefined }>();
  return context.body(null);
});

exactly(readConfig()).is<{ PORT: number; DEBUG: boolean; API_URL: string; HOST: string }>();
exactly(readT3Config().PORT).is<number>();
exactly(readT3Config().HOST).is<string>();

exactly(some<InferToolInput<typeof forecast>>()).is<{ city: string; days: number }>();
