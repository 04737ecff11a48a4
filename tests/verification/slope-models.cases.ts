import { SLOPE_MODEL_NAMES, slopeModel } from '../support/slope-models.ts';
import { solveFile, valuesOf } from '../support/slopes.ts';
import { between, type VerificationCase } from './verification-case.ts';

export const slopeModelCases = SLOPE_MODEL_NAMES.map((id): VerificationCase => {
  const { source, basis, expected, project } = slopeModel(id);
  return {
    id,
    title: project.title,
    source,
    basis,
    rows: () =>
      Object.keys(project.analyses).map((analysis) => {
        const { value, min, max, by } = expected[analysis];
        const { factorOfSafety } = valuesOf(solveFile(project, analysis));
        return between(by ? `${analysis}: ${by}` : analysis, value, factorOfSafety, min, max);
      }),
  };
});
