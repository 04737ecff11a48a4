import { error, info, type Proposal } from '@berm/analysis';
import { roundTo } from '@berm/numerics';
import { drawnSurcharge, GROUND_DIFFERS, LEFT_OUT, WEAK_FOUNDATION } from './compare-section.ts';
import type { SlopeDesign } from './design-slope.ts';
import { faceLine, slopeFrame } from './face-works.ts';
import { headCapacity } from './layout/face.ts';
import { layerSchedule } from './layout/layer-schedule.ts';
import { type Layer, partsOf, pointOn, tipOf } from './layout/layer.ts';
import { designSummary } from './results/design-outcome.ts';

/**
 * The layout as supports, with a slope analysis of them. They have their design strengths and are active, so that F
 * divides the soil's strength alone, and must reach the factor that the design put on it.
 */
export function placeLayout(design: SlopeDesign): Proposal {
  const { options, ground } = design.input;
  const refuse = (code: string, text: string): Proposal => ({ changes: [], messages: [error(code, text)] });
  const schedule = layerSchedule(design);
  if (schedule.length === 0)
    return refuse('nothing-to-place', 'The slope needs no reinforcement, so there is nothing to place.');
  const differs = design.messages.find(({ code }) => code === GROUND_DIFFERS);
  if (differs) return refuse(GROUND_DIFFERS, differs.text);

  const factor = options.backAnalysis?.factor ?? options.frictionFactor;
  const supports = schedule.flatMap(({ placed, face }, index) =>
    partsOf(placed).map((part) => {
      const atHead =
        part === placed ? headCapacity(options.facing, face.slope.problem, part.reinforcement) : Infinity;
      const name = `${part.reinforcement.given.kind === 'nail' ? 'Nail row' : 'Layer'} ${index + 1}`;
      return { name, ...supportOf(design, part, atHead, factor, part.tail !== undefined) };
    }),
  );

  const frame = slopeFrame(options);
  const [topX, topY] = faceLine(options).at(
    options.upperSlope && options.upperSlope.height === undefined ? 1 : -1,
  )!;
  const drawn = Object.values(ground.section.regions).flatMap(({ polygon }) =>
    polygon.map(([x]) => frame.localX(x)),
  );
  const end = drawn.reduce((furthest, x) => Math.max(furthest, x));
  if (schedule.some(({ placed }) => tipOf(placed)[0] > end))
    return refuse(
      'layers-past-section',
      'The layers reach past the end of the section. Extend the ground behind the slope.',
    );
  const onwardFrom = (start: number): number[] =>
    [start, end].map((x) => roundTo(frame.worldX(x), 3)).sort((a, b) => a - b);
  const [from, to] = onwardFrom(topX);
  const lacking = roundTo(options.surcharge - drawnSurcharge(design.input), 3);

  const levels = [topY, ...schedule.map(({ placed }) => placed.y), 0];
  const widestGap = Math.max(
    ...levels.slice(1).map((level, index) => Math.min(levels[index]!, level + options.height) - level),
  );
  // Slips within the zone are the design's own, which credits the facing, unless it left something there out.
  const isZoneChecked = !design.messages.some(({ code }) => Object.values(LEFT_OUT).includes(code));
  const nearestTip = Math.min(...schedule.map(({ placed }) => tipOf(placed)[0]));
  // A weak foundation may slide along a seam, and its strength is no design value of the wedges.
  const isOnWeakGround = design.messages.some(({ code }) => code === WEAK_FOUNDATION);
  const keepsCode = isOnWeakGround && design.input.hasDesignCode;
  const check = {
    name: isZoneChecked ? 'Compound and deep slips' : 'Internal, compound and deep slips',
    kind: 'slope',
    section: options.section,
    method: isOnWeakGround ? 'spencer' : 'bishop',
    ...(!keepsCode && { requiredFactor: factor, designCode: { kind: 'none' } }),
    direction: options.rises === 'right' ? 'left' : 'right',
    surface: {
      kind: isOnWeakGround ? 'search-noncircular' : 'search-circular',
      ...(isZoneChecked && { entry: onwardFrom(nearestTip) }),
      ...(options.facing.kind !== 'none' && { minDepth: roundTo(widestGap + 0.05, 1) }),
    },
    ...(options.kh > 0 && { seismic: { kh: options.kh } }),
  };
  const remarks = [
    `${supports.length} supports were placed, at their design strengths. “${check.name}” checks them in the section.`,
    ...(designSummary(design).checks.every(({ passed }) => passed)
      ? []
      : ['The layout fails its own checks.']),
    ...(!keepsCode && options.cohesionFactor > factor
      ? [`It divides c′ by ${factor}, as it does tan φ′, and not by ${options.cohesionFactor}.`]
      : []),
    ...(design.failureFriction === undefined
      ? []
      : [`Give the soil there its φ′ at failure, ${roundTo(design.failureFriction, 1)}°, and no cohesion.`]),
  ];
  return {
    changes: [],
    placement: {
      supports,
      check,
      loads: lacking > 0 ? [{ name: 'Surcharge', kind: 'strip', from, to, pressure: lacking }] : [],
    },
    messages: [info('layout-placed', remarks.join(' '))],
  };
}

/** A layer that is joined to nails cannot pull out by itself. */
function supportOf(
  { input }: SlopeDesign,
  layer: Layer,
  atHead: number,
  factor: number,
  isJoined: boolean,
): object {
  const frame = slopeFrame(input.options);
  const { given, strength, normalShare } = layer.reinforcement;
  const at = (distance: number): number[] =>
    frame.world(...pointOn(layer, distance)).map((value) => roundTo(value, 4));
  const interaction = roundTo(normalShare * ('bearing' in given ? given.bearing : given.interaction), 4);
  const common = {
    head: at(0),
    tip: at(layer.length),
    action: 'active',
    ...(!isJoined && { bond: { model: 'soil', interaction } }),
    sliding: { model: 'soil', interaction: given.interaction },
    ...(factor > 1 && { reduction: { pullOut: factor } }),
  };
  if (given.kind !== 'nail' && given.kind !== 'strip')
    return {
      kind: 'geosynthetic',
      ...common,
      tensileStrength: roundTo(strength, 3),
      ...(atHead < Infinity && { connectionStrength: atHead }),
    };
  return {
    kind: given.kind,
    ...common,
    spacing: roundTo(given.spacing, 4),
    tensileCapacity: roundTo(strength * given.spacing, 3),
    ...(given.kind === 'nail' ? { holeDiameter: given.holeDiameter } : { width: given.width }),
    ...(atHead < Infinity && { headCapacity: roundTo(atHead * given.spacing, 3) }),
  };
}
