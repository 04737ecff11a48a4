import type { Result } from '@berm/analysis';
import { type Points, solveFile, valuesOf } from './slopes.ts';

/** The back of the crest is at x = 0, and the underside of the toe at level 0. */
export interface Wall {
  height: number;
  /** The fields of the analysis. Overall stability is off unless they say otherwise. */
  analysis: Record<string, any>;
  /** From the top down, each with the level of its underside. The last reaches the bottom of the section. */
  layers: [material: object, bottom?: number][];
  /** The level of the ground in front. */
  front?: number;
  /** The ground behind, as distances from the crest and heights above it. */
  behind?: Points;
  section?: Record<string, unknown>;
  project?: object;
}

export const REACH = 60;
const BOTTOM = -30;

export function wallProject({ height, analysis, layers, front = 0, behind, section, project }: Wall) {
  const ground = [[0, 0], ...(behind ?? [[REACH, 0]])].map(([x, y]) => [x, height + y]);
  const end = ground.at(-1)[0];
  const regions = layers.map(([, bottom = BOTTOM], index) => {
    const top = layers[index - 1]?.[1] ?? height;
    const upper = index === 0 ? ground : [0, end].map((x) => [x, top]);
    const left =
      top <= front
        ? [bottom, top].map((y) => [-REACH, y])
        : bottom >= front
          ? [[0, bottom]]
          : [
              [-REACH, bottom],
              [-REACH, front],
              [0, front],
            ];
    return [`layer-${index}`, { material: `soil-${index}`, polygon: [...upper, [end, bottom], ...left] }];
  });
  return {
    format: 1,
    ...project,
    materials: Object.fromEntries(layers.map(([material], index) => [`soil-${index}`, material])),
    sections: { main: { regions: Object.fromEntries(regions), ...section } },
    analyses: {
      main: {
        kind: 'retaining-wall',
        section: 'main',
        at: [0, height],
        overall: { enabled: false },
        ...analysis,
      },
    },
  };
}

export function solveWall(wall: Wall): Result {
  return solveFile(wallProject(wall));
}

/** It throws unless the wall is solved. */
export function solvedWall(wall: Wall): Result {
  const result = solveWall(wall);
  valuesOf(result);
  return result;
}

export function withAnalysis(wall: Wall, analysis: object): Wall {
  return { ...wall, analysis: { ...wall.analysis, ...analysis } };
}

export function withShape(wall: Wall, shape: object): Wall {
  return withAnalysis(wall, { wall: { ...wall.analysis.wall, ...shape } });
}

export function rising(degrees: number): Points {
  return [[REACH, REACH * Math.tan((degrees * Math.PI) / 180)]];
}

export function strip(pressure: number, from = 0, to = REACH, loadCase?: string) {
  return { kind: 'strip', from, to, pressure, loadCase };
}

/** A water table that steps from one level to another within the wall. */
export function water(inFront: number, behind: number) {
  const points = [
    [-REACH, inFront],
    [-0.2, inFront],
    [-0.1, behind],
    [REACH, behind],
  ];
  return { points };
}

export function checkIn({ checks }: Result, id: string) {
  const check = checks.find((each) => each.id === id);
  if (!check) throw new Error(`There is no check "${id}" among ${checks.map((each) => each.id).join(', ')}`);
  return check;
}

/** A figure from the working of a check. */
export function worked(result: Result, id: string, symbol: string): number {
  return checkIn(result, id).working.inputs.find((input) => input.symbol === symbol).value;
}

/** The rows of a table, each keyed by its columns. */
export function rowsOf({ tables }: Result, id: string): Record<string, any>[] {
  const { columns, rows } = tables.find((table) => table.id === id);
  return rows.map((row) => Object.fromEntries(columns.map((column, index) => [column.id, row[index]])));
}

/** One line of a table of forces, with its size. */
export function actionIn(result: Result, title: string, table = 'forces') {
  const row = rowsOf(result, table).find(({ action }) => action.startsWith(title));
  return { ...row, size: Math.hypot(row?.outward ?? 0, row?.downward ?? 0) } as Record<string, number>;
}
