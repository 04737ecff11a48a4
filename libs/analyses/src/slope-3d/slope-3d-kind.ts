import { type AnalysisKind, valueMeta } from '@berm/analysis';
import type { Model } from '../model.ts';
import { type Slope3dDefinition, slope3dSchema } from './schema/slope-3d-schema.ts';
import { resolveSlope3d, type Slope3dInput } from './slope-3d-input.ts';
import { surfaceWorks } from './surface-works.ts';

export const SLOPE_3D_VALUES = {
  factorOfSafety: valueMeta('Factor of safety', 'F', 'ratio', 3),
  overDesignFactor: valueMeta('Over-design factor', 'ODF', 'ratio', 3),
  coarseFactor: valueMeta('Factor with half as many columns each way', 'F½', 'ratio', 3),
  bluntFactor: valueMeta('Factor of a like slide with blunt ends', 'Fb', 'ratio', 3),
  centralFactor: valueMeta('Factor in 2D of the slide’s central section', 'Fc', 'ratio', 3),
  sectionFactor: valueMeta('Least factor in 2D of the section, by circles', 'F2D', 'ratio', 3),
  azimuth: valueMeta('Direction of sliding, from north', 'ψ', 'angle', 1),
  lambda: valueMeta('Intercolumn scale along the slide', 'λx', 'ratio', 3),
  lambdaAcross: valueMeta('Intercolumn scale across the slide', 'λz', 'ratio', 3),
  volume: valueMeta('Volume', 'V', 'volume', 1),
  weight: valueMeta('Weight', 'W', 'force', 0),
  baseArea: valueMeta('Area of the base', 'A', 'area', 1),
  depth: valueMeta('Greatest depth', 'd', 'length', 2),
  length: valueMeta('Length in plan', 'L', 'length', 2),
  width: valueMeta('Width in plan', 'B', 'length', 2),
  centreEast: valueMeta('Centre: east', 'E', 'length', 2),
  centreNorth: valueMeta('Centre: north', 'N', 'length', 2),
  centreLevel: valueMeta('Centre: level', 'yc', 'length', 2),
  radius: valueMeta('Radius along the slide', 'rx', 'length', 2),
  radiusAcross: valueMeta('Radius across the slide', 'rz', 'length', 2),
  bearing: valueMeta('Bearing of the surface’s length', 'β', 'angle', 1),
  columnCount: valueMeta('Columns', 'n', 'count', 0),
} as const;

/** Slope stability by the method of columns. */
export const slope3dKind: AnalysisKind<Model, Slope3dDefinition, Slope3dInput> = {
  kind: 'slope-3d',
  title: 'Slope stability in 3D',
  engineVersion: 2,
  schema: slope3dSchema,
  values: SLOPE_3D_VALUES,
  resolve: resolveSlope3d,
  works: surfaceWorks,
  // Even one surface is solved by every method and drawn in plan, which takes too long to follow a drag.
  isLong: () => true,
};
