import type { SlopeCombination } from '@berm/codes';
import { boxOf, clipPolygon, type Point, sidesOf, signedArea } from '@berm/drawing';
import { entityOf, sortedEntries } from '@berm/fields';
import { groundLevel, levelAt, type Load, surfaceLoad } from '@berm/ground';
import type { PlanLoad } from '../schema/slope-3d-schema.ts';
import { ExtrudedSite } from '../site/extruded-site.ts';
import type { Site } from '../site/site.ts';
import type { Slope3dInput } from '../slope-3d-input.ts';
import type { Column, Mass } from './column.ts';
import { fromPlan } from './ellipsoid.ts';

/** The part of a load that one column carries, unfactored. */
interface Share {
  readonly column: Column;
  readonly down: number;
  readonly eastward: number;
  readonly northward: number;
  /** Where it acts: x and z, its level, and the level of its centre of mass. */
  readonly at: Point;
  readonly level: number;
  readonly massLevel: number;
}

type Spreader = (mass: Mass) => Share[];

/** A line load this close to the side of a column belongs to the one on its east. Metres. */
const AT_SIDE = 1e-9;

/**
 * Gives the function that puts a section's loads, and those in plan, on a mass under one combination.
 * A load is unfavourable when, taken whole, it acts with the movement.
 */
export function columnLoads(
  { ground, options }: Slope3dInput,
  site: Site,
  combination: SlopeCombination,
): (mass: Mass) => void {
  const extruded = site instanceof ExtrudedSite ? sortedEntries(ground.section.loads) : [];
  const loads = [
    ...extruded.map(([, load]) => ({ ...load, spread: sectionSpreader(load, site as ExtrudedSite) })),
    ...sortedEntries(options.planLoads).map(([, load]) => ({ ...load, spread: planSpreader(load, site) })),
  ];
  return (mass) => {
    const [cos, sin] = [Math.cos(mass.shape.turn), Math.sin(mass.shape.turn)];
    for (const { loadCase, inertia, spread } of loads) {
      const factors =
        loadCase === undefined ? combination.permanent : entityOf(combination.loadCases, loadCase);
      if (!factors || (factors.unfavourable === 0 && factors.favourable === 0)) continue;
      const [kh, kv] = inertia ? [combination.kh, combination.kv] : [0, 0];
      const shares = spread(mass);
      let driving = 0;
      for (const { column, down, eastward, northward } of shares) {
        const along = down * ((1 + kv) * column.slopeX + kh) - eastward * cos - northward * sin;
        driving += along / Math.sqrt(1 + column.slopeX ** 2);
      }
      const factor = driving > 0 ? factors.unfavourable : factors.favourable;
      for (const { column, down, eastward, northward, at, level, massLevel } of shares) {
        const forceX = factor * (eastward * cos + northward * sin);
        const forceZ = factor * (northward * cos - eastward * sin);
        mass.push(column, factor * (1 + kv) * down, forceX, forceZ, at[0], at[1], level);
        mass.shake(column, factor * kh * down, massLevel);
      }
    }
  };
}

/** A load of the section runs without end to the north and south. */
function sectionSpreader(load: Load, site: ExtrudedSite): Spreader {
  const { section } = site;
  if (load.kind === 'point') {
    const [east, level] = section.frame.local(load.at);
    return (mass) =>
      sharesAcross(mass, east + AT_SIDE, east + AT_SIDE, (column, _from, _to, length, at) => {
        const base = column.base + column.slopeX * (at[0] - column.x) + column.slopeZ * (at[1] - column.z);
        // One that acts on the ground is in the mass wherever there is a column, however thin.
        if (level < Math.min(base, site.groundAt(east)) - 1e-3) return undefined;
        const [down, eastward] = [load.vertical * length, load.horizontal * length];
        return { column, down, eastward, northward: 0, at, level, massLevel: level };
      });
  }
  const spread = surfaceLoad(load, section.frame);
  const heightPerPressure = load.kind === 'fill' ? 0.5 / load.unitWeight : 0;
  const tractions = Array.from({ length: section.stripCount }, (_, strip) => {
    const left = section.x[strip]!;
    const top = {
      y: groundLevel(section, strip, left),
      slope: section.cells.top.slope[section.firstCell[strip]!]!,
    };
    return spread.tractionOn(left, section.x[strip + 1]!, top);
  });
  return (mass) =>
    sharesAcross(mass, spread.left, spread.right, (column, from, to, length, at) => {
      const east = (from + to) / 2;
      const strip = site.stripAt(east);
      const { vertical, horizontal } = tractions[strip]!;
      const [dx, area] = [east - section.x[strip]!, (to - from) * length];
      const pressure = levelAt(vertical, dx);
      const level = groundLevel(section, strip, east);
      const [down, eastward] = [pressure * area, levelAt(horizontal, dx) * area];
      return {
        column,
        down,
        eastward,
        northward: 0,
        at,
        level,
        massLevel: level + pressure * heightPerPressure,
      };
    });
}

