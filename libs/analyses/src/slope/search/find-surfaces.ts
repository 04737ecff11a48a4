import type { SliceEngine } from '../engine/slice-engine.ts';
import type { Surface } from '../schema/surface-schema.ts';
import { trialAt } from './arc-refinement.ts';
import { searchCircles } from './circular-search.ts';
import { searchEntryExit } from './entry-exit-search.ts';
import { attemptCircle, attemptPolyline, attemptSpiral } from './given-surfaces.ts';
import { type GridFindings, searchGrid } from './grid-search.ts';
import { optimiseTrials, searchShapes } from './noncircular-search.ts';
import type { ProgressMeter } from './progress-meter.ts';
import { refineSpiral } from './spiral-search.ts';
import { failureModes, type Trial } from './trial.ts';
import { Trials } from './trials.ts';
import { searchBlocks, searchWedges } from './wedge-searches.ts';

/** What was found under one combination. */
export interface Findings {
  readonly directions: readonly Trials[];
  /** The distinct ways of failing, the critical one first. It is empty if no surface gave a factor. */
  readonly modes: readonly Trial[];
  readonly grid?: GridFindings;
}

/** `engines` holds one engine for each direction of sliding. */
export function findSurfaces(
  engines: readonly SliceEngine[],
  surface: Surface,
  meter: ProgressMeter,
): Findings {
  const directions = engines.map((engine) => new Trials(engine, surface, meter));
  const grid = surface.kind === 'search-grid' ? searchGrid(directions, surface) : undefined;
  const minima = grid?.minima ?? localMinima(directions, surface);
  const modes = failureModes([...minima, ...directions.map((trials) => trials.best())]);
  if (!('optimise' in surface && surface.optimise)) return { directions, modes, grid };
  return { directions, modes: failureModes([...optimiseTrials(modes, surface.seed), ...modes]), grid };
}

function localMinima(directions: readonly Trials[], surface: Surface): readonly (Trial | undefined)[] {
  switch (surface.kind) {
    case 'circle':
      return directions.flatMap((trials) => attemptCircle(trials, surface.center, surface.radius));
    case 'polyline':
      return directions.flatMap((trials) => attemptPolyline(trials, surface.points));
    case 'log-spiral':
      return directions.flatMap((trials) => attemptSpiral(trials, surface));
    case 'search-circular':
      return searchCircles(directions, surface.trials).map(trialAt);
    case 'search-noncircular':
      return searchShapes(directions, surface);
    case 'search-log-spiral':
      return searchCircles(directions, surface.trials).slice(0, 4).map(refineSpiral);
    // These try a fixed set of surfaces, of which only the worst in each direction is known to be a minimum.
    case 'search-entry-exit':
      for (const trials of directions) searchEntryExit(trials, surface);
      return [];
    case 'search-block':
      for (const trials of directions) searchBlocks(trials, surface);
      return [];
    case 'search-wedge':
      for (const trials of directions) searchWedges(trials, surface);
      return [];
    case 'search-grid':
      return [];
  }
}
