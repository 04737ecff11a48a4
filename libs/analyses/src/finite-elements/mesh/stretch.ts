import type { Point } from '@berm/drawing';

/**
 * A map that keeps areas, as the logarithm [[along, skew], [skew, −along]] of its matrix. Triangles that are well
 * shaped after it suit ground whose flow it makes isotropic.
 */
export interface Stretch {
  readonly along: number;
  readonly skew: number;
}

export const NO_STRETCH: Stretch = { along: 0, skew: 0 };

/** `way` is −1 for the inverse. */
export function stretcher({ along, skew }: Stretch, way: 1 | -1): (point: Point) => Point {
  const size = Math.hypot(along, skew);
  if (size === 0) return (point) => point;
  const [cosh, sinh] = [Math.cosh(size), (way * Math.sinh(size)) / size];
  return ([x, y]) => [cosh * x + sinh * (along * x + skew * y), cosh * y + sinh * (skew * x - along * y)];
}
