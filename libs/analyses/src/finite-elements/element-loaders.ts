/** Each fetches the script of one engine. */
export const ELEMENT_LOADERS = {
  seepage: async () => (await import('./seepage/seepage-engine.ts')).seepageEngine,
  'strength-reduction': async () =>
    (await import('./strength-reduction/reduction-engine.ts')).reductionEngine,
};
