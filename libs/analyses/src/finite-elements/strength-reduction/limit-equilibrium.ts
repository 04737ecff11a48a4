import type { Progress } from '@berm/analysis';
import type { Point } from '@berm/drawing';
import { type Ground, withoutWorks } from '@berm/ground';
import { SLOPE_DEFAULTS } from '../../slope-around.ts';
import { analyseSlope } from '../../slope/analyse-slope.ts';
import { criticalOverlays } from '../../slope/results/critical-overlays.ts';
import { solveInFull } from '../../slope/results/solved-surface.ts';
import type { ReductionInput } from './reduction-input.ts';

/** The critical surface of one combination, in the section's coordinates and from its toe to its crest. */
export interface Slip {
  readonly factor: number;
  readonly points: readonly Point[];
  readonly depth: number;
}

/** What the method of slices finds in the same ground, by the id of each combination that has a factor. */
export function limitEquilibrium(
  input: ReductionInput,
  ground: Ground,
  progress: Progress,
): Map<string, Slip> {
  const { section, comparison, seismic, designCode, requiredFactor, direction } = input.options;
  if (!comparison.enabled) return new Map();
  const { method, surface } = comparison;
  const options = { ...SLOPE_DEFAULTS, section, method, surface, seismic, designCode, requiredFactor };
  const { runs } = analyseSlope(
    {
      ground: withoutWorks(ground),
      loadCases: input.loadCases,
      options: { ...options, direction: seismic ? direction : 'either' },
    },
    progress,
  );
  return new Map(
    runs.flatMap(({ combination, modes: [critical] }) => {
      if (!critical) return [];
      const solved = solveInFull(critical);
      const line = criticalOverlays(solved)[0]!.shapes.find((shape) => shape.shape === 'polyline')!;
      const points = 'points' in line ? line.points : [];
      return [
        [combination.id, { factor: critical.score, points, depth: solved.engine.slices.depth }] as const,
      ];
    }),
  );
}
