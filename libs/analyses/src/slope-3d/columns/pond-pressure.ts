import type { Site } from '../site/site.ts';
import type { Column, Mass } from './column.ts';
import type { Sounding } from './sounder.ts';

/**
 * Adds the pressure of standing water, normal to the top of a column. Its horizontal part ∫p·∇y dA is taken round
 * the column's edge by Green's theorem, which counts a vertical face within the column too.
 */
export function addPond(
  site: Site,
  mass: Mass,
  column: Column,
  outline: readonly Sounding[],
  corners: readonly Sounding[],
): void {
  let level = site.pondAt(column.east, column.north);
  const depth = level - column.ground;
  // At a shore or a face, the water stands beside the column's middle.
  for (let i = 0; i < corners.length && Number.isNaN(level); i++)
    level = site.pondAt(corners[i]!.east, corners[i]!.north);
  if (Number.isNaN(level)) return;

  const { pondUnitWeight } = site;
  if (depth > 0) mass.push(column, pondUnitWeight * depth * column.planArea, 0, 0, column.x, column.z, column.ground);
  for (let i = 0; i < outline.length; i++) {
    const from = outline[i]!;
    const to = outline[(i + 1) % outline.length]!;
    const a = Math.max(level - from.ground, 0);
    const b = Math.max(level - to.ground, 0);
    if (a + b === 0) continue;
    // The means along the side of d²/2 and d³/3, for a depth d that is linear along it.
    const thrust = (a * a + a * b + b * b) / 6;
    const moment = ((a + b) * (a * a + b * b)) / 12;
    const forceX = -pondUnitWeight * thrust * (to.z - from.z);
    const forceZ = pondUnitWeight * thrust * (to.x - from.x);
    mass.push(column, 0, forceX, forceZ, 0, 0, level - moment / thrust);
  }
}
