import { type ColumnOf, numberColumn, rankColumn, type Table, tabulate, textColumn } from '@berm/analysis';
import { DEGREE } from '@berm/numerics';
import type { LoadStage } from '../engine/slice-engine.ts';
import type { SolvedSide, SolvedSlice, SolvedSurface } from './solved-surface.ts';

const LOAD_TITLES: readonly (readonly [LoadStage, string])[] = [
  ['earthquake', 'Earthquake'],
  ['pond', 'Standing water'],
  ['crack', 'Water in the crack'],
  ['loads', 'Loads'],
  ['supports', 'Supports'],
];

/** The slices and their sides, numbered from the toe. */
export function sliceTables(surface: SolvedSurface): Table[] {
  return surface.slices.length === 0 ? [] : [baseTable(surface), sideTable(surface)];
}

function baseTable({ engine, slices }: SolvedSurface): Table {
  const { frame } = engine.section.compiled;
  return tabulate<SolvedSlice>('slices', 'Slices', slices, [
    rankColumn('slice', 'Slice'),
    numberColumn('x', 'Base x', 'length', 2, (slice) => frame.worldX(slice.x)),
    numberColumn('y', 'Base y', 'length', 2, (slice) => frame.worldY(slice.y)),
    numberColumn('width', 'Width b', 'length', 3, (slice) => slice.width),
    numberColumn('angle', 'Base angle α', 'angle', 1, (slice) => Math.atan(slice.slope) / DEGREE),
    textColumn('material', 'Soil', (slice) => ({ entity: ['materials', slice.material] })),
    numberColumn('weight', 'Weight W', 'forcePerLength', 2, (slice) => slice.loads.weight.vertical),
    numberColumn('cohesion', 'c', 'pressure', 1, (slice) => slice.cohesion),
    numberColumn('frictionAngle', 'φ', 'angle', 1, (slice) => Math.atan(slice.friction) / DEGREE),
    numberColumn('porePressure', 'u', 'pressure', 1, (slice) => slice.porePressure),
    numberColumn('normal', 'Normal N', 'forcePerLength', 2, (slice) => slice.normal),
    numberColumn('effectiveNormal', 'Effective N′', 'forcePerLength', 2, (slice) => slice.effectiveNormal),
    numberColumn('shear', 'Shear S', 'forcePerLength', 2, (slice) => slice.shear),
    numberColumn('strength', 'Strength', 'forcePerLength', 2, (slice) => slice.strength),
    numberColumn('mAlpha', 'mα', 'ratio', 3, (slice) => slice.mAlpha),
    ...LOAD_TITLES.flatMap(([stage, title]) => loadColumns(stage, title)),
  ]);
}

function loadColumns(stage: LoadStage, title: string): ColumnOf<SolvedSlice>[] {
  const orBlank = (force: number): number => (Math.abs(force) > 1e-9 ? force : NaN);
  return [
    numberColumn(`${stage}Down`, `${title}, down`, 'forcePerLength', 2, ({ loads }) =>
      orBlank(loads[stage].vertical),
    ),
    numberColumn(`${stage}Out`, `${title}, out of the slope`, 'forcePerLength', 2, ({ loads }) =>
      orBlank(-loads[stage].horizontal),
    ),
  ];
}

function sideTable({ engine, sides }: SolvedSurface): Table {
  const { frame } = engine.section.compiled;
  return tabulate<SolvedSide>('sides', 'Sides of the slices', sides, [
    numberColumn('side', 'Side', 'count', 0, (_, index) => index),
    numberColumn('x', 'x', 'length', 2, (side) => frame.worldX(side.x)),
    numberColumn('y', 'Foot y', 'length', 2, (side) => frame.worldY(side.y)),
    numberColumn('height', 'Height', 'length', 2, (side) => side.height),
    numberColumn('normal', 'Normal E', 'forcePerLength', 2, (side) => side.normal),
    numberColumn('waterForce', 'Water', 'forcePerLength', 2, (side) => side.waterForce),
    numberColumn(
      'effectiveNormal',
      'Effective E′',
      'forcePerLength',
      2,
      (side) => side.normal - side.waterForce,
    ),
    numberColumn('shear', 'Shear X', 'forcePerLength', 2, (side) => side.shear),
    numberColumn('strength', 'Strength', 'forcePerLength', 2, (side) => side.strength),
    numberColumn('thrustHeight', 'Thrust above the foot', 'length', 2, (side) => side.thrustHeight),
  ]);
}
