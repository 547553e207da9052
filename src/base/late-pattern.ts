/**
 * A pattern with `\p{…}`, made on first use. V8 builds the character sets of such a literal while it parses the file,
 * even in a function that never runs, and Node parses the whole library for any import.
 */
export function latePattern(source: string, flags = 'u'): () => RegExp {
  let pattern: RegExp | undefined;
  return () => (pattern ??= new RegExp(source, flags));
}
