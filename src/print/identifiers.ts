// The names of printed declarations.
import { readOption } from '../base/fields.js';
import { latePattern } from '../base/late-pattern.js';
import { allowOptions, misuse } from '../base/misuse.js';
import { ANY_ITEM } from '../base/path-text.js';
import { isNonCallable } from '../base/values.js';
import { pascalCase, singular, uniqueNames } from '../base/words.js';
import { isString } from '../detect/primitives.js';
import type { Entry } from './outline.js';

/** How `toTypeScript` and `toSource` print. */
export interface PrintOptions {
  /** The name to export the type or the check under. */
  readonly name?: string | undefined;
}

/** What a module cannot declare, as a constant or as a type. */
const RESERVED =
  /^(?:any|arguments|as|await|bigint|boolean|break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|eval|export|extends|false|finally|for|function|globalThis|if|implements|import|in|infer|instanceof|interface|keyof|let|never|new|null|number|object|package|private|protected|public|readonly|return|static|string|super|switch|symbol|this|throw|true|try|typeof|undefined|unique|unknown|var|void|while|with|yield)$/;

const identifier = /* @__PURE__ */ latePattern('^[\\p{ID_Start}$_][\\p{ID_Continue}$]*$');

export const isDeclarable = (name: string): boolean => identifier().test(name) && !RESERVED.test(name);

/** The `name` option of a call to `caller`, checked with the rest of the call. */
export function nameFrom(caller: string, args: readonly unknown[]): string | undefined {
  const options = args.at(1);
  if (args.length === 0 || !(options === undefined || isNonCallable(options))) {
    misuse(`Call ${caller}(spec) or ${caller}(spec, { name })`);
  }
  allowOptions(caller, options, ['name']);
  const name: unknown = readOption(options as PrintOptions, 'name');
  return name === undefined || (isString(name) && isDeclarable(name))
    ? name
    : misuse(`${caller}({ name }) takes an identifier that is no reserved word, such as 'User'`);
}

/** A name from the rule's own, or else from the nearest key above it. */
function suggest(entry: Entry, rootName: string): string {
  let isItem = false;
  let word = '';
  for (let link: Entry | undefined = entry; link && !word; link = link.parent) {
    const { rule, key } = link;
    if (rule.form === 'registered' || rule.form === 'described') word = pascalCase(rule.name ?? '');
    if (!word && isString(key)) word = pascalCase(key);
    isItem ||= !word && key === ANY_ITEM;
  }
  word = pascalCase(word || rootName) || 'Type';
  const name = isItem ? singular(word) : word;
  return entry.reason === 'recursive' && entry.rule.form === 'or' && name === `${word}Item` ? 'Node' : name;
}

/** A different name for the root and for each entry that is declared apart. None is among `taken`. */
export function namesFor(entries: Entry[], rootName: string, taken: Iterable<string>): Map<Entry, string> {
  const names = new Map([[entries.at(-1) as Entry, rootName]]);
  const unique = uniqueNames([rootName, ...taken]);
  const declared = entries.filter((entry) => entry.reason && !names.has(entry)).reverse();
  // A user's own names have the first pick.
  for (const entry of declared.sort((a, b) => +(b.reason === 'registered') - +(a.reason === 'registered'))) {
    names.set(entry, unique(suggest(entry, rootName)));
  }
  return names;
}
