import { roundTo } from '@berm/numerics';
import type { CulvertShape } from '../schema/shape-schema.ts';

export type CulvertShapeKind = CulvertShape['kind'];

/** A shape as a project file holds it, with the size that places it. */
export type UsualCulvert = { kind: CulvertShapeKind; width: number; height: number } & Record<
  string,
  unknown
>;

/** Usual proportions round an opening, for a depth of cover. Each cell of a twin has the clear span. */
export function usualCulvert(
  kind: CulvertShapeKind,
  span: number,
  rise: number,
  cover: number,
): UsualCulvert {
  // The walls of a channel are cantilevers.
  const reach = Math.max(span, kind === 'channel' ? 2 * rise : rise);
  const slender = Math.max(0.25, (reach / 12) * Math.sqrt(Math.max(1, cover / 2.5)));
  const thickness = roundTo(Math.ceil(slender / 0.05 - 1e-9) * 0.05, 2);
  const sized = (walls: number, slabs: number, cells = 1): { width: number; height: number } => ({
    width: roundTo(cells * span + walls * thickness, 4),
    height: roundTo(rise + slabs * thickness, 4),
  });
  const open = { leftWall: thickness, rightWall: thickness, base: thickness };
  const closed = { ...open, roof: thickness };
  const chamfer = roundTo(thickness + Math.min(span, rise) / 5, 2);
  switch (kind) {
    case 'box':
      return { kind, ...sized(2, 2), ...closed };
    case 'chamfered':
      return { kind, ...sized(2, 2), ...closed, chamferWidth: chamfer, chamferHeight: chamfer };
    case 'twin':
      return { kind, ...sized(3, 2, 2), ...closed, middleWall: thickness };
    case 'channel':
      return { kind, ...sized(2, 1), ...open };
    case 'ellipse':
      return { kind, ...sized(2, 2), thickness };
    case 'tunnel':
      return {
        kind,
        ...sized(2, 2),
        roof: thickness,
        walls: thickness,
        base: thickness,
        rise: roundTo(Math.min(span / 2, rise / 2), 2),
      };
  }
}
