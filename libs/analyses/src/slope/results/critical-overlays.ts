import type { OverlayFigure, Point, Shape } from '@berm/drawing';
import type { SliceEngine } from '../engine/slice-engine.ts';
import { takesMomentsOnly } from '../schema/method-names.ts';
import type { SupportForce } from '../supports/support-forces.ts';
import { drawnPoint } from './figure-points.ts';
import type { SolvedSurface } from './solved-surface.ts';
import { limitOf } from './support-table.ts';
import { factorOf } from './verdict.ts';

/** A centre farther than this many spans from the mass is not drawn: the arc is all but a plane. */
const FARTHEST_CENTRE = 4;

/** The critical surface, and what acts on it. */
export function criticalOverlays(surface: SolvedSurface): OverlayFigure[] {
  const { engine } = surface;
  const overlay = (id: string, title: string, shown: boolean, shapes: Shape[]): OverlayFigure[] =>
    shapes.length === 0
      ? []
      : [{ kind: 'overlay', id, title, section: engine.section.ground.sectionId, shown, shapes }];
  return [
    ...overlay('critical', 'Critical surface', true, criticalShapes(surface)),
    ...overlay('centre', 'Centre of moments', true, centreShapes(engine)),
    ...overlay(
      'support-forces',
      'Mobilised bond',
      true,
      engine.supports.flatMap((force) => supportShapes(engine, force)),
    ),
    ...overlay('thrust-line', 'Thrust line', false, thrustShapes(surface)),
  ];
}

function criticalShapes({ engine, trial }: SolvedSurface): Shape[] {
  const { slices, crack, options } = engine;
  const { compiled, groundLine } = engine.section;
  const { count, x, y } = slices;
  const at = (px: number, py: number): Point => drawnPoint(compiled.frame, px, py);
  const [left, right, foot] = [x[0]!, x[count]!, y[count]!];
  const line = Array.from({ length: count + 1 }, (_, i) => at(x[i]!, y[i]!));
  if (crack.height > 0) line.push(at(right, foot + crack.height));

  const [exit, entry] = [
    groundLine.distanceTo(left, y[0]!),
    groundLine.distanceTo(right, foot + crack.height),
  ];
  const top: Point[] = [];
  for (let i = groundLine.x.length - 1; i >= 0; i--) {
    const distance = groundLine.distance[i]!;
    if (distance > exit && distance < entry) top.push(at(groundLine.x[i]!, groundLine.y[i]!));
  }
  const label = `${options.loadFactor ? 'μ' : 'F'} = ${factorOf(trial.score).toFixed(3)}`;
  const middle = (left + right) / 2;
  const isWet = crack.height > 0 && crack.waterLevel > foot;
  const water = [at(right, foot), at(right, Math.min(crack.waterLevel, foot + crack.height))];
  return [
    { shape: 'polygon', role: 'sliding-mass', points: [...line, ...top] },
    { shape: 'polyline', role: 'critical', points: line, tip: label },
    ...(isWet
      ? [{ shape: 'polyline', role: 'water', points: water, tip: 'Water in the crack' } as const]
      : []),
    { shape: 'marker', role: 'critical', at: at(middle, trial.surface.levelAt(middle)), label },
  ];
}

function centreShapes({ slices, section, options }: SliceEngine): Shape[] {
  const { count, x, y, axisX, axisY } = slices;
  const isNear = Math.hypot(axisX - x[0]!, axisY - y[0]!) < FARTHEST_CENTRE * slices.span;
  if (!isNear || !(slices.isCircle || takesMomentsOnly(options.method))) return [];
  const { frame } = section.compiled;
  const centre = drawnPoint(frame, axisX, axisY);
  const points = [drawnPoint(frame, x[0]!, y[0]!), centre, drawnPoint(frame, x[count]!, y[count]!)];
  return [
    { shape: 'polyline', role: 'construction', points },
    { shape: 'marker', role: 'construction', at: centre },
  ];
}

function supportShapes({ section }: SliceEngine, force: SupportForce): Shape[] {
  const { element, slice, distance, tension, shear, isTipHeld } = force;
  if (slice < 0 || tension + shear === 0) return [];
  const along = (length: number): Point =>
    drawnPoint(
      section.compiled.frame,
      element.headX + length * element.alongX,
      element.headY + length * element.alongY,
    );
  const points = element.mobilisedBond(distance, tension, isTipHeld).map(along);
  return [
    { shape: 'polyline', role: 'support', points, tip: `Limited by: ${limitOf(force).toLowerCase()}` },
    { shape: 'marker', role: 'support', at: along(distance) },
  ];
}

/** It is broken wherever it is undefined, or runs far outside the mass. */
function thrustShapes({ engine, sides }: SolvedSurface): Shape[] {
  const { depth } = engine.slices;
  const pieces: Point[][] = [[]];
  for (const { x, y, height, thrustHeight } of sides) {
    const isDrawn = thrustHeight > -depth && thrustHeight < height + depth;
    if (isDrawn) pieces.at(-1)!.push(drawnPoint(engine.section.compiled.frame, x, y + thrustHeight));
    else pieces.push([]);
  }
  return pieces
    .filter((points) => points.length > 1)
    .map((points) => ({ shape: 'polyline', role: 'thrust', points }));
}
