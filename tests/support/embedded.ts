import type { Result } from '@berm/analysis';
import { type Points, soil, solveFile, valuesOf } from './slopes.ts';
import { REACH, rowsOf } from './walls.ts';

/** The head is at the origin, and the ground is level with it until it is dug. */
export interface Embedded {
  /** From the top down, each with the depth of its underside. The last reaches the bottom of the section. */
  layers: [material: object, bottom?: number][];
  /** The fields of the analysis. It is unfactored, smooth and without overall stability unless they say otherwise. */
  analysis: Record<string, any>;
  /** The depth of a level water table. */
  water?: number;
  /** The ground behind, as distances from the head and heights above it. */
  behind?: Points;
  section?: Record<string, any>;
  project?: object;
}

export const SAND = soil(18, 0, 30);
export const LIMIT = { kind: 'limit-equilibrium' };

export function embeddedProject({
  layers,
  analysis,
  water,
  behind = [[REACH, 0]],
  section,
  project,
}: Embedded) {
  const level = (depth: number) => [-REACH, REACH].map((x) => [x, -depth]);
  const regions = layers.map(([, bottom = 70], index) => {
    const top = index === 0 ? [[-REACH, 0], [0, 0], ...behind] : level(layers[index - 1][1]);
    return [`layer-${index}`, { material: `soil-${index}`, polygon: [...top, ...level(bottom).reverse()] }];
  });
  const waterTable = water === undefined ? undefined : { points: level(water) };
  const usual = {
    designCode: { kind: 'none' },
    pressure: { theory: 'rankine' },
    overall: { enabled: false },
  };
  return {
    format: 1,
    ...project,
    materials: Object.fromEntries(layers.map(([material], index) => [`soil-${index}`, material])),
    sections: { main: { regions: Object.fromEntries(regions), waterTable, ...section } },
    analyses: { main: { kind: 'embedded-wall', section: 'main', at: [0, 0], ...usual, ...analysis } },
  };
}

export function solveEmbedded(wall: Embedded, analysis: object = {}): Result {
  return solveFile(
    JSON.parse(JSON.stringify(embeddedProject({ ...wall, analysis: { ...wall.analysis, ...analysis } }))),
  );
}

/** It throws unless the wall is solved. */
export function solved(wall: Embedded, analysis: object = {}): Result {
  const result = solveEmbedded(wall, analysis);
  valuesOf(result);
  return result;
}

export function ofStiffness(bending: number) {
  return { kind: 'generic', youngsModulus: 1e7, inertia: bending / 1e7 };
}

export function springs(modulus: number, more: object = {}) {
  return { kind: 'springs', springs: { kind: 'given', modulus }, ...more };
}

/** A level anchor in every metre, so that its forces are those on a metre of wall. */
export function tie(depth: number, more: object = {}) {
  return { kind: 'anchor', depth, inclination: 0, spacing: 1, ...more };
}

/** Stages with ids, in the order given. */
export function inOrder(...stages: object[]) {
  return Object.fromEntries(
    stages.map((stage, index) => [`stage-${index + 1}`, { order: index + 1, ...stage }]),
  );
}

/** A line of a chart, read at a depth. */
export function chartAt({ figures }: Result, id: string, title: string, depth: number): number {
  const { series }: any = figures.find((figure) => figure.id === id);
  const { points } = series.find((each) => each.title === title);
  const next = Math.max(
    1,
    points.findIndex(([x]) => x >= depth),
  );
  const [[x0, y0], [x1, y1]] = [points[next - 1], points[next]];
  return y0 + ((y1 - y0) * (depth - x0)) / (x1 - x0);
}

/** The design force in a row in a stage, level and per metre. Rows count from the top. */
export function supportForce(result: Result, depth: number, stage: number): number | undefined {
  return rowsOf(result, 'support-forces').find((row) => row.depth === depth && row.stage === stage)?.design;
}