/** Visits the columns that meet a range of east, with the part that they share and their mean length to the north. */
function sharesAcross(
  { columns, shape }: Mass,
  west: number,
  east: number,
  shareOf: (column: Column, from: number, to: number, length: number, at: Point) => Share | undefined,
): Share[] {
  const [cos, sin] = [Math.cos(shape.turn), shape.isPlane ? 0 : Math.sin(shape.turn)];
  const shares: Share[] = [];
  for (const column of columns) {
    const { left, right, bottom, top } = column;
    const middle = shape.east + ((left + right) * cos - (bottom + top) * sin) / 2;
    const half = (Math.abs((right - left) * cos) + Math.abs((top - bottom) * sin)) / 2;
    const from = Math.max(west, middle - half);
    const to = Math.min(east, middle + half);
    if (from > to || half === 0) continue;
    const shift = to - from > 1.999 * half ? 0 : (from + to) / 2 - column.east;
    const share = shareOf(column, from, to, column.planArea / (2 * half), [
      column.x + shift * cos,
      column.z - shift * sin,
    ]);
    if (share) shares.push(share);
  }
  return shares;
}

function planSpreader(load: PlanLoad, site: Site): Spreader {
  const local = (east: number, north: number): Point => [east - site.origin[0], north - site.origin[1]];
  if (load.kind === 'force') {
    const place = local(load.east, load.north);
    const level = site.groundAt(...place);
    return ({ shape, columns }) => {
      const at = fromPlan(shape, place);
      const holds = ({ left, right, bottom, top }: Column): boolean =>
        at[0] >= left - AT_SIDE &&
        at[0] <= right + AT_SIDE &&
        at[1] >= bottom - AT_SIDE &&
        at[1] <= top + AT_SIDE;
      const under = shape.isPlane || Number.isNaN(level) ? [] : columns.filter(holds);
      return under.map((column) => ({
        column,
        down: load.vertical / under.length,
        eastward: load.eastward / under.length,
        northward: load.northward / under.length,
        at,
        level,
        massLevel: level,
      }));
    };
  }
  const corners = load.outline.map(([east, north]) => local(east!, north!));
  return ({ shape, columns }) => {
    const outline = corners.map((corner) => fromPlan(shape, corner));
    const box = boxOf(outline)!;
    const shares: Share[] = [];
    for (const column of columns) {
      const { left, right, bottom, top, ground: level } = column;
      if (left >= box.right || right <= box.left || bottom >= box.top || top <= box.bottom) continue;
      const covered = clipPolygon(outline, ...sidesOf(column));
      if (covered.length < 3) continue;
      const share = Math.abs(signedArea(covered)) / ((right - left) * (top - bottom));
      const part = boxOf(covered)!;
      const at: Point = [
        column.x + (part.left + part.right - left - right) / 2,
        column.z + (part.bottom + part.top - bottom - top) / 2,
      ];
      const down = load.pressure * share * column.planArea;
      shares.push({ column, down, eastward: 0, northward: 0, at, level, massLevel: level });
    }
    return shares;
  };
}
