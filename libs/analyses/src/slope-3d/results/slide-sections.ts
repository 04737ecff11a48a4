import {
  type DrawnShape,
  type Figure,
  note,
  type Point,
  polygon,
  polyline,
  type ShapeRole,
} from '@berm/drawing';
import { evenlySpaced, roundTo } from '@berm/numerics';
import { Sounder, type Sounding } from '../columns/sounder.ts';
import { centralOffset } from './comparisons.ts';
import { stretches, thinned } from './contour-rings.ts';
import { decimalsOf, isNear } from './surroundings.ts';
import type { SolvedRun } from './verdict.ts';

const SAMPLES = 240;
/** The ground is drawn this share of the slide beyond each end, and strata this share of its depth below it. */
const BEYOND = 0.2;
const BELOW = 0.5;

/** Sections along and across the critical slide. The one along it is drawn over an extruded section too. */
export function slideSections(run: SolvedRun, centralFactor: number | undefined): Figure[] {
  const { mass, factor } = run.critical;
  const { extent, columns, shape } = mass;
  const { site, input } = run.solver;
  const sounder = new Sounder(site, shape);
  const offset = centralOffset(mass);
  const deepest = columns.reduce((a, b) => (b.ground - b.base > a.ground - a.base ? b : a));
  const along = stations(extent.left, extent.right).map((x) => sounder.at(x, offset));
  const across = stations(extent.bottom, extent.top).map((z) => sounder.at(deepest.x, z));
  // As a section is drawn, east is to the right.
  const facing = Math.cos(shape.turn) >= 0 ? 1 : -1;
  const beside = centralFactor === undefined ? '' : `, where F is ${centralFactor.toFixed(3)} in 2D`;
  const details: Figure[] = [
    {
      kind: 'detail',
      id: 'along',
      title: `Section along the slide${beside}`,
      shapes: sectionShapes(run, along, ({ x }) => facing * x),
    },
    {
      kind: 'detail',
      id: 'across',
      title: 'Section across the slide, looking up it',
      shapes: sectionShapes(run, across, ({ z }) => -z),
    },
  ];
  const { section } = input.options;
  if (section === undefined) return details;
  const slip = slipShapes(run, along, ({ east }) => site.origin[0] + east);
  const lowest = columns.reduce((a, b) => (b.base < a.base ? b : a));
  const label: DrawnShape = {
    shape: 'marker',
    role: 'critical',
    at: [site.origin[0] + lowest.east, site.origin[2] + lowest.base],
    label: `F = ${factor.toFixed(3)}`,
  };
  return [
    ...details,
    {
      kind: 'overlay',
      id: 'critical',
      title: 'Central section of the slide',
      section,
      shown: true,
      shapes: [...slip, label],
    },
  ];
}

/** The ends of the slide are among them, just inside it. */
function stations(from: number, to: number): number[] {
  const [margin, inset] = [BEYOND * (to - from), 1e-6 * (to - from)];
  return [...evenlySpaced(from - margin, to + margin, SAMPLES), from + inset, to - inset].sort(
    (a, b) => a - b,
  );
}

type Abscissa = (spot: Sounding) => number;

/** The stretches of a level along some soundings, where it is a number. */
function traced(
  { solver, critical }: SolvedRun,
  spots: readonly Sounding[],
  xOf: Abscissa,
  levelOf: (spot: Sounding) => number,
): Point[][] {
  const decimals = decimalsOf(critical.mass) + 1;
  const points = spots.map((spot): Point | undefined => {
    const level = solver.site.origin[2] + levelOf(spot);
    return Number.isFinite(level)
      ? [roundTo(xOf(spot), decimals) + 0, roundTo(level, decimals) + 0]
      : undefined;
  });
  return stretches(points).map((line) => thinned(line, 10 ** (1 - decimals)));
}

function slipShapes(run: SolvedRun, spots: readonly Sounding[], xOf: Abscissa): DrawnShape[] {
  const isIn = (spot: Sounding): boolean =>
    spot.clearance > -1e-3 && isNear(run.critical.mass, spot.x, spot.z);
  const tops = traced(run, spots, xOf, (spot) => (isIn(spot) ? spot.ground : NaN));
  return traced(run, spots, xOf, (spot) => (isIn(spot) ? spot.base : NaN)).flatMap((base, place) => [
    polygon('sliding-mass', [...base, ...tops[place]!.toReversed()]),
    polyline('critical', ...base),
  ]);
}

function sectionShapes(run: SolvedRun, all: readonly Sounding[], xOf: Abscissa): DrawnShape[] {
  const { site } = run.solver;
  const { columns, depth } = run.critical.mass;
  const spots = all.filter(({ ground }) => !Number.isNaN(ground));
  const lowest = columns.reduce((least, { base }) => Math.min(least, base), Infinity) - BELOW * depth;
  const lines = (role: ShapeRole, levelOf: (spot: Sounding) => number): DrawnShape[] =>
    traced(run, spots, xOf, levelOf).map((points) => polyline(role, ...points));
  const buried = (level: number, { ground }: Sounding): number =>
    level > lowest && level < ground ? level : NaN;
  const ends = [spots[0], spots.at(-1)].flatMap((spot) => {
    if (!spot) return [];
    const level = site.origin[2] + spot.ground;
    return note('dimension', [xOf(spot), level + 0.25 * depth], {
      value: roundTo(level, 2),
      quantity: 'length',
    });
  });
  return [
    ...site.layerBottoms.flatMap((guide) =>
      lines('dimension', (spot) => buried(guide.levelAt(spot.east, spot.north), spot)),
    ),
    ...site.weakSurfaces.flatMap((guide) =>
      lines('hidden', (spot) => buried(guide.levelAt(spot.east, spot.north), spot)),
    ),
    ...lines('water', ({ east, north }) =>
      site.waterAt(east, north) > lowest ? site.waterAt(east, north) : NaN,
    ),
    ...lines('ground', ({ ground }) => ground),
    ...slipShapes(run, spots, xOf),
    ...ends,
  ];
}
