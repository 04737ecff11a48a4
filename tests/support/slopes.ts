import type { Result } from '@berm/analysis';
import { parseProject, planProject, runJob } from '@berm/project';

export type Points = readonly (readonly number[])[];

/** The parts of a project file that hold one section. */
export interface Slope {
  materials: Record<string, object>;
  section: Record<string, unknown>;
  project?: object;
}

export function soil(unitWeight: number, cohesion: number, frictionAngle: number, more: object = {}) {
  return { unitWeight, strength: { model: 'mohr-coulomb', cohesion, frictionAngle }, ...more };
}

export function clay(unitWeight: number, su: number, more: object = {}) {
  return { unitWeight, strength: { model: 'undrained', su }, ...more };
}

/** Points from a run of coordinates: `line(0, 0, 20, 10)`. */
export function line(...coordinates: number[]): number[][] {
  return Array.from({ length: coordinates.length / 2 }, (_, i) => coordinates.slice(2 * i, 2 * i + 2));
}

/** One soil from the ground down to a level. */
export function uniformSlope(ground: Points, base: number, material: object, section: object = {}): Slope {
  const polygon = [...ground, [ground.at(-1)[0], base], [ground[0][0], base]];
  return {
    materials: { soil: material },
    section: { regions: { soil: { material: 'soil', polygon } }, ...section },
  };
}

export function withSection(slope: Slope, section: object): Slope {
  return { ...slope, section: { ...slope.section, ...section } };
}

export function circle(x: number, y: number, radius: number, more: object = {}) {
  return { kind: 'circle', center: [x, y], radius, ...more };
}

export function circleThrough(x: number, y: number, [px, py]: readonly number[], more: object = {}) {
  return circle(x, y, Math.hypot(px - x, py - y), more);
}

export function polyline(...coordinates: number[]) {
  return { kind: 'polyline', points: line(...coordinates) };
}

export function projectOf({ materials, section, project }: Slope, analysis: object) {
  const analyses = { main: { kind: 'slope', section: 'main', ...analysis } };
  return { format: 1, ...project, materials, sections: { main: section }, analyses };
}

export function solveFile(file: object, analysisId = 'main'): Result {
  const planned = planProject(parseProject(file)).get(analysisId);
  return 'job' in planned ? runJob(planned.job) : planned.result;
}

export function solve(slope: Slope, analysis: object): Result {
  return solveFile(projectOf(slope, analysis));
}

/** The values of a result, which must have been solved. */
export function valuesOf(result: Result) {
  if (result.status !== 'solved') throw new Error(result.messages.map(({ text }) => text).join('\n'));
  return result.values;
}

export function factor(slope: Slope, analysis: object): number {
  return valuesOf(solve(slope, analysis)).factorOfSafety;
}

export function codesOf(result: Result): string[] {
  return result.messages.map(({ code }) => code);
}

/** The rows of one of a result's tables, keyed by column. */
export function rowsOf(result: Result, tableId: string) {
  const { columns, rows } = result.tables.find(({ id }) => id === tableId);
  return rows.map((row) => Object.fromEntries(columns.map(({ id }, i) => [id, row[i] as number])));
}

/** A 2:1 slope 10 m high, and a deep circle through it. Many features are tried on this. */
export const BASE_GROUND = line(-30, 0, 0, 0, 20, 10, 60, 10);
export const BASE_SOIL = soil(19, 10, 25);
export const BASE_SLOPE = uniformSlope(BASE_GROUND, -20, BASE_SOIL);
export const BASE_CIRCLE = circle(6, 22, 24);
