/** Text in quotes, cut short. */
export const quote = (text: string): string => JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);

/** In a path through a spec, any item of a collection. */
export const ANY_ITEM = {};

function stepText(key: PropertyKey | typeof ANY_ITEM, isFirst: boolean): string {
  if (typeof key === 'string' && /^[A-Za-z_$][\w$]{0,39}$/.test(key)) return isFirst ? key : `.${key}`;
  return `[${key === ANY_ITEM ? '*' : typeof key === 'number' ? key : quote(String(key))}]`;
}

/** A path as a program would write it: `owner.tags[2]`, `lines[*]["unit price"]`. */
export function pathText(path: readonly (PropertyKey | typeof ANY_ITEM)[]): string {
  let text = '';
  for (const key of path) text += stepText(key, text === '');
  return text;
}
