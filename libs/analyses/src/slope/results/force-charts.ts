import type { ChartFigure, Series } from '@berm/drawing';
import type { SliceEngine } from '../engine/slice-engine.ts';
import { drawnPoint, rounded } from './figure-points.ts';
import type { SolvedSurface } from './solved-surface.ts';

/** The stresses along the base and the forces between the slices, against x. */
export function forceCharts({ engine, slices, sides }: SolvedSurface): ChartFigure[] {
  if (slices.length === 0) return [];
  const { frame } = engine.section.compiled;
  const along = <Place extends { x: number }>(
    title: string,
    places: readonly Place[],
    valueOf: (place: Place) => number,
    style: Series['style'] = 'line',
  ): Series[] => {
    const points = places.map(
      (place) => [drawnPoint(frame, place.x, 0)[0], rounded(valueOf(place))] as const,
    );
    if (frame.sign < 0) points.reverse();
    return points.every(([, value]) => value === 0) ? [] : [{ title, style, points }];
  };
  const isWet = slices.some(({ porePressure }) => porePressure !== 0);
  const x = { title: 'x', quantity: 'length' } as const;
  return [
    {
      kind: 'chart',
      id: 'base-stresses',
      title: 'Stresses on the slip surface',
      x,
      y: { title: 'Stress', quantity: 'pressure' },
      series: [
        ...along('Normal stress σ', slices, (slice) => slice.normal / slice.length),
        ...(isWet
          ? along('Effective stress σ′', slices, (slice) => slice.effectiveNormal / slice.length)
          : []),
        ...along('Pore pressure u', slices, (slice) => slice.porePressure),
        ...along('Shear strength', slices, (slice) => slice.strength / slice.length),
        ...along('Mobilised shear', slices, (slice) => slice.shear / slice.length, 'dashed'),
      ],
    },
    {
      kind: 'chart',
      id: 'interslice-forces',
      title: 'Forces between the slices',
      x,
      y: { title: 'Force', quantity: 'forcePerLength' },
      series: [
        ...along('Normal force E', sides, (side) => side.normal),
        ...(isWet ? along('Effective force E′', sides, (side) => side.normal - side.waterForce) : []),
        ...along('Shear X', sides, (side) => side.shear),
        ...along('Strength of the side', sides, (side) => side.strength, 'dashed'),
      ],
    },
  ];
}

/** Stresses on some of the bases, against x. A line with no figure anywhere is left out. */
export function baseChart<Base extends { readonly slice: number }>(
  { slices, section }: SliceEngine,
  id: string,
  title: string,
  bases: readonly Base[],
  lines: Readonly<Record<string, (base: Base) => number>>,
): ChartFigure[] {
  const series = Object.entries(lines).map(([name, valueOf]): Series => {
    const points = bases.map(
      (base) =>
        [drawnPoint(section.compiled.frame, slices.baseX(base.slice), 0)[0], rounded(valueOf(base))] as const,
    );
    return {
      title: name,
      style: 'line',
      points: points.filter(([, value]) => Number.isFinite(value)).sort(([a], [b]) => a - b),
    };
  });
  const [x, y] = [
    { title: 'x', quantity: 'length' },
    { title: 'Stress', quantity: 'pressure' },
  ] as const;
  return [{ kind: 'chart', id, title, x, y, series: series.filter(({ points }) => points.length > 0) }];
}
