import { type AnalysisEngine, emptyOutcome } from '@berm/analysis';
import { membersResized } from '../self-sizing.ts';
import { analyseWall } from './analyse-wall.ts';
import { type PreparedWall, prepareWall } from './prepare-wall.ts';
import { wallOutcome, wallSummary } from './results/wall-outcome.ts';
import { sizeWall } from './sizing/size-wall.ts';
import type { WallInput } from './wall-input.ts';

export const wallEngine: AnalysisEngine<WallInput> = {
  diagnose: (input) => prepareWall(input).messages,
  compute(input, progress) {
    const prepared = prepareWall(input);
    return prepared.wall
      ? wallSummary(analyseWall(prepared.wall, false, progress))
      : { status: statusOf(prepared), values: {}, checks: [] };
  },
  solve(input, progress) {
    const prepared = prepareWall(input);
    return prepared.wall
      ? wallOutcome(analyseWall(prepared.wall, true, progress), prepared.messages)
      : emptyOutcome(statusOf(prepared), prepared.messages);
  },
  propose: sizeWall,
  collapses: ['no-thrust-solution'],
  selfSizing: ({ options: { wall } }, key) =>
    key === 'utilisation' && (wall.kind === 'cantilever' || wall.kind === 'restrained')
      ? membersResized('bars')
      : undefined,
};

function statusOf({ messages }: PreparedWall): 'invalid' | 'no-solution' {
  return messages.some(({ code }) => code === 'no-thrust-solution') ? 'no-solution' : 'invalid';
}
