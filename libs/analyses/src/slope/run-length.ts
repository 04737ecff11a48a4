import { slopeCombinations } from '@berm/codes';
import { boxOf } from '@berm/drawing';
import type { Ground } from '@berm/ground';
import type { Method } from './schema/method-names.ts';
import { MOST_SLICES, type SlopeDefinition } from './schema/slope-schema.ts';
import { expectedTrials } from './search/expected-trials.ts';
import type { SlopeInput } from './slope-input.ts';

/** Bishop's method gets through about this many slices in a second. */
const SLICES_IN_A_LONG_RUN = 20e6;

/** The cost of a slice, where Bishop's is 1. */
const METHOD_COSTS: Partial<Record<Method, number>> = {
  spencer: 3,
  'morgenstern-price': 6,
  maksimovic: 6,
  bell: 40,
  sarma: 25,
  'sarma-vertical': 10,
  'janbu-generalized': 300,
  'discrete-elements': 600,
};
const USUAL_COST = 2;
const LOAD_FACTOR_COST = 8;
const STAGES_COST = 4;
const YIELD_COST = 3;

/** A rough forecast, from the size of the input alone, of whether a run will take a second or more. */
export function isLongRun({ ground, options, loadCases, seepage }: SlopeInput): boolean {
  if (seepage) return true;
  const { regions, supports } = ground.section;
  const { designCode: code, seismic, requiredFactor } = options;
  const { combinations } = slopeCombinations({ code, loadCases, seismic, requiredFactor });
  const vertices = Object.values(regions).reduce((sum, { polygon }) => sum + polygon.length, 0);
  const supportCount = Object.keys(supports).length;
  const slices = usualSlices(ground, options) + vertices / 4 + 4 * supportCount;
  const cost = (METHOD_COSTS[options.method] ?? USUAL_COST) * (options.loadFactor ? LOAD_FACTOR_COST : 1);
  const searches = combinations.length + (seismic?.findYield ? YIELD_COST : 0);
  const trials = searches * expectedTrials(options.surface, supportCount);
  return (
    trials * slices * cost * (options.drawdown || seismic?.staged ? STAGES_COST : 1) > SLICES_IN_A_LONG_RUN
  );
}

/** A trial surface is taken to span half the section. */
function usualSlices({ section }: Ground, { slices, sliceWidth }: SlopeDefinition): number {
  if (sliceWidth === undefined) return slices;
  const { left = 0, right = 0 } =
    boxOf(Object.values(section.regions).flatMap(({ polygon }) => polygon)) ?? {};
  return Math.max(slices, Math.min((right - left) / 2 / sliceWidth, MOST_SLICES));
}
