import type { OverlayFigure, Shape } from '@berm/drawing';
import { REJECTIONS } from '../engine/rejection.ts';
import { isSearch } from '../schema/surface-schema.ts';
import type { Findings } from '../search/find-surfaces.ts';
import type { Trial } from '../search/trial.ts';
import { WORTH_KEEPING } from '../search/trials.ts';
import { rounded, surfacePoints } from './figure-points.ts';
import { safetyMap } from './safety-map.ts';
import { factorOf, type SolvedRun } from './verdict.ts';

/** What the search saw: its other minima, its next-worst surfaces, the safety map, and what it rejected. */
export function searchOverlays(
  run: SolvedRun,
  pool: readonly Trial[],
  worst: readonly Trial[],
): OverlayFigure[] {
  const { options, section } = run.critical.source.engine;
  const isRising = options.loadFactor?.seek !== 'maximum';
  const title = options.loadFactor ? 'Factor on the loads' : 'Factor of safety';
  const scale = {
    title,
    min: rounded(run.factor),
    max: rounded(Math.max((1 + WORTH_KEEPING) * run.factor, 0.1)),
  };
  const overlay = (id: string, name: string, shapes: readonly Shape[]): OverlayFigure[] => {
    const figure = {
      kind: 'overlay',
      id,
      title: name,
      section: section.ground.sectionId,
      shown: false,
      shapes,
    } as const;
    return shapes.length === 0 ? [] : [{ ...figure, ...(isRising && { scale }) }];
  };
  const modes = overlay('modes', 'Other failure modes', run.modes.slice(1).map(trialLine));
  if (!isSearch(options.surface)) return modes;

  const centres = (run.grid?.centers ?? []).map(({ at, score }): Shape => {
    const place = [rounded(at[0]), rounded(at[1])] as const;
    if (score === Infinity) return { shape: 'marker', role: 'rejected', at: place };
    return { shape: 'marker', role: 'alternative', at: place, value: rounded(factorOf(score)) };
  });
  return [
    ...overlay('safety-map', 'Safety map', isRising ? safetyMap(pool, scale.max) : []),
    ...overlay('centres', 'Grid of centres', centres),
    ...rejectedOverlay(run, false),
    ...overlay('worst-surfaces', 'Next-worst surfaces', worst.slice(1).map(trialLine)),
    ...modes,
  ];
}

/** A few of the surfaces that were rejected for each reason. */
export function rejectedOverlay({ directions }: Findings, shown: boolean): OverlayFigure[] {
  const shapes = directions.flatMap(({ engine, rejected }) =>
    [...rejected].flatMap(([reason, { samples }]) =>
      samples.map((surface): Shape => {
        const points = surfacePoints(engine.section.compiled.frame, surface);
        return { shape: 'polyline', role: 'rejected', points, tip: `This surface ${REJECTIONS[reason]}` };
      }),
    ),
  );
  const section = directions[0]!.engine.section.ground.sectionId;
  return shapes.length === 0
    ? []
    : [{ kind: 'overlay', id: 'rejected', title: 'Rejected surfaces', section, shown, shapes }];
}

function trialLine({ source: { engine }, surface, right, score }: Trial): Shape {
  const value = rounded(factorOf(score));
  const tip = `${engine.options.loadFactor ? 'μ' : 'F'} = ${value.toFixed(3)}`;
  const points = surfacePoints(engine.section.compiled.frame, surface, right);
  return { shape: 'polyline', role: 'alternative', points, value, tip };
}
