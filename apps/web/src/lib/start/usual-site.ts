import { roundFigure } from './round-figure.ts';
import type { SiteBrief } from './wall-from-brief.ts';

/** The answers with which a wall's wizard opens. */
export function usualSite(height: number): SiteBrief {
  return {
    title: '',
    height,
    slope: 0,
    surcharge: roundFigure(10, 200, 'pressure'),
    layers: [
      {
        name: 'Sand',
        thickness: roundFigure(5, 16),
        unitWeight: roundFigure(19, 120, 'unitWeight'),
        cohesion: 0,
        frictionAngle: 34,
      },
    ],
    hasWater: false,
    waterBelowCrest: roundFigure(5, 16),
    code: 'DA1',
  };
}
