/** The places that hold a number which is not finite, or words that show one. */
export function flawsIn(value: unknown, path = ''): string[] {
  if (typeof value === 'number') return Number.isFinite(value) ? [] : [`${path} is ${value}`];
  if (typeof value === 'string') return /NaN|undefined|Infinity/.test(value) ? [`${path} is "${value}"`] : [];
  return Object.entries(value ?? {}).flatMap(([key, child]) => flawsIn(child, `${path}/${key}`));
}
