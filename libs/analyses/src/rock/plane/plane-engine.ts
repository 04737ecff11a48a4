import { warning } from '@berm/analysis';
import type { ChartFigure, Point } from '@berm/drawing';
import { atanDegrees, evenlySpaced } from '@berm/numerics';
import { blockEngine } from '../block-engine.ts';
import { crackPositionChart } from '../crack-position-chart.ts';
import { criticalDipOf } from '../critical-dip.ts';
import { occurrenceOf, rockUnitWeight } from '../joint-strength.ts';
import type { PlaneDefinition } from '../schema/plane-schema.ts';
import { blockValues, blockWorking, forceTable, type SlidingBlock } from '../section/block-results.ts';
import { blockFaults, blockWarnings, exitOf } from '../section/plane-block.ts';
import { blockSection, sectionSketch } from '../section/section-drawing.ts';
import { analysePlane, factorWithCrackAt, NEAREST_CRACK, type PlaneInput } from './analyse-plane.ts';
import { anchorNeeded } from './anchor-needed.ts';

const CRACK_POSITIONS = 80;

export const planeEngine = blockEngine<PlaneDefinition, SlidingBlock>({
  followsCurves: true,
  faults: blockFaults,
  analyse: analysePlane,
  values: planeValues,
  working: blockWorking,
  sketch: ({ options }) => [sectionSketch(options, options.joint.dip)],
  details(sliding, input) {
    const { options } = input;
    const { face, foot } = sliding.block;
    const isAtToe =
      options.crack?.kind === 'worst' && foot[0] < 1.01 * NEAREST_CRACK * exitOf(face, options.joint.dip);
    const atToe =
      'The factor keeps falling as the crack nears the toe, so the block shown is a sliver. Give the crack’s distance too.';
    return {
      messages: [
        ...blockWarnings(sliding.block, options, sliding),
        ...(isAtToe ? [warning('crack-at-toe', atToe)] : []),
      ],
      tables: [forceTable(sliding, options)],
      figures: [blockSection(sliding, options), ...crackChart(sliding, input)],
    };
  },
});

function planeValues(sliding: SlidingBlock, input: PlaneInput): Record<string, number | undefined> {
  const { joint, requiredFactor } = input.options;
  const { block, normal, friction, bond, factor } = sliding;
  const anchor = requiredFactor === undefined ? undefined : anchorNeeded(sliding, input, requiredFactor);
  const secant = normal > 0 ? friction + bond / normal : NaN;
  return {
    anchorNeeded: anchor?.force,
    anchorDip: factor < (requiredFactor ?? 0) ? anchor?.dip : undefined,
    ...blockValues(sliding, input.options, joint.dipDeviation),
    normalStress: normal / block.length,
    secantFrictionAngle: atanDegrees(secant),
    secantCriticalDip: criticalDipOf({
      dip: joint.dip,
      normal,
      driving: sliding.driving - sliding.dowelled,
      friction: secant,
    }),
    ...empiricalLimits(sliding, input),
    probabilityOfOccurrence: occurrenceOf(joint.occurrence, block.length),
  };
}

/**
 * The Pit Slope Manual's first guess at the face angle, and the height, at which F = 1. It knows nothing of
 * anchors, earthquakes or a sloping top, and is not given where there are any.
 */
function empiricalLimits({ block, friction, bond }: SlidingBlock, input: PlaneInput): Record<string, number> {
  const { height, faceDip, topDip, kh, forces, water } = input.options;
  let waterLevel = block.crackWaterDepth > 0 ? block.foot[1] + block.crackWaterDepth : 0;
  if (water?.kind === 'saturated') waterLevel = height;
  if (block.waterLine) waterLevel = block.waterLine.points.reduce((top, [, y]) => Math.max(top, y), 0);
  const excess = block.dip - atanDegrees(friction) * (1 - 0.1 * (waterLevel / height) ** 2);
  if (excess < 1e-6 || kh > 0 || topDip !== 0 || Object.keys(forces).length > 0) return {};
  const cohesionHeight = bond / block.length / rockUnitWeight(input);
  const angle = block.dip + (9420 * (cohesionHeight / height) ** (4 / 3)) / excess;
  return {
    empiricalAngle: angle <= 90 ? angle : NaN,
    empiricalHeight: (956 * cohesionHeight) / ((faceDip - block.dip) * excess) ** 0.75,
  };
}

function crackChart({ block: { face, foot, dip }, factor }: SlidingBlock, input: PlaneInput): ChartFigure[] {
  const exitX = exitOf(face, dip);
  if (!input.options.crack || exitX === Infinity) return [];
  const points = evenlySpaced(NEAREST_CRACK * exitX, exitX, CRACK_POSITIONS).map((x): Point => [
    x - face.crestX,
    factorWithCrackAt(input, face, x),
  ]);
  return [crackPositionChart('Crack behind the crest', points, [foot[0] - face.crestX, factor])];
}
