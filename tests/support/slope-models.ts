const FILES: Record<string, any> = import.meta.glob('../verification/slope-models/*.json', {
  eager: true,
  import: 'default',
});

export const SLOPE_MODEL_NAMES = Object.keys(FILES)
  .map((path) => path.replace(/.*\/|\.json$/g, ''))
  .sort();

/** A project from the literature, with its source and the factor expected of each analysis. */
export function slopeModel(name: string) {
  return structuredClone(FILES[`../verification/slope-models/${name}.json`]);
}
