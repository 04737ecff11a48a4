import { ANALYSIS_KINDS } from '@berm/analyses';
import { circumcentre, distance, leftToRight } from '@berm/drawing';
import { EditError, tidy, tidyPoint } from '@berm/editing';
import { entityOf, LIMITS, type Path, valueAt } from '@berm/fields';
import ArrowDownRight from '@lucide/svelte/icons/arrow-down-right';
import ArrowUpRight from '@lucide/svelte/icons/arrow-up-right';
import Radius from '@lucide/svelte/icons/radius';
import Spline from '@lucide/svelte/icons/spline';
import Waypoints from '@lucide/svelte/icons/waypoints';
import { created } from './ground-tools.ts';
import type { Outcome, Tool, ToolContext } from './tool.ts';
import { extentOf } from './works-tools.ts';

export const circle: Tool = {
  title: 'Slip circle',
  icon: Radius,
  key: 'C',
  hints: ['Click the centre. The circle replaces the analysis’s surface.', 'Click a point on the circle.'],
  takes: 2,
  build: ([center, through], context) =>
    withSurface(context, { kind: 'circle', center, radius: tidy(distance(center!, through!)) }),
};

export const arc: Tool = {
  title: 'Slip circle through three points',
  icon: Spline,
  hints: [
    'Click a point of the circle, which replaces the analysis’s surface.',
    'Click a second.',
    'Click a third.',
  ],
  takes: 3,
  build([first, second, third], context) {
    const center = circumcentre(first!, second!, third!);
    const radius = distance(center, first!);
    if (!(radius < LIMITS.coordinate))
      throw new EditError('The three points lie in a line. Move one off it.');
    return withSurface(context, { kind: 'circle', center: tidyPoint(center), radius: tidy(radius) });
  },
};

export const polyline: Tool = {
  title: 'Slip polyline',
  icon: Waypoints,
  key: 'P',
  hints: [
    'Draw from ground to ground. The line replaces the analysis’s surface.',
    'Enter or a double click finishes.',
  ],
  takes: 'line',
  build: (points, context) => withSurface(context, { kind: 'polyline', points: leftToRight(points) }),
};

export const entry: Tool = {
  title: 'Entry limits',
  icon: ArrowDownRight,
  hints: ['Click one end of the stretch where surfaces may start, near the crest.', 'Click the other end.'],
  takes: 2,
  build: (points, context) => withLimit(context, 'entry', extentOf(points)),
};

export const exit: Tool = {
  title: 'Exit limits',
  icon: ArrowUpRight,
  hints: ['Click one end of the stretch where surfaces may come out, near the toe.', 'Click the other end.'],
  takes: 2,
  build: (points, context) => withLimit(context, 'exit', extentOf(points)),
};

/** Gives the surface to the active analysis, or to a new one if the section has none. */
function withSurface(context: ToolContext, surface: object): Outcome {
  const { analysisId, sectionPath } = context;
  if (analysisId === undefined) {
    return created(['analyses'], {
      kind: 'slope',
      name: 'Slope stability',
      section: sectionPath[1],
      surface,
    });
  }
  const select = ['analyses', analysisId];
  return { edits: [{ path: [...select, ...surfaceKeysOf(context)], value: surface }], select };
}

function surfaceKeysOf({ file, analysisId }: ToolContext): Path {
  const keys = ANALYSIS_KINDS[entityOf(file.analyses, analysisId!)!.kind].surfaceKeys;
  if (!keys) throw new EditError('This analysis has no slip surface. Choose one that has.');
  return keys;
}

function withLimit(context: ToolContext, key: 'entry' | 'exit', range: readonly number[]): Outcome {
  const { file, analysisId } = context;
  const stored =
    analysisId === undefined ? undefined : valueAt(file, ['analyses', analysisId, ...surfaceKeysOf(context)]);
  const surface = (stored as { kind: string } | undefined) ?? { kind: 'search-circular' };
  if (surface.kind === 'polyline' || surface.kind === 'log-spiral') {
    throw new EditError('This analysis has one given surface. Choose a search before setting limits.');
  }
  return withSurface(context, { ...surface, [key]: range });
}
