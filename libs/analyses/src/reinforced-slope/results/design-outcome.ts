import { info, type Message, type Outcome, type Progress, warning } from '@berm/analysis';
import { DEGREE, roundTo } from '@berm/numerics';
import { nailResults } from '../../reinforcement/nail-checks.ts';
import type { SlopeDesign } from '../design-slope.ts';
import { runOf } from '../face-works.ts';
import { coefficientOf, layerSchedule, type ScheduledLayer } from '../layout/layer-schedule.ts';
import { type Layer, partsOf, tipOf } from '../layout/layer.ts';
import { designCharts, forceCharts } from './design-charts.ts';
import { designChecks, displacementOf, largestPlate, nailRows } from './design-checks.ts';
import { designOverlays } from './design-overlays.ts';
import { designTables } from './design-tables.ts';
import { namedMechanisms } from './named-mechanisms.ts';
import { wedgeBodies } from './wedge-bodies.ts';

/** Of nails, in metres (HA 68/94). */
const WIDEST_SPACING = 2;

const LEFT_TO_CHECK =
  'The design takes the foundation to be competent, and looks at no slip below the toe: place the layout in the section to check those. Drainage, tension cracks, the facing and durability are left to you.';

export function designSummary(
  design: SlopeDesign,
  schedule: readonly ScheduledLayer[] = layerSchedule(design),
): Pick<Outcome, 'status' | 'values' | 'checks'> {
  const { nailChecks } = design.input.options;
  const checks = [
    ...designChecks(design, schedule),
    ...(nailChecks ? nailResults(nailRows(schedule), nailChecks).checks : []),
  ];
  const utilisation = checks.length > 0 ? Math.max(...checks.map((check) => check.utilisation)) : undefined;
  const values = Object.entries({ ...valuesOf(design, schedule), utilisation }).filter(
    ([, value]) => value !== undefined,
  );
  return { status: 'solved', values: Object.fromEntries(values) as Outcome['values'], checks };
}

export function designOutcome(design: SlopeDesign, progress?: Progress): Outcome {
  const { nailChecks, charts } = design.input.options;
  const schedule = layerSchedule(design);
  const mechanisms = namedMechanisms(design);
  return {
    ...designSummary(design, schedule),
    messages: [...design.messages, ...remarksOn(design, schedule)],
    tables: [
      ...designTables(design, schedule, mechanisms),
      ...(nailChecks ? nailResults(nailRows(schedule), nailChecks).tables : []),
    ],
    figures: [
      ...designOverlays(design, schedule, mechanisms),
      ...wedgeBodies(design, mechanisms),
      ...forceCharts(design, schedule),
      ...(charts ? designCharts(design, progress) : []),
    ],
    stats: {},
  };
}

function valuesOf(
  design: SlopeDesign,
  schedule: readonly ScheduledLayer[],
): Record<string, number | undefined> {
  const { lower, upper, trial, problem, failureFriction } = design;
  const { height, angle, facing, stiffness } = design.input.options;
  const parts = schedule.flatMap(({ layer }) => partsOf(layer));
  const nails = schedule.find(({ layer }) => layer.tail)?.layer.tail?.reinforcement.given;
  const reachOf = (layer: Layer): number => tipOf(layer)[0];
  return {
    tMax: lower?.tMax.force ?? 0,
    trialForce: trial?.force,
    layers: schedule.length,
    designStrength: design.reinforcement.strength,
    ...(lower && {
      baseLength: reachOf(lower.layers.at(-1)!),
      topLength: reachOf(lower.layers[0]!) - runOf(height, angle),
      coefficient: coefficientOf(lower),
      heelX: lower.tMax.x,
      heelY: lower.tMax.y + 0,
      wedgeAngle: lower.tMax.angle / DEGREE,
      tobLength: lower.tOb?.x,
      topAnchorage: lower.topAnchorage,
    }),
    upperTMax: upper?.tMax.force,
    upperBaseLength: upper && reachOf(upper.layers.at(-1)!),
    ...(schedule.length > 0 && {
      totalLength: parts.reduce((sum, { length }) => sum + length, 0),
      nailSpacing: nails?.kind === 'nail' ? nails.spacing : undefined,
      plateSize: facing.kind === 'plates' ? largestPlate(schedule).size : undefined,
      faceDisplacement: stiffness && Math.max(...schedule.map(displacementOf)),
    }),
    failureFriction,
    designFriction: problem.friction,
  };
}

function remarksOn({ lower, slope, problem }: SlopeDesign, schedule: readonly ScheduledLayer[]): Message[] {
  if (schedule.length === 0)
    return [
      info('no-reinforcement-required', 'No reinforcement is required: no two-part wedge needs any force.'),
    ];
  const remarks = [info('left-to-check', LEFT_TO_CHECK)];

  const nailed = schedule.flatMap(({ layer, spacing }) => {
    const { given } = (layer.tail ?? layer).reinforcement;
    return given.kind === 'nail' ? { vertical: spacing, horizontal: given.spacing } : [];
  });
  const [vertical, horizontal] = [
    Math.max(...nailed.map((each) => each.vertical)),
    Math.max(...nailed.map((each) => each.horizontal)),
  ];
  if (vertical > WIDEST_SPACING)
    remarks.push(
      warning(
        'nails-far-apart',
        `Rows of nails are up to ${roundTo(vertical, 2)} m apart, and HA 68/94 allows ${WIDEST_SPACING} m. Add layers to N, or use a lighter bar.`,
      ),
    );
  if (horizontal > vertical)
    remarks.push(
      warning(
        'nails-far-apart-in-row',
        `The nails of a row are ${roundTo(horizontal, 2)} m apart, which is more than the rows are. Use a lighter bar, more closely spaced.`,
      ),
    );

  if (lower && problem.forceOn === 'lower' && (problem.dip > 0 || problem.interwedgeFriction > 0)) {
    const own = schedule.filter(({ face }) => face === lower);
    const sum = (rows: readonly ScheduledLayer[]): number =>
      rows.reduce((total, { mobilised }) => total + mobilised, 0);
    if (sum(own.filter(({ layer }) => layer.y > slope.groundAt(lower.tMax.x))) > sum(own) / 2)
      remarks.push(
        warning(
          'force-not-on-lower-wedge',
          'Most of the force comes from layers whose heads are on wedge 1, so putting it on wedge 2 is unsafe. Choose wedge 1.',
        ),
      );
  }
  return remarks;
}
