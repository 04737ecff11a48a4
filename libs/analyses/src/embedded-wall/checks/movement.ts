import { given } from '@berm/analysis';
import type { Trial } from '../../retaining-wall/checks/trial.ts';
import { nodeOf } from '../solve/mesh.ts';
import type { StandingStep } from '../solve/response.ts';
import { finalFloor, greatest, type SolvedWall, standing, titleOf } from '../solve/solved-wall.ts';
import { wedgeWidth } from './anchorage.ts';

const USUAL_LIMIT = 0.005;

export function deflectionTrials(wall: SolvedWall): Trial[] {
  const { deflectionLimit } = wall.input.options;
  const limit = deflectionLimit ?? USUAL_LIMIT * finalFloor(wall);
  return standing(wall, 'service').flatMap((step): Trial[] => {
    const { displacement } = step.response;
    if (!displacement || limit < 1e-6) return [];
    const effect = greatest(displacement);
    const depth = wall.mesh.depths[displacement.findIndex((moved) => Math.abs(moved) === effect)]!;
    const inputs = [given('z', 'Depth', depth, 'length'), given('u', 'Deflection', effect, 'displacement')];
    return [
      {
        id: 'deflection',
        title: 'Deflection',
        caseTitle: titleOf(wall, step),
        effect,
        resistance: limit,
        quantity: 'displacement',
        working: () => ({ formula: deflectionLimit === undefined ? 'u ≤ 0.005 H' : 'u ≤ its limit', inputs }),
      },
    ];
  });
}

/** A triangle as wide as the active wedge from the toe, with the area that the wall has swept. It is deepest at the wall. */
export interface Trough {
  readonly width: number;
  readonly depth: number;
}

export function troughOf(
  { mesh, length }: SolvedWall,
  { response: { displacement }, loads }: StandingStep,
): Trough | undefined {
  const { side } = loads.behind;
  const width = wedgeWidth(side.column, length);
  if (!displacement || width <= 0) return undefined;
  const swept = mesh.halves.reduce(
    (sum, height, half) =>
      mesh.middleOf(half) < -side.surface[0]![1]
        ? sum
        : sum + height * Math.max(0, displacement[nodeOf(half)]!),
    0,
  );
  return { width, depth: (2 * swept) / width };
}
