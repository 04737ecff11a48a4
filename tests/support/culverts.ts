import type { Result } from '@berm/analysis';
import { parseProject, planProject } from '@berm/project';
import { prepareCulvert } from '../../libs/analyses/src/culvert/prepare-culvert.ts';
import { soil, solveFile, valuesOf } from './slopes.ts';
import { rowsOf } from './walls.ts';

/** The middle of the underside is at the origin. */
export interface Culvert {
  analysis: Record<string, any>;
  /** The level of the ground, or its line from left to right. */
  ground: number | number[][];
  /** From the top down, each with the level of its underside. */
  layers?: [material: object, bottom?: number][];
  water?: number;
  loads?: Record<string, object>;
  project?: object;
}

export const REACH = 60;
export const SAND = soil(18, 0, 30, { saturatedUnitWeight: 20 });
export const BOX = { kind: 'box', width: 5, height: 3, roof: 0.3, leftWall: 0.3, rightWall: 0.3, base: 0.3 };
export const ELASTIC = { kind: 'generic', modulus: 30e6, compression: 1e5 };

/** Outer 5 m by 3 m under 3 m of sand, unfactored and loaded on its centre lines. */
export const STANDARD_BOX: Culvert = {
  ground: 6,
  analysis: {
    shape: BOX,
    material: ELASTIC,
    earth: { sides: 'at-rest' },
    foundation: { modulus: 50e3 },
    loadedOn: 'centre-lines',
  },
};

export function culvertProject({ analysis, ground, layers = [[SAND]], water, loads, project }: Culvert) {
  const level = (y: number) => [-REACH, REACH].map((x) => [x, y]);
  const regions = layers.map(([, bottom = -30], index) => {
    const top = index > 0 ? level(layers[index - 1][1]) : typeof ground === 'number' ? level(ground) : ground;
    return [`layer-${index}`, { material: `soil-${index}`, polygon: [...top, ...level(bottom).reverse()] }];
  });
  const file = {
    format: 1,
    ...project,
    materials: Object.fromEntries(layers.map(([material], index) => [`soil-${index}`, material])),
    sections: {
      main: {
        regions: Object.fromEntries(regions),
        loads,
        waterTable: water === undefined ? undefined : { points: level(water) },
      },
    },
    analyses: { main: { kind: 'culvert', section: 'main', at: [0, 0], ...analysis } },
  };
  return JSON.parse(JSON.stringify(file));
}

export function solveCulvert(culvert: Culvert): Result {
  return solveFile(culvertProject(culvert));
}

/** The frame and its cases, for what a result does not hold. There is none for a culvert that is refused. */
export function prepared(culvert: Culvert) {
  const { job }: any = planProject(parseProject(culvertProject(culvert))).get('main');
  return prepareCulvert(job.input).culvert;
}

/** It throws unless the culvert is solved. */
export function solvedCulvert(culvert: Culvert): Result {
  const result = solveCulvert(culvert);
  valuesOf(result);
  return result;
}

export function changed(culvert: Culvert, analysis: object, rest: Partial<Culvert> = {}): Culvert {
  return { ...culvert, ...rest, analysis: { ...culvert.analysis, ...analysis } };
}

/** The row of the table of forces that is nearest a share of the way along a member. */
export function forcesIn(result: Result, member: string, share: number) {
  const rows = rowsOf(result, 'forces').filter((row) => row.member === member);
  const gap = (row) => Math.abs(row.position - share * rows.at(-1).position);
  return rows.reduce((best, row) => (gap(row) < gap(best) ? row : best));
}

export function extremeIn(result: Result, member: string, extreme: string) {
  return rowsOf(result, 'envelope-ultimate').find((row) => row.member === member && row.extreme === extreme);
}

export function codesOf({ messages }: Result, severity?: string): string[] {
  return messages.filter((message) => !severity || message.severity === severity).map(({ code }) => code);
}
