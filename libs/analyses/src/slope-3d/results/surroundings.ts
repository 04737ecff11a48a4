import {
  type Box,
  type DetailFigure,
  type Point,
  type SpacePoint,
  type Terrain,
  terrainLines,
} from '@berm/drawing';
import { DEGREE, roundTo } from '@berm/numerics';
import type { Mass } from '../columns/column.ts';
import { toPlan } from '../columns/ellipsoid.ts';
import { PlanGrid } from '../columns/plan-grid.ts';
import { Sounder } from '../columns/sounder.ts';
import { azimuthOf } from './column-tables.ts';
import type { SolvedRun } from './verdict.ts';

const CELLS = 56;
/** The ground is shown this share of the slide's greater side beyond it. */
const MARGIN = 0.3;
/** The first view is this far round from straight up the slide, and this high. Degrees. */
const FIRST_VIEW = { aside: 35, elevation: 28 };

/** The decimals that lengths need, in a drawing of a slide. */
export function decimalsOf({ extent }: Mass): number {
  return Math.max(0, Math.ceil(3.3 - Math.log10(extent.right - extent.left)));
}

export function withMargin({ left, right, bottom, top }: Box): Box {
  const margin = MARGIN * Math.max(right - left, top - bottom);
  return { left: left - margin, right: right + margin, bottom: bottom - margin / 2, top: top + margin / 2 };
}

/** Whether a place, in x and z, is near enough to belong to a mass and not to another of the same ellipsoid. */
export function isNear({ extent }: Mass, x: number, z: number): boolean {
  return x >= extent.left && x <= extent.right && z >= extent.bottom && z <= extent.top;
}

/** The ground round the critical slide, with the slide in it. */
export function terrainFigure({ solver: { site, meter }, critical }: SolvedRun): DetailFigure {
  const { mass } = critical;
  const { shape, extent } = mass;
  const box = withMargin(extent);
  const { nodes } = new PlanGrid(new Sounder(site, shape), box, CELLS, CELLS, meter);
  const decimals = decimalsOf(mass);
  const middle = mass.columns.reduce((a, b) => (b.ground - b.base > a.ground - a.base ? b : a));
  const [first, centre] = [
    nodes[0]!,
    toPlan(shape, [(box.left + box.right) / 2, (box.bottom + box.top) / 2]),
  ];
  const stepTo = ({ east, north }: typeof first): Point => [east - first.east, north - first.north];

  const azimuth = azimuthOf(critical);
  const reach = (extent.right - extent.left) / 4;
  const heading: Point = [Math.sin(azimuth * DEGREE), Math.cos(azimuth * DEGREE)];
  const above = (share: number): SpacePoint => {
    const [east, north] = [centre[0] + share * reach * heading[0], centre[1] + share * reach * heading[1]];
    return [
      east - centre[0],
      north - centre[1],
      (site.groundAt(east, north) - middle.ground || 0) + reach / 4,
    ];
  };
  const terrain: Terrain = {
    kind: 'terrain',
    view: { bearing: Math.round(azimuth + FIRST_VIEW.aside) % 360, elevation: FIRST_VIEW.elevation },
    first: [first.east - centre[0], first.north - centre[1]],
    step: stepTo(nodes[1]!),
    rowStep: stepTo(nodes[CELLS + 1]!),
    columns: CELLS + 1,
    levels: nodes.map(({ ground }) =>
      Number.isNaN(ground) ? null : roundTo(ground - middle.ground, decimals) + 0,
    ),
    depths: nodes.map(({ x, z, ground, base, clearance }) => {
      // Far from the rim any negative number will do, and a short one is cheaper to send.
      if (clearance < -mass.depth / 2) return -Math.ceil(mass.depth / 2);
      const depth = clearance <= 0 ? clearance : isNear(mass, x, z) ? ground - base : 0;
      return roundTo(depth, decimals) + 0;
    }),
    arrow: [above(-1), above(1)],
  };
  return {
    kind: 'detail',
    id: 'view',
    title: 'The slide in 3D',
    isUnscaled: true,
    solid: terrain,
    shapes: terrainLines(terrain),
  };
}
