import { existsSync, readFileSync, statSync } from 'node:fs';
import Module from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { name } from './about.js';
import { Failure, thrownText } from './failure.js';

type Resolve = (specifier: string, context: object) => unknown;

/** A hook that looks for a package from `parentURL`. It is also sent to another thread as text, so it stands alone. */
const resolverFrom = (parentURL: string, wanted: string) => (specifier: string, context: object, next: Resolve) =>
  next(specifier, specifier.split('/')[0] === wanted ? { ...context, parentURL } : context);

/** What `--as check` prints imports this package, which under `npx` or a global install is not where it can find it. */
function lendThisCopyTo(url: URL): void {
  try {
    Module.createRequire(url).resolve(name);
  } catch {
    const from = [import.meta.url, name] as const;
    // Node 20 has only `register`, which later versions deprecate.
    const { registerHooks } = Module as { registerHooks?: (hooks: object) => void };
    const source = `export const resolve = (${resolverFrom})(...${JSON.stringify(from)});`;
    if (registerHooks) registerHooks({ resolve: resolverFrom(...from) });
    else Module.register(`data:text/javascript,${encodeURIComponent(source)}`);
  }
}

function causeOf(error: unknown, file: string): string {
  const text = thrownText(error);
  if (/Unknown file extension "\.[cm]?ts"/.test(text))
    return 'this Node cannot run TypeScript. Use Node 22.18 or later';
  if (/import statement outside a module|token 'export'/.test(text) && /\.c?js$/.test(file)) {
    return 'Node takes it for CommonJS. End its name in .mjs';
  }
  // What `>` writes in Windows PowerShell.
  if (error instanceof SyntaxError && readFileSync(file).includes(0)) return 'not UTF-8 text. Save it as UTF-8';
  return `cannot be loaded: ${text.split('\n')[0]}`;
}

/** The exports of the module in a file. */
export async function importModule(file: string): Promise<Record<string, unknown>> {
  const refuse = (cause: string): Failure => new Failure(`${file}: ${cause}`);
  if (!existsSync(file)) throw refuse('no such module');
  if (statSync(file).isDirectory()) throw refuse('a folder, not a module');
  if (/json[lc]?$/i.test(file))
    throw refuse('data, not a module. Name a module before the files: --infer --as check prints one');
  const url = pathToFileURL(resolve(file));
  lendThisCopyTo(url);
  // Node's advice on a module's format would bury the one line of a complaint.
  process.removeAllListeners('warning');
  try {
    return await import(url.href);
  } catch (error) {
    throw refuse(causeOf(error, file));
  }
}
