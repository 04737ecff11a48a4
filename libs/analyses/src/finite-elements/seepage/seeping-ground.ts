import { hasErrors, type Message, type Progress } from '@berm/analysis';
import type { Ground } from '@berm/ground';
import { Refusal } from '../../refusal.ts';
import { CENTROID, pointIn } from '../mesh/mesh.ts';
import type { SeepageInput } from './seepage-input.ts';
import { prepareSeepage, type SeepageSolution, solveSeepage } from './solve-seepage.ts';
import { waterLine } from './water-line.ts';

/** The two faces of a cut-off share places but not heads, so each sample is moved this far into its own side. Metres. */
export const APART = 2e-3;

/** The errors of the seepage analysis that another takes its water from, without solving it. */
export function diagnoseSeepageSource(seepage: SeepageInput | undefined): Message[] {
  if (!seepage) return [];
  return prepareSeepage(seepage)
    .messages.filter(({ severity, path }) => severity === 'error' && path?.[0] !== 'sections')
    .map(ofSeepage);
}

/**
 * Solves a seepage analysis, and gives the same ground with its heads as the head field, and its ponds and free surface
 * as the water table. A material with a pore pressure rule or a piezometric line of its own keeps that.
 *
 *     const wet = seepingGround(input.ground, input.seepage, progress);
 *     if ('errors' in wet) return emptyOutcome('invalid', wet.errors);
 *     compileSection(wet.ground, tiling, options);
 */
export function seepingGround(
  ground: Ground,
  seepage: SeepageInput | undefined,
  progress?: Progress,
): { ground: Ground } | { errors: Message[] } {
  if (!seepage) return { ground };
  const { messages, tiling } = prepareSeepage(seepage);
  if (!tiling) return { errors: messages.filter((message) => hasErrors([message])).map(ofSeepage) };
  try {
    return { ground: withWaterOf(ground, solveSeepage(seepage, tiling, progress)) };
  } catch (failure) {
    if (failure instanceof Refusal) return { errors: [ofSeepage(failure.reason)] };
    throw failure;
  }
}

export function ofSeepage(message: Message): Message {
  return { ...message, text: `Seepage: ${message.text}` };
}

/** The head at every node, as the samples of a scattered field in the section's coordinates. */
export function headSamples(solution: SeepageSolution): number[][] {
  const { mesh, heads } = solution;
  const { frame } = mesh;
  const places = Array.from(heads, (_, node) => solution.cells.pointOf(node));
  const holders = new Map<string, number>();
  for (const place of places) holders.set(String(place), (holders.get(String(place)) ?? 0) + 1);
  const moved = [...places];
  mesh.nodes.forEach((node, slot) => {
    const [x, y] = places[node]!;
    if (holders.get(String(places[node])) === 1) return;
    const [towardsX, towardsY] = pointIn(mesh, Math.floor(slot / 6), CENTROID);
    const share = Math.min(0.5, APART / Math.hypot(towardsX - x, towardsY - y));
    moved[node] = [x + share * (towardsX - x), y + share * (towardsY - y)];
  });
  return moved.map(([x, y], node) => [...frame.world(x, y), frame.worldY(heads[node]!)]);
}

function withWaterOf(ground: Ground, solution: SeepageSolution): Ground {
  const { frame } = solution.mesh;
  const points = waterLine(solution).map(([x, y]): [number, number] => [frame.worldX(x), frame.worldY(y)]);
  return {
    ...ground,
    section: {
      ...ground.section,
      waterTable: { ...ground.section.waterTable, points, enabled: true, seepageCorrection: false },
      headField: { model: 'scattered', samples: headSamples(solution) },
    },
  };
}
