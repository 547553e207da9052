// Which patterns RE2 reads. It has no lookaround or backreference, and spells escapes of Unicode in its own way.

/** An escape, a class, the start of a group, a count, or one code point. */
const TOKEN = /\\(?:x[\da-fA-F]{2}|.)|\[(?:\\.|[^\]\\])*\]|\((?:\?.)?|\{\d+(?:,\d*)?\}|./gsu;

/** An escape that it lacks, a group other than `(?:`, a count with a leading zero, or half a character. */
const UNREAD = /^\\[^dDwWsSbBfnrtvx!-/:-@[-`{-~]|^\(\?[^:]|^\{(?:\d+,)?0\d|^[\ud800-\udfff]$/u;

/** How often a pattern may repeat by counts, one inside another. */
const MOST_REPEATS = 1000;

function isReadClass(token: string): boolean {
  const members = token.slice(1, -1).replace(/^\^/, '');
  const parts = members.match(/\\.|./gsu) ?? [];
  // To RE2, `[]` opens a class, and `[:` a named one.
  return parts.length > 0 && !members.includes('[:') && parts.every((part) => !UNREAD.test(part) && part !== '\\b');
}

/** Whether RE2 compiles a `pattern`. It is false of a few that it does, such as those with `\p{L}`, which Python lacks. */
export function isReadByRe2(pattern: string): boolean {
  // The most repeats in the last atom, in the group so far, and in each group around that.
  let [last, most] = [1, 1];
  const around: number[] = [];
  for (const [token] of pattern.matchAll(TOKEN)) {
    if (token.startsWith('[') ? !isReadClass(token) : UNREAD.test(token)) return false;
    if (token.startsWith('(')) {
      around.push(most);
      most = 1;
    }
    if (token === ')') [last, most] = [most, around.pop() ?? 1];
    else last = token.startsWith('{') ? last * Math.max(1, ...(token.match(/\d+/g) ?? []).map(Number)) : 1;
    most = Math.max(most, last);
    if (most > MOST_REPEATS) return false;
  }
  return true;
}
