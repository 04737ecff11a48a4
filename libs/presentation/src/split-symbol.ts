/** A symbol as its letter and its subscript: `Freq` is F with req below. `ODF`, `kW` and `N′` have none. */
export function splitSymbol(symbol: string): [letter: string, subscript: string] {
  const [, letter = symbol, subscript = ''] =
    /^(\p{L}′?)([a-z\d]{1,4}|[ER]d[a-z]?|(?<=γ)\S+)$/u.exec(symbol) ?? [];
  return [letter, subscript];
}
