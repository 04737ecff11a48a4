export * from './combinations/code-for-concrete.ts';
export type * from './combinations/combination.ts';
export * from './combinations/generate-combinations.ts';
export type { ServiceState } from './combinations/load-patterns.ts';
export { codeForUplift, copyGeneratedCombinations } from './combinations/own-combinations.ts';
export type { Earthquake } from './combinations/shakings.ts';
export { codeTitle, type FactorRow, factorTable } from './factor-ledger.ts';
export * from './ground/characteristic-value.ts';
export * from './ground/correlation-factors.ts';
export * from './ground/design-soil.ts';
export * from './ground/hydraulic-checks.ts';
export * from './ground/wall-rules.ts';
export * from './limits.ts';
export type { Problem } from './problem.ts';
export {
  type ChosenCode,
  type DesignCode,
  designCodeSchema,
  type OwnCombination,
} from './schema/design-code-schema.ts';
export { type LoadCase, type LoadCases, loadCaseSchema } from './schema/load-case-schema.ts';
export * from './schema/site-schema.ts';
export * from './seismic/elastic-spectrum.ts';
export * from './seismic/ground-type.ts';
export * from './seismic/return-period.ts';
export type { ChainRow, SeismicCoefficients, SeismicWork } from './seismic/seismic-chain.ts';
export * from './seismic/seismic-coefficients.ts';
export * from './seismic/seismic-water.ts';
export type { RequiredPart, SlopeCombination } from './slope/slope-combination.ts';
export * from './slope/slope-combinations.ts';
export type { ActionKey, MaterialKey, ResistanceKey } from './standards/factor-names.ts';
export type { Situation, Standard, Tag } from './standards/standard.ts';
export * from './standards/standards.ts';
export type { Work } from './standards/works.ts';
