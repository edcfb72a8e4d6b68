const warned = /* @__PURE__ */ new Set<string>();

/**
 * Warns of each key of `options` that is not `known`, once for each place and key. It does not throw, because
 * programs that pass extra keys must keep working.
 */
export function warnOfUnknownOptions(
  where: string,
  options: object | undefined,
  known: readonly string[],
): void {
  if (typeof options !== "object") return;
  for (const key of Object.keys(options ?? {})) {
    if (known.includes(key)) continue;
    const warning = `Arcwise: ${where} ignores the unknown option ${JSON.stringify(key)}.`;
    if (warned.has(warning)) continue;
    warned.add(warning);
    const nearest = nearestTo(key, known);
    console.warn(nearest ? `${warning} Did you mean "${nearest}"?` : warning);
  }
}

/** The known word that is most like this one, if there is any. */
export function nearestTo(word: string, known: readonly string[]): string | undefined {
  const scores = known.map((other) => likeness(word, other));
  return known[scores.indexOf(scores.reduce((best, score) => Math.max(best, score), 0))];
}

/** The share of two words that is a common subsequence. Unlike edit distance, it is kind to abbreviations. */
function likeness(a: string, b: string): number {
  const longest = new Array<number>(b.length + 1).fill(0);
  for (const letter of a.toLowerCase()) {
    const before = [...longest];
    for (let i = 0; i < b.length; i++)
      longest[i + 1] = letter === b[i].toLowerCase() ? before[i] + 1 : Math.max(before[i + 1], longest[i]);
  }
  return longest[b.length] / (a.length + b.length);
}
