import { type Check, check, given, governing, type WorkingInput } from '@berm/analysis';
import { DEGREE } from '@berm/numerics';
import type { NailRow } from '../../reinforcement/nail-checks.ts';
import type { SlopeDesign } from '../design-slope.ts';
import type { ExitCheck } from '../layout/check-mechanisms.ts';
import { plateBearing, plateSize } from '../layout/face.ts';
import { coefficientOf, type ScheduledLayer } from '../layout/layer-schedule.ts';
import { stressOn } from '../layout/layer.ts';

export function designChecks(design: SlopeDesign, schedule: readonly ScheduledLayer[]): Check[] {
  if (schedule.length === 0) return [];
  const faces = [
    ['', design.lower],
    ['upper-', design.upper],
  ] as const;
  return [
    ...faces.flatMap(([prefix, face]) => {
      const where = prefix === '' ? '' : ', upper slope';
      const worst = governing(face?.exits ?? []);
      return [
        ...(worst
          ? [
              mechanismCheck(
                `${prefix}mechanisms`,
                `Force on every mechanism${where}`,
                'HA 68/94 Appendix G',
                'T ≤ ΣP, each layer giving the least of Pdes and its pull-out',
                worst,
              ),
            ]
          : []),
        ...(face?.bare
          ? [
              mechanismCheck(
                `${prefix}bare-face`,
                `The face between layers${where}`,
                'HA 68/94 Appendix E',
                'T ≤ 0, where no layer is cut and no facing holds the soil',
                face.bare,
              ),
            ]
          : []),
      ];
    }),
    overstressCheck(schedule),
    ...plateChecks(design, schedule),
    ...displacementChecks(design, schedule),
  ];
}

function mechanismCheck(
  id: string,
  title: string,
  clause: string,
  formula: string,
  { exit, mechanism, effect, resistance }: ExitCheck,
): Check {
  const inputs: WorkingInput[] = [
    given('y', 'Exit, above the toe', exit[1], 'length'),
    given('X', 'Heel, from the exit', mechanism.x, 'length'),
    given('Y', 'Heel, above the exit', mechanism.y + 0, 'length'),
    given('θ1', 'Angle of the upper wedge', mechanism.angle / DEGREE, 'angle'),
    given('T', 'Required force', effect, 'forcePerLength'),
    given('ΣP', 'Available force', resistance, 'forcePerLength'),
  ];
  return check({
    id,
    title,
    clause,
    effect,
    resistance,
    quantity: 'forcePerLength',
    working: { formula, inputs },
  });
}

function overstressCheck(schedule: readonly ScheduledLayer[]): Check {
  const rows = schedule.map((row, index) => ({
    row,
    index,
    effect: row.local,
    resistance: row.layer.reinforcement.strength,
  }));
  const { row, index, effect, resistance } = governing(rows)!;
  return check({
    id: 'overstress',
    title: 'Local overstress of a layer',
    clause: 'HA 68/94 3.15',
    // Where Tmax is a whole number of layers, the two are equal but for rounding.
    effect: effect * (1 - 1e-9),
    resistance,
    quantity: 'forcePerLength',
    working: {
      formula: 'K γ z Sv ≤ Pdes, with z at the middle of the spacing',
      inputs: [
        given('n', 'Layer', index + 1, 'count'),
        given('K', 'Coefficient of force', coefficientOf(row.face), 'ratio'),
        given('γ', 'Unit weight', row.face.slope.problem.unitWeight, 'unitWeight'),
        given('Sv', 'Spacing below the layer', row.spacing, 'length'),
        given('Pdes', 'Design strength', resistance, 'forcePerLength'),
      ],
    },
  });
}

/** The row that needs the largest plate. */
export function largestPlate(schedule: readonly ScheduledLayer[]): { size: number; bearing: number } {
  return schedule
    .map(({ face: { slope }, layer }) => ({
      size: plateSize(slope.problem, layer.reinforcement),
      bearing: plateBearing(slope.problem),
    }))
    .reduce((largest, each) => (each.size > largest.size ? each : largest));
}

function plateChecks(
  {
    input: {
      options: { facing },
    },
  }: SlopeDesign,
  schedule: readonly ScheduledLayer[],
): Check[] {
  if (facing.kind !== 'plates' || facing.size === undefined) return [];
  const { size, bearing } = largestPlate(schedule);
  const effect = bearing * size ** 3;
  const inputs = [
    given('P', 'Design force of one nail', effect, 'force'),
    given('η', 'Bearing coefficient', bearing, 'unitWeight'),
    given('a', 'Side of the plate', facing.size, 'detail'),
  ];
  return [
    check({
      id: 'plates',
      title: 'Bearing of the nail plates',
      clause: 'HA 68/94 Appendix E',
      effect,
      resistance: bearing * facing.size ** 3,
      quantity: 'force',
      working: { formula: 'P ≤ η a³', inputs },
    }),
  ];
}

export function displacementOf({ elongation = 0, creep = 0 }: ScheduledLayer): number {
  return elongation + creep;
}

function displacementChecks(
  {
    input: {
      options: { stiffness },
    },
  }: SlopeDesign,
  schedule: readonly ScheduledLayer[],
): Check[] {
  if (stiffness?.limit === undefined) return [];
  const row = schedule.reduce((worst, each) => (displacementOf(each) > displacementOf(worst) ? each : worst));
  const inputs = [
    given('n', 'Layer', schedule.indexOf(row) + 1, 'count'),
    given(
      'Pmob',
      'Force in service',
      stiffness.mobilised * row.layer.reinforcement.strength,
      'forcePerLength',
    ),
    given('x1', 'Length within the Tmax mechanism', row.inside, 'length'),
    given('x2', 'Length behind it', row.outside, 'length'),
    given('J∞', 'Stiffness at the end of its life', stiffness.final ?? stiffness.initial, 'forcePerLength'),
  ];
  return [
    check({
      id: 'displacement',
      title: 'Displacement of the face',
      clause: 'HA 68/94 3.32',
      effect: displacementOf(row),
      resistance: stiffness.limit,
      quantity: 'displacement',
      working: { formula: 'Pmob (x1 + x2 / 2) / J∞ ≤ the limit', inputs },
    }),
  ];
}

/** Each row of nails that the Tmax mechanism loads, with its share of that force. */
export function nailRows(schedule: readonly ScheduledLayer[]): NailRow[] {
  return schedule.flatMap(({ face: { slope }, layer, mobilised, outside }, index) => {
    const nails = layer.tail ?? layer;
    const { given: nail, strength } = nails.reinforcement;
    if (nail.kind !== 'nail' || mobilised === 0) return [];
    const bondLength = Math.min(outside, nails.length);
    return {
      ...nail,
      number: index + 1,
      force: (mobilised * strength * nail.spacing) / layer.reinforcement.strength,
      bondLength,
      verticalStress: stressOn(slope, nails, nails.length - bondLength / 2),
      cohesion: slope.problem.cohesion,
      friction: slope.problem.friction,
    };
  });
}
