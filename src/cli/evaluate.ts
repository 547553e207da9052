import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { compileFunction } from 'node:vm';
import { EXPORTS } from './exports.js';
import { Failure, thrownText } from './failure.js';

/**
 * The exports and `require`, each of which gives way to a global that an expression makes under its name.
 * As parameters they would hide it, and each new export would break whoever had used that name for a variable.
 */
function createScope(): object {
  const scope = Object.create(null);
  for (const [name, given] of Object.entries({ ...EXPORTS, require: createRequire(resolve('expression')) })) {
    // What JavaScript itself defines, as `isFinite`, is hidden but never replaced.
    const descriptor: PropertyDescriptor = !Object.hasOwn(globalThis, name)
      ? {
          get: () => (Object.hasOwn(globalThis, name) ? Reflect.get(globalThis, name) : given),
          set: (value) => Reflect.set(globalThis, name, value),
        }
      : { value: given, writable: true };
    Object.defineProperty(scope, name, descriptor);
  }
  return scope;
}

let scope: object | undefined;

/** The complaint about an expression that failed, which may have been meant as a file or as text. */
function failureOf(expression: string, problem: string): Failure {
  // The shell strips one pair of quotes, so text often arrives as a bare word.
  if (/^[\p{L}_]+$/u.test(expression)) return new Failure(`${expression} ${problem}. For text, pass '"${expression}"'`);
  const isFile = /^[^()'"]+\.\w*json[lc]?$/i.test(expression) || existsSync(expression);
  if (!isFile) return new Failure(`${expression} ${problem}`);
  const word = /^[\w./:\\-]+$/.test(expression) ? expression : `"${expression}"`;
  return new Failure(
    `${expression} looks like a file, not an expression. For its type, run: typesleuth --infer ${word}`,
  );
}

function compile(expression: string): Function {
  if (expression.trim() === '') throw new Failure(`an expression is empty. For the empty string, pass '""'`);
  try {
    // Without parentheses first: `1) + (2` is then refused, and no message blames a `)` that the user never typed.
    compileFunction(`0, ${expression}`);
    // Parentheses make `{ a: 1 }` an object rather than a block. The line break ends a trailing comment.
    return compileFunction(`with (arguments[0]) return (${expression}\n)`);
  } catch (error) {
    throw failureOf(expression, `is not an expression: ${thrownText(error)}`);
  }
}

/** Runs an expression in this realm, where `xProxy` and the symbols take effect, with the exports and `require`. */
export function evaluate(expression: string): unknown {
  scope ??= createScope();
  const run = compile(expression);
  // A rejected promise is a value like any other, and must not end the command.
  if (process.listenerCount('unhandledRejection') === 0) process.on('unhandledRejection', () => {});
  try {
    return run(scope);
  } catch (error) {
    throw failureOf(expression, `threw ${thrownText(error)}`);
  }
}
