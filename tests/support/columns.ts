import { BASE_SOIL, type Slope, solveFile, valuesOf } from './slopes.ts';

export type Height = (east: number, north: number) => number;

export function sphere(east: number, level: number, radius: number, more: object = {}) {
  return { kind: 'sphere', east, level, radius, ...more };
}

export function ellipsoid(
  east: number,
  level: number,
  radius: number,
  radiusAcross: number,
  more: object = {},
) {
  return { ...sphere(east, level, radius), kind: 'ellipsoid', radiusAcross, ...more };
}

export function cylinder(east: number, level: number, radius: number, more: object = {}) {
  return { ...sphere(east, level, radius), kind: 'cylinder', length: 10, ...more };
}

/** A project with one analysis by columns, of an extruded section. */
export function extruded({ materials, section, project }: Slope, analysis: object) {
  const analyses = { main: { kind: 'slope-3d', section: 'main', ...analysis } };
  return { format: 1, ...project, materials, sections: { main: section }, analyses };
}

/** A project with one analysis by columns, of surveyed ground whose top soil is `soil`. */
export function surveyed(survey: object, analysis: object, materials: object = { soil: BASE_SOIL }) {
  const main = { kind: 'slope-3d', survey: { material: 'soil', ...survey }, ...analysis };
  return { format: 1, materials, analyses: { main } };
}

export function valuesIn(file: object) {
  return valuesOf(solveFile(file));
}

/** Points of a surface at every crossing of some eastings and northings. */
export function spotsOf(height: Height, eastings: number[], northings: number[]): number[][] {
  return eastings.flatMap((east) => northings.map((north) => [east, north, height(east, north)]));
}

/** Turns rows that begin with east and north clockwise about the origin, by degrees, and then moves them. */
export function turnedInPlan(rows: number[][], degrees: number, [de, dn, up] = [0, 0, 0]): number[][] {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  return rows.map(([east, north, ...rest]) => [
    de + east * cos + north * sin,
    dn + north * cos - east * sin,
    ...rest.map((level) => level + up),
  ]);
}

/** The 2:1 slope, 10 m high, of `BASE_SLOPE`, as points. */
export const BASE_SPOTS = spotsOf(
  (east) => Math.min(10, Math.max(0, east / 2)),
  [-30, 0, 20, 60],
  [-60, 0, 60],
);

/** From one bearing to another, between −180° and 180°. */
export function swing(from: number, to: number): number {
  return ((((to - from + 180) % 360) + 360) % 360) - 180;
}
