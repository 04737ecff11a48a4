import type { Point } from '@berm/drawing';
import { atanDegrees, nelderMead, tanDegrees } from '@berm/numerics';
import type { SliceEngine } from '../slope/engine/slice-engine.ts';
import { isSearch, type Surface, surfaceSchema } from '../slope/schema/surface-schema.ts';
import type { SlopeDefinition } from '../slope/schema/slope-schema.ts';
import type { Findings } from '../slope/search/find-surfaces.ts';
import { attemptPolyline } from '../slope/search/given-surfaces.ts';
import type { ProgressMeter } from '../slope/search/progress-meter.ts';
import { failureModes } from '../slope/search/trial.ts';
import { Trials } from '../slope/search/trials.ts';

const BACK_ANGLES = [30, 42, 52, 62, 72];
const ALONG_THE_LAYER = [0.1, 0.35, 0.65, 0.999];
/** The ends of this many layers are tried as heels from each exit, so that the cost grows only with the exits. */
const MOST_TIPS = 5;
/** The two planes enclose at least 100°. */
const GREATEST_TURN = 80;
/** Planes need few slices, and the slicer adds one at every corner. */
const SLICES = 8;
const REFINED_EXITS = 2;

/** Janbu's simplified method on two planes is the two-part wedge with no interwedge friction. */
export function wedgeOptions(options: SlopeDefinition): SlopeDefinition {
  return {
    ...options,
    method: 'janbu',
    slices: SLICES,
    surface: searchLike(options.surface, 'search-wedge'),
  };
}

/** An automatic search that leaves out whatever another search does. */
export function searchLike(surface: Surface, kind: 'search-circular' | 'search-wedge'): Surface {
  if (!isSearch(surface)) return surfaceSchema.parse({ kind });
  const { entry, exit, minDepth, minWeight, minVolume, minChord, minChordAngle, lowestLevel, enclose } =
    surface as Extract<Surface, { kind: 'search-circular' }>;
  const sizes = { minDepth, minWeight, minVolume, minChord, minChordAngle };
  return surfaceSchema.parse({ kind, entry, exit, ...sizes, lowestLevel, enclose });
}

/** The score of the wedge from an exit, through a heel, and up a plane. Points are in the engine's frame. */
export function attemptWedge(trials: Trials, exit: Point, heel: Point, backAngle: number): number {
  const { frame } = trials.engine.section.compiled;
  const turn = backAngle - atanDegrees((heel[1] - exit[1]) / (heel[0] - exit[0]));
  const isBuried =
    heel[0] > exit[0] + 1e-3 && heel[0] < trials.ground.right && heel[1] < trials.ground.at(heel[0]);
  if (!isBuried || turn < 0 || turn > GREATEST_TURN || backAngle < 5 || backAngle > 85) return Infinity;
  const far = trials.ground.right + 1;
  const points: Point[] = [exit, heel, [far, heel[1] + tanDegrees(backAngle) * (far - heel[0])]];
  const found = attemptPolyline(
    trials,
    points.map((point) => frame.world(...point)),
  );
  return Math.min(...found.map(({ score }) => score));
}

/**
 * Two-part wedges that leave the face at the head of every layer, and at some further exits, which are in the section's
 * coordinates. Their heels lie along that layer, and within and behind the layers above it.
 */
export function findLayerWedges(
  engines: readonly SliceEngine[],
  meter: ProgressMeter,
  furtherExits: readonly Point[],
): Findings {
  const directions = engines.map((engine) => {
    const trials = new Trials(engine, engine.options.surface, meter);
    const layers = engine.supports
      .map(({ element }) => element)
      .filter(({ alongX }) => alongX > 0.5)
      .map(({ headX, headY, alongX, alongY, length }) => ({
        head: [headX, headY] as Point,
        at: (share: number): Point => [headX + share * length * alongX, headY + share * length * alongY],
      }))
      .sort((a, b) => a.head[1] - b.head[1]);
    const level = furtherExits.map((exit) => {
      const [x, y] = engine.section.compiled.frame.local(exit);
      const reach = (layers[0]?.at(1)[0] ?? x) - x;
      return { head: [x, y] as Point, at: (share: number): Point => [x + share * reach, y] };
    });

    const worst = [...level, ...layers].map(({ head, at }) => {
      const others = layers.filter((layer) => layer.head[1] > head[1]);
      const sampled = others.filter((_, index) => index % Math.ceil(others.length / MOST_TIPS) === 0);
      const heels = [
        ...ALONG_THE_LAYER.map(at),
        ...sampled.flatMap((layer) => [layer.at(0.4), layer.at(1.01)]),
      ];
      return heels
        .flatMap((heel) =>
          BACK_ANGLES.map((angle) => ({ head, heel, angle, score: attemptWedge(trials, head, heel, angle) })),
        )
        .reduce((least, each) => (each.score < least.score ? each : least));
    });
    const solved = worst.filter(({ score }) => score < Infinity).sort((a, b) => a.score - b.score);
    for (const { head, heel, angle } of solved.slice(0, REFINED_EXITS)) {
      const [run, rise] = [heel[0] - head[0], heel[1] - head[1]];
      // The heel moves along its base first, so that one which slides on a layer stays on it.
      nelderMead(
        ([scale = 1, tried = angle, lift = 0]) =>
          attemptWedge(
            trials,
            head,
            [head[0] + scale * run, head[1] + scale * rise + Math.max(0, lift)],
            tried,
          ),
        [1, angle, -0.05 * run],
        { steps: [0.2, 5, 0.1 * run], mostEvaluations: 70, tolerance: 0.01 },
      );
    }
    return trials;
  });
  return { directions, modes: failureModes(directions.map((trials) => trials.best())) };
}
