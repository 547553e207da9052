/** Text in quotes, cut short. */
export const quote = (text: string): string => JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);

/** In a path through a spec, any item of a collection. */
export const ANY_ITEM = {};

function stepText(key: PropertyKey | typeof ANY_ITEM, index: number): string {
  if (typeof key === 'string' && /^[A-Za-z_$][\w$]{0,39}$/.test(key)) return index === 0 ? key : `.${key}`;
  return `[${key === ANY_ITEM ? '*' : typeof key === 'number' ? key : quote(String(key))}]`;
}

/** A path as a program would write it: `owner.tags[2]`, `lines[*]["unit price"]`. */
export const pathText = (path: readonly (PropertyKey | typeof ANY_ITEM)[]): string => path.map(stepText).join('');
