import type { Analysis } from '@berm/analyses';
import type { Box, Point } from '@berm/drawing';

/** The part of a box that a wall's analysis digs away in front of it. It is true enough for a sketch, and no more. */
export function digInFront(analysis: Analysis, { left, right, top }: Box): Point[] | undefined {
  const level = floorOf(analysis);
  if (level === undefined || !('retains' in analysis)) return undefined;
  const [wall] = analysis.at;
  const edge = analysis.retains === 'right' ? left : right;
  return [
    [wall, top],
    [wall, level],
    [edge, level],
    [edge, top],
  ];
}

function floorOf(analysis: Analysis): number | undefined {
  if (analysis.kind === 'embedded-wall') return analysis.at[1] - analysis.excavation;
  if (analysis.kind === 'retaining-wall') return analysis.front.level;
  return analysis.kind === 'reinforced-wall' ? analysis.frontLevel : undefined;
}
