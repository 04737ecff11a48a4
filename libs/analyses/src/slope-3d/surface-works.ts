import type { FieldChange, Works } from '@berm/analysis';
import { polyline, type Shape } from '@berm/drawing';
import { evenlySpaced } from '@berm/numerics';
import type { PlanLoad, Slope3dDefinition } from './schema/slope-3d-schema.ts';

type Turn = (x: number) => number;

const ARC_POINTS = 61;

/** What an analysis by columns places in its section: a given surface, the ranges of a search, and loads in plan. */
export function surfaceWorks({ surface, planLoads }: Slope3dDefinition): Works {
  return {
    title: 'Given surface',
    outline: [],
    shapes: profileOf(surface),
    dimensions: [],
    grips: [],
    shift: () => [],
    mirror: (turn) => [
      ...within(['surface'], mirroredSurface(surface, turn)),
      ...Object.entries(planLoads).flatMap(([id, load]) =>
        within(['planLoads', id], mirroredLoad(load, turn)),
      ),
    ],
  };
}

/** The lower half of a given surface that lies along the section, which shows why one misses the ground. */
function profileOf(surface: Slope3dDefinition['surface']): Shape[] {
  if (surface.kind === 'search') return [];
  if (surface.kind !== 'sphere' && (surface.bearing ?? 90) % 180 !== 90) return [];
  const { east, level, radius } = surface;
  const radiusUp = surface.kind === 'ellipsoid' ? (surface.radiusUp ?? radius) : radius;
  const angles = evenlySpaced(0, Math.PI, ARC_POINTS);
  return [
    polyline(
      'hidden',
      ...angles.map(
        (angle) => [east + radius * Math.cos(angle), level - radiusUp * Math.sin(angle)] as const,
      ),
    ),
  ];
}

function mirroredSurface(surface: Slope3dDefinition['surface'], turn: Turn): object {
  if (surface.kind === 'search')
    return { entry: surface.entry?.map(turn).reverse(), exit: surface.exit?.map(turn).reverse() };
  const bearing = surface.kind === 'sphere' ? undefined : surface.bearing;
  return { east: turn(surface.east), bearing: bearing ? 360 - bearing : undefined };
}

function mirroredLoad(load: PlanLoad, turn: Turn): object {
  return load.kind === 'force'
    ? { east: turn(load.east), eastward: load.eastward ? -load.eastward : undefined }
    : { outline: load.outline.map(([east, north]) => [turn(east!), north]) };
}

function within(owner: readonly string[], fields: object): FieldChange[] {
  return Object.entries(fields).flatMap(([key, value]: [string, unknown]) =>
    value === undefined ? [] : { path: [...owner, key], value },
  );
}
