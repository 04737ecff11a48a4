import { type AnalysisEngine, emptyOutcome, error, type Outcome, type Progress } from '@berm/analysis';
import { factorTables } from '../../factor-tables.ts';
import { applying } from '../../named-values.ts';
import { Refusal } from '../../refusal.ts';
import { UNSETTLED } from '../seepage/solve-seepage.ts';
import { analyseReduction, marginOf, type ReductionAnalysis } from './analyse-reduction.ts';
import { greatestMovement } from './plastic-state.ts';
import { type PreparedReduction, prepareReduction } from './prepare-reduction.ts';
import type { ReductionInput } from './reduction-input.ts';
import type { REDUCTION_VALUES } from './reduction-kind.ts';
import { reductionChecks } from './results/reduction-checks.ts';
import { reductionFigures } from './results/reduction-figures.ts';
import { reductionRemarks } from './results/reduction-remarks.ts';
import { reductionTables } from './results/reduction-tables.ts';
import { stressFieldFactor, surfaceStresses, workingStresses } from './stress-field-factor.ts';

const NEVER_STANDS = 'never-stands';
const UNSOLVABLE = [UNSETTLED, 'not-a-number'];

export const reductionEngine: AnalysisEngine<ReductionInput> = {
  diagnose: (input) => prepareReduction(input).messages,
  compute: (input, progress) => run(input, false, progress),
  solve: (input, progress) => run(input, true, progress),
  collapses: [NEVER_STANDS],
};

function run(input: ReductionInput, inFull: boolean, progress: Progress | undefined): Outcome {
  const prepared = prepareReduction(input);
  const { messages, design, tiling } = prepared;
  if (!tiling) return emptyOutcome('invalid', messages);
  try {
    return outcomeOf(analyseReduction(input, tiling, design.combinations, progress), prepared, inFull);
  } catch (failure) {
    if (!(failure instanceof Refusal)) throw failure;
    return emptyOutcome(UNSOLVABLE.includes(failure.reason.code) ? 'no-solution' : 'invalid', [
      ...messages,
      failure.reason,
    ]);
  }
}

/** Tables and figures are those of the governing combination. */
function outcomeOf(
  analysis: ReductionAnalysis,
  { messages, design }: PreparedReduction,
  inFull: boolean,
): Outcome {
  const { model, input, iterations } = analysis;
  const governing = analysis.runs[0]!;
  if (!governing.stable) {
    const text = `The section does not stand even at a factor of ${governing.failed!.factor}. Look for soil that water lifts, or a steep face with no cohesion or tensile strength.`;
    return emptyOutcome('no-solution', [...messages, error(NEVER_STANDS, text)]);
  }
  const working = workingStresses(governing);
  const along = surfaceStresses(governing, working);
  const atFullStrength = governing.trials[0]!;
  const values: Record<keyof typeof REDUCTION_VALUES, number | undefined> = {
    factorOfSafety: governing.factor,
    failingFactor: governing.failed?.factor,
    overDesignFactor: input.options.designCode && governing.combination.requiredFactor && marginOf(governing),
    limitEquilibriumFactor: governing.slip?.factor,
    stressFieldFactor: stressFieldFactor(along),
    displacement:
      atFullStrength.outcome === 'stable' ? greatestMovement(atFullStrength.state.displacements) : undefined,
    nodes: model.mesh.nodeCount,
    elements: model.mesh.elementCount,
    unknowns: 2 * model.mesh.nodeCount - model.fixed.length,
  };
  return {
    status: 'solved',
    values: applying(values),
    checks: reductionChecks(analysis),
    messages: [...messages, ...reductionRemarks(analysis, governing)],
    tables: inFull
      ? [...reductionTables(analysis, governing), ...factorTables(design.factors, design.seismicChain)]
      : [],
    figures: inFull ? reductionFigures(analysis, governing, working, along) : [],
    stats: { iterations },
  };
}
