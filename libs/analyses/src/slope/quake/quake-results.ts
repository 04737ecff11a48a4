import { type Message, numberColumn, tabulate, textColumn, warning } from '@berm/analysis';
import type { ChartFigure, OverlayFigure, Point } from '@berm/drawing';
import { evenlySpaced } from '@berm/numerics';
import type { SliceEngine } from '../engine/slice-engine.ts';
import { drawnPoint, rounded, surfacePoints } from '../results/figure-points.ts';
import { baseChart } from '../results/force-charts.ts';
import { limitWarnings } from '../results/limit-warnings.ts';
import { methodWarnings } from '../results/method-warnings.ts';
import type { ResultPart } from '../results/result-parts.ts';
import { reanalyse } from '../results/solved-surface.ts';
import type { ShakenBase } from './cyclic-effects.ts';
import type { YieldFindings } from './yield-search.ts';

const CURVE_POINTS = 13;

/** What shaking did to the bases of the surface that the engine holds. */
export function cyclicResults(engine: SliceEngine): ResultPart {
  const { cyclic, slices, section } = engine;
  if (!cyclic || cyclic.bases.length === 0) return {};
  const { frame, materialIds } = section.compiled;
  const table = tabulate<ShakenBase>(
    'cyclic',
    `Effects of ${cyclic.cycles.toFixed(1)} equivalent cycles`,
    cyclic.bases,
    [
      numberColumn('slice', 'Slice', 'count', 0, ({ slice }) => slice + 1),
      numberColumn('x', 'Base x', 'length', 2, ({ slice }) => frame.worldX(slices.baseX(slice))),
      textColumn('material', 'Soil', ({ slice }) => ({
        entity: ['materials', materialIds[slices.materialOf(slice, section.compiled)]!],
      })),
      numberColumn('peakShear', 'Peak shear τmax', 'pressure', 1, (base) => base.peakShear),
      numberColumn('strain', 'Shear strain γc', 'utilisation', 5, (base) => base.strain),
      numberColumn('meanStress', 'Mean stress σ′0', 'pressure', 1, (base) => base.meanStress),
      numberColumn('pressureRatio', 'Δu/σ′0', 'ratio', 3, (base) => base.pressureRatio),
      numberColumn('excessPressure', 'Δu', 'pressure', 1, (base) => base.excessPressure),
      numberColumn('strengthLeft', 'Share of su left', 'ratio', 3, (base) => base.strengthLeft),
    ],
  );
  const liquefied = cyclic.bases.find(({ pressureRatio }) => pressureRatio >= 1);
  const text =
    'Soil on the critical surface liquefies, and is given no friction. Analyse the slope again with its residual strength.';
  return {
    messages: liquefied
      ? [
          warning('liquefies', text, {
            at: frame.world(slices.baseX(liquefied.slice), slices.baseY(liquefied.slice)),
          }),
        ]
      : [],
    tables: [table],
    figures: baseChart(engine, 'cyclic', 'Cyclic stress and excess pore pressure', cyclic.bases, {
      'Peak shear τmax': (base) => base.peakShear,
      'Mean stress σ′0': (base) => base.meanStress,
      'Excess pore pressure Δu': (base) => base.excessPressure,
    }),
  };
}

/** The surface that yields first, and its factor against kh. */
export function yieldResults(found: YieldFindings | undefined): ResultPart {
  if (!found) return {};
  if ('refusal' in found) return { messages: [{ ...found.refusal, severity: 'warning' }] };
  const { coefficient, run, factorAt } = found;
  const { surface, left, right } = run.critical;
  const engine = reanalyse(run.critical);
  const { section } = engine;
  const { frame } = section.compiled;
  const doubts = [...limitWarnings(run), ...methodWarnings(run), ...(cyclicResults(engine).messages ?? [])];
  const label = `ky = ${coefficient.toFixed(3)}`;
  const labelX = left + 0.75 * (right - left);
  const overlay: OverlayFigure = {
    kind: 'overlay',
    id: 'yield-surface',
    title: 'Surface that yields first',
    section: section.ground.sectionId,
    shown: true,
    shapes: [
      { shape: 'polyline', role: 'thrust', points: surfacePoints(frame, surface, right), tip: label },
      { shape: 'marker', role: 'thrust', at: drawnPoint(frame, labelX, surface.levelAt(labelX)), label },
    ],
  };
  const curve = evenlySpaced(0, Math.max(1.5 * coefficient, 0.1), CURVE_POINTS).map((kh): Point => [
    rounded(kh),
    rounded(factorAt(kh)),
  ]);
  const chart: ChartFigure = {
    kind: 'chart',
    id: 'factor-against-kh',
    title: 'Factor of safety against kh, on the surface that yields first',
    x: { title: 'kh', quantity: 'ratio' },
    y: { title: 'Factor of safety', quantity: 'ratio' },
    series: [
      { title: 'F', style: 'line', points: curve.filter(([, factor]) => factor < 10) },
      { title: 'Yield', style: 'markers', points: [[rounded(coefficient), 1]] },
    ],
  };
  const messages = doubts.map((message): Message => ({
    ...message,
    text: `At the yield coefficient: ${message.text}`,
  }));
  return { messages, figures: [overlay, chart] };
}
