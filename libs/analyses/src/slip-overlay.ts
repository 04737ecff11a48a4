import type { Figure, OverlayFigure, Shape } from '@berm/drawing';

/** How far along the surface, from its exit, its factor is written. */
const LABEL_ALONG = 0.85;

/** The slope engine's critical surface, as it goes beside a structure. `intoGround` is the sign of x behind that. */
export function slipOverlay(figures: readonly Figure[] | undefined, intoGround: number): OverlayFigure[] {
  const slip = figures?.filter((figure) => figure.kind === 'overlay').find(({ id }) => id === 'critical');
  const line = slip?.shapes.find((shape) => shape.shape === 'polyline' && shape.role === 'critical');
  if (!slip || !line || !('points' in line)) return [];
  const points = line.points.toSorted((a, b) => intoGround * (a[0] - b[0]));
  const at = points[Math.floor(LABEL_ALONG * (points.length - 1))]!;
  const labels = slip.shapes.flatMap((shape): Shape[] =>
    shape.shape === 'marker' && shape.label ? [{ ...shape, at }] : [],
  );
  return [{ ...slip, title: 'Overall stability', shapes: [line, ...labels] }];
}
