import { between, distance, type Point, segmentsOf } from '@berm/drawing';
import { cannotFail, SoilProbe } from '@berm/ground';
import type { ReductionRun } from './analyse-reduction.ts';
import { type Stresses, stressesIn } from './plastic-state.ts';
import { ReducedSoil } from './reduced-soil.ts';
import { cellOf } from './reduction-mesh.ts';
import { fromGaussPoints } from './six-node-triangle.ts';

const SAMPLES = 300;
/** A surface that follows a boundary takes the weaker side, which is looked for this far off. Metres. */
const BESIDE = 0.003;

/** Compression is positive, and shear is positive where it drives the slide. */
export interface SurfaceStress {
  readonly at: Point;
  readonly length: number;
  readonly normal: number;
  readonly shear: number;
  readonly strength: number;
}

/** The stresses at full strength, or elastic ones if the section does not stand at that. */
export function workingStresses({ loaded, trials: [atFullStrength] }: ReductionRun): Stresses {
  const { model, strengths, elastic } = loaded;
  return atFullStrength!.outcome === 'stable'
    ? stressesIn(model, atFullStrength!.state, new ReducedSoil(model, strengths, 1))
    : stressesIn(model, elastic, undefined);
}

/** Whether a run has a slip surface that is at least an element deep. */
export function isResolved({ slip, loaded: { model } }: ReductionRun): boolean {
  return (
    !!slip && slip.depth >= model.sizeAt(...model.mesh.frame.local(slip.points[slip.points.length >> 1]!))
  );
}

/** Along a run's slip surface, from toe to crest. Its crack carries nothing. */
export function surfaceStresses(run: ReductionRun, { soil }: Stresses): SurfaceStress[] {
  if (!isResolved(run)) return [];
  const { loaded, slip, combination } = run;
  const { model, strengths } = loaded;
  const { compiled, locator, mesh } = model;
  const probe = new SoilProbe(compiled, combination.materials);
  const pieces = segmentsOf(slip?.points.map((point) => mesh.frame.local(point)) ?? [], false).filter(
    ([a, b]) => a[0] !== b[0],
  );
  const whole = pieces.reduce((sum, [a, b]) => sum + distance(a, b), 0);

  return pieces.flatMap(([from, to]) => {
    const span = distance(from, to);
    const count = Math.ceil((SAMPLES * span) / whole);
    const facing = Math.sign(to[0] - from[0]);
    // With the crest to the right, the tangent is (cos α, sin α) and the normal (−sin α, cos α).
    const [cos, sin] = [Math.abs(to[0] - from[0]) / span, (to[1] - from[1]) / span];
    const read = (at: Point): SurfaceStress[] => {
      const place = locator.find(at);
      if (!place) return [];
      const own = strengths.points[3 * place.element + place.at.indexOf(Math.max(...place.at))]!;
      const [x, y, xy] = [0, 1, 2].map(
        (part) => -fromGaussPoints(place.at, (rank) => soil[4 * (3 * place.element + rank) + part]!),
      ) as [number, number, number];
      const normal = x * sin * sin + y * cos * cos - 2 * facing * xy * sin * cos;
      const shear = (y - x) * sin * cos + facing * xy * (cos * cos - sin * sin);
      probe.moveTo(cellOf(compiled, at), ...at, sin / cos, own.material);
      probe.readStrength(normal);
      const isRock = cannotFail(compiled.materials[own.material]!.strength);
      return isRock
        ? []
        : [
            {
              at,
              length: span / count,
              normal,
              shear,
              strength: Math.max(0, probe.cohesion + normal * probe.friction),
            },
          ];
    };
    return Array.from({ length: count }, (_, index) => between(from, to, (index + 0.5) / count)).flatMap(
      ([x, y]) => {
        const [upper, lower] = [BESIDE, -BESIDE].map(
          (off) => read([x - facing * sin * off, y + cos * off])[0],
        );
        return (upper && lower && lower.strength < 0.9 * upper.strength ? lower : (upper ?? lower)) ?? [];
      },
    );
  });
}

/** Σ(strength·l)/Σ(τ·l). There is none if the stresses do not drive the slide. */
export function stressFieldFactor(along: readonly SurfaceStress[]): number | undefined {
  const driving = along.reduce((sum, { shear, length }) => sum + shear * length, 0);
  return driving > 0
    ? along.reduce((sum, { strength, length }) => sum + strength * length, 0) / driving
    : undefined;
}
