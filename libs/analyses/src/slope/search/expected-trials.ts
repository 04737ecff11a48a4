import type { AngleRange, PointGrid, Surface } from '../schema/surface-schema.ts';
import { NODES_PER_SUPPORT } from './wedge-searches.ts';

const USUAL_TRIALS = { circles: 2500, spirals: 5000, shapes: 25_000, optimising: 12_000 };

/** About how many surfaces a search will try in one direction. */
export function expectedTrials(surface: Surface, supportCount: number): number {
  const extra = 'optimise' in surface && surface.optimise ? USUAL_TRIALS.optimising : 0;
  const size = (grid: PointGrid): number => grid.columns * grid.rows;
  const angles = (range: AngleRange | undefined): number => range?.count ?? 3;
  switch (surface.kind) {
    case 'circle':
    case 'polyline':
    case 'log-spiral':
      return 1;
    case 'search-circular':
      return Math.max(USUAL_TRIALS.circles, surface.trials ?? 0);
    case 'search-log-spiral':
      return USUAL_TRIALS.spirals + (surface.trials ?? 0);
    case 'search-noncircular':
      return USUAL_TRIALS.shapes + (surface.trials ?? 0);
    case 'search-grid':
      return (
        extra +
        size(surface.centers) *
          (surface.radii.kind === 'through' ? surface.radii.points.length : surface.radii.count)
      );
    case 'search-entry-exit':
      return extra + surface.entryPoints * surface.exitPoints * surface.arcs;
    case 'search-block':
      return (
        extra +
        size(surface.left) * size(surface.right) * angles(surface.toeAngles) * angles(surface.crestAngles)
      );
    case 'search-wedge': {
      const nodes =
        surface.parts === 'one' ? 1 : surface.nodes ? size(surface.nodes) : supportCount * NODES_PER_SUPPORT;
      const bases = surface.parts === 'three' ? angles(surface.baseAngles) * angles(surface.toeAngles) : 1;
      return (
        extra +
        (surface.exitPoints + (surface.nodes ? 0 : supportCount)) * nodes * bases * angles(surface.backAngles)
      );
    }
  }
}
