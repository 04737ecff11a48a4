import { utilisationOf } from '@berm/analysis';
import {
  between,
  dimension,
  type DrawnShape,
  note,
  type OverlayFigure,
  placeShapes,
  type Point,
  pointsOf,
  polygon,
  polyline,
} from '@berm/drawing';
import { inSection } from '../../placed-works.ts';
import { focusOn, worksFigures } from '../../works-figures.ts';
import type { SlopeDesign } from '../design-slope.ts';
import { faceWorks, runOf, slopeFrame } from '../face-works.ts';
import type { ScheduledLayer } from '../layout/layer-schedule.ts';
import { partsOf, pointOn, tipOf } from '../layout/layer.ts';
import { wedgeForces } from '../wedge/wedge-forces.ts';
import { exitRows } from './design-tables.ts';
import { forceMap } from './force-map.ts';
import type { NamedMechanism } from './named-mechanisms.ts';

/** Lengths are written no closer than this share of the height. */
const NOTES_APART = 1 / 14;

export function designOverlays(
  design: SlopeDesign,
  schedule: readonly ScheduledLayer[],
  mechanisms: readonly NamedMechanism[],
): OverlayFigure[] {
  const { options } = design.input;
  const { section } = options;
  const works = faceWorks(options);
  const overlay = (
    id: string,
    title: string,
    shown: boolean,
    own: readonly DrawnShape[],
    scale?: OverlayFigure['scale'],
  ): OverlayFigure[] => {
    const shapes = inSection(slopeFrame(options), own);
    return shapes.length === 0
      ? []
      : [
          {
            kind: 'overlay',
            id,
            title,
            section,
            shown,
            shapes,
            focus: focusOn(works, pointsOf(shapes)),
            ...(scale && { scale }),
          },
        ];
  };
  const isMain = ({ role }: NamedMechanism): boolean => role !== 'governing';
  return [
    ...worksFigures(works, section),
    ...forceMap(design, works),
    ...overlay('layout', 'Layout', true, [...layerShapes(schedule), ...zoneShapes(design)]),
    ...overlay('mechanisms', 'Mechanisms', true, mechanisms.filter(isMain).flatMap(mechanismShapes)),
    ...overlay(
      'exits',
      'The worst mechanism from each exit',
      false,
      [...layerLines(schedule), ...exitShapes(design)],
      { title: 'Utilisation', min: 1, max: 0 },
    ),
  ];
}

function layerLines(schedule: readonly ScheduledLayer[]): DrawnShape[] {
  return schedule.flatMap(({ placed }) =>
    partsOf(placed).map((part) => polyline('tendon', pointOn(part, 0), pointOn(part, part.length))),
  );
}

/** Each layer, with the length behind the Tmax surface marked, and its whole length at its end. */
function layerShapes(schedule: readonly ScheduledLayer[]): DrawnShape[] {
  let lastNoted = Infinity;
  const marks = schedule.flatMap(({ placed, inside, outside, face }): DrawnShape[] => {
    const tip = tipOf(placed);
    const { tail, length } = placed;
    const start =
      tail && inside > length
        ? [pointOn(tail, inside - length)]
        : [pointOn(placed, inside), ...(tail ? [pointOn(tail, 0)] : [])];
    const label = note('tendon', [tip[0] + face.height / 12, tip[1]], {
      value: inside + outside,
      quantity: 'length',
      bare: true,
    });
    const isNoted = lastNoted - tip[1] >= NOTES_APART * face.height;
    if (isNoted) lastNoted = tip[1];
    return [...(outside > 0 ? [polyline('support', ...start, tip)] : []), ...(isNoted ? [label] : [])];
  });
  return [...marks, ...layerLines(schedule)];
}

/** Line AB, LB and LT. */
function zoneShapes({ lower, input: { options } }: SlopeDesign): DrawnShape[] {
  if (!lower) return [];
  const [top, base] = [tipOf(lower.layers[0]!), tipOf(lower.layers.at(-1)!)];
  const gap = options.height / 10;
  const [under, over] = [Math.min(0, base[1]) - gap, lower.slope.groundAt(top[0]) + gap];
  const crest = runOf(options.height, options.angle);
  return [
    polyline('hidden', ...lower.layers.map(tipOf)),
    ...dimension([0, under], [base[0], under], gap / 6, [0, -gap / 2]),
    ...(top[0] > crest ? dimension([crest, over], [top[0], over], gap / 6, [0, gap / 2]) : []),
  ];
}

function mechanismShapes({
  role,
  title,
  surface,
  upper,
  lower,
  origin,
  force,
}: NamedMechanism): DrawnShape[] {
  const [, heel, entry] = surface as [Point, Point, Point];
  const value = { value: force, quantity: 'forcePerLength' } as const;
  const shapes = [
    ...(role === 'tMax'
      ? [polygon('sliding-mass', upper.outline), polygon('sliding-mass', lower.outline)]
      : []),
    polyline(role === 'tMax' ? 'critical' : role === 'tOb' ? 'alternative' : 'thrust', ...surface),
    polyline('construction', heel, upper.outline.at(-1)!),
    note(
      role === 'typed' ? 'thrust' : 'critical',
      between(heel, entry, role === 'typed' ? 0.6 : 0.92),
      ...(role === 'tOb' ? [title] : [role === 'typed' ? 'T = ' : `${title} = `, value]),
    ),
  ];
  return placeShapes(shapes, ([x, y]) => [origin[0] + x, origin[1] + y]);
}

function exitShapes(design: SlopeDesign): DrawnShape[] {
  return exitRows(design).map((row) => {
    const { surface } = wedgeForces(row.slope, row.mechanism);
    const points = surface.map(([x, y]): Point => [row.face.origin[0] + row.exit[0] + x, row.level + y]);
    return { ...polyline('alternative', ...points), value: Math.min(1, utilisationOf(row)) };
  });
}
