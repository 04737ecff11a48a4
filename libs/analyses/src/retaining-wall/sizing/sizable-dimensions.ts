import type { FieldChange } from '@berm/analysis';
import type { CoursedShape, StemShape, WallShape } from '../schema/shape-schema.ts';

/** A dimension that sizing may change. It is counted in steps from its least. */
export interface Dimension {
  readonly least: number;
  readonly step: number;
  /** That of a wall of usual proportions. */
  readonly usual: number;
}

/** The height, the fittings and the materials are the engineer's, and stay as they are. */
export interface SizableWall {
  readonly dimensions: readonly Dimension[];
  /** The fields of the wall for a length of each dimension. */
  fieldsFor(lengths: readonly number[]): Record<string, unknown>;
}

export function sizableWall(shape: WallShape): SizableWall {
  return 'courses' in shape ? sizableCourses(shape) : sizableStem(shape);
}

export function changesOf(shape: WallShape, fields: Record<string, unknown>): FieldChange[] {
  return Object.entries(fields)
    .filter(([key, value]) => JSON.stringify(value) !== JSON.stringify(shape[key as keyof WallShape]))
    .map(([key, value]) => ({ path: ['wall', key], value }));
}

/** A stem that is battered keeps its crest, and one that is not stays of one thickness. A wall with no toe or no heel gets none. */
function sizableStem(shape: StemShape): SizableWall {
  const { height, frontBatter, backBatter, toe, heel, baseThickness } = shape;
  const batter = Math.abs(backBatter) > frontBatter ? 'backBatter' : 'frontBatter';
  const thickness = { step: 0.05, usual: height / 10 };
  const fields: Record<string, Dimension> = {};
  if (shape.kind === 'gravity') {
    fields.topWidth = {
      least: 0.3,
      step: 0.05,
      usual: frontBatter === 0 && backBatter <= 0 ? 0.5 * height : height / 8,
    };
    if (frontBatter > 0 || backBatter > 0)
      fields[backBatter > frontBatter ? 'backBatter' : 'frontBatter'] = {
        least: 0,
        step: 0.05,
        usual: 0.45 * height,
      };
  } else {
    if (frontBatter + backBatter > 0) fields[batter] = { least: 0, ...thickness };
    else fields.topWidth = { least: 0.25, ...thickness };
    fields.baseThickness = { least: 0.3, ...thickness };
    if (toe > 0 || heel === 0) fields.toe = { least: 0.1, step: 0.1, usual: (heel > 0 ? 0.2 : 0.6) * height };
    if (heel > 0) fields.heel = { least: 0.1, step: 0.1, usual: (toe > 0 ? 0.45 : 0.65) * height };
  }
  // A base is never so thick as to leave no stem.
  const most = Math.max(baseThickness, Math.floor((height / 2) * 20) / 20);
  const keys = Object.keys(fields);
  return {
    dimensions: Object.values(fields),
    fieldsFor: (lengths) =>
      Object.fromEntries(
        keys.map((key, index) => [
          key,
          key === 'baseThickness' ? Math.min(most, lengths[index]!) : lengths[index],
        ]),
      ),
  };
}

/** A back that is flush or leans in stays as it is. Otherwise the face does, and the back steps out. */
function sizableCourses({ kind, courses }: CoursedShape): SizableWall {
  const keepsBack = courses.slice(1).every(([, , step]) => step! <= 0);
  const step = kind === 'gabion' ? 0.5 : 0.1;
  let depth = 0;
  return {
    dimensions: courses.map(([height]) => ({
      least: kind === 'gabion' ? 0.5 : 0.3,
      step,
      usual: 0.4 + 0.55 * (depth += height!),
    })),
    fieldsFor: (widths) => ({
      courses: courses.map(([height, width, backStep], index) => {
        const gain = (place: number): number => widths[place]! - courses[place]![1]!;
        const moved = keepsBack || index === 0 ? 0 : gain(index) - gain(index - 1);
        return [height, widths[index] ?? width, Number((backStep! + moved).toFixed(4))];
      }),
    }),
  };
}
