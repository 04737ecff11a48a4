import { BAND_COLOURS, BAND_SCALE, type DetailFigure, type DrawnShape, type Note } from '@berm/drawing';
import type { Quantity } from '@berm/units';
import type { Column } from '../columns/column.ts';
import { baseMaterials, effectiveStress } from './column-tables.ts';
import { contourRings } from './contour-rings.ts';
import { banded, planKey, type PlanView } from './plan-view.ts';

const BANDS = BAND_COLOURS.length;
/** This share of the cells at each end is left out of a map's range, since slivers at the rim would set it. */
const OUTLIERS = 0.02;
const ROUND_STEPS = [1, 2, 2.5, 4, 5, 10];
/** Bands that are easily told apart, for materials. */
const DISTINCT_BANDS = [3, 6, 1, 4, 7, 2, 5, 0];

interface Mapped {
  readonly id: string;
  readonly title: string;
  readonly quantity: Quantity;
  /** High values are drawn red. */
  readonly isHighWorse?: boolean;
  readonly read: (column: Column) => number;
}

/** Plans of the critical slide's base. One whose value is the same everywhere is left out. */
export function baseMaps(view: PlanView, factor: number): DetailFigure[] {
  const mapped: Mapped[] = [
    {
      id: 'depth',
      title: 'Depth',
      quantity: 'length',
      isHighWorse: true,
      read: ({ ground, base }) => ground - base,
    },
    {
      id: 'pore-pressure',
      title: 'Pore pressure',
      quantity: 'pressure',
      isHighWorse: true,
      read: (column) => column.porePressure,
    },
    { id: 'normal-stress', title: 'Effective normal stress', quantity: 'pressure', read: effectiveStress },
    {
      id: 'strength',
      title: 'Shear strength',
      quantity: 'pressure',
      read: ({ shear, baseArea }) => (shear * factor) / baseArea,
    },
    { id: 'm-alpha', title: 'Factor mα', quantity: 'ratio', read: ({ mAlpha }) => mAlpha },
  ];
  return [...mapped.flatMap((each) => valueMap(view, each)), ...materialMap(view)];
}

function valueMap(view: PlanView, { id, title, quantity, isHighWorse, read }: Mapped): DetailFigure[] {
  const values = cellMeans(view, read);
  const sorted = values.filter(Number.isFinite).sort((a, b) => a - b);
  const skipped = Math.floor(OUTLIERS * sorted.length);
  const [least, most] = [sorted[skipped]!, sorted.at(-1 - skipped)!];
  if (most - least <= 1e-6 * Math.abs(most)) return [];
  const decade = 10 ** Math.floor(Math.log10((most - least) / (BANDS - 1)));
  const step =
    decade * ROUND_STEPS.find((round) => round * decade * (BANDS - 1) >= (most - least) * (1 - 1e-9))!;
  const first = Math.floor(least / step);
  const count = Math.min(BANDS, Math.ceil(most / step) - first);
  const bands = Array.from({ length: count }, (_, place) => {
    const rank = Math.round((place * (BANDS - 1)) / Math.max(count - 1, 1));
    const from = place === 0 ? sorted[0]! - step : (first + place) * step;
    const label: Note =
      place === 0 ? ['< ', { value: (first + 1) * step, quantity }] : ['≥ ', { value: from, quantity }];
    return { from, label, band: isHighWorse ? BANDS - 1 - rank : rank };
  });
  return [
    mapOf(
      view,
      id,
      `${title}, in plan`,
      bands.flatMap(({ from, band }) => areas(view, values, from, band)),
      bands,
    ),
  ];
}

function materialMap(view: PlanView): DetailFigure[] {
  const materials = baseMaterials(view.mass);
  if (materials.length < 2) return [];
  const bands = materials.map((_, place) => ({
    band: DISTINCT_BANDS[place % BANDS]!,
    label: [`No. ${place + 1}`],
  }));
  // Each is painted over those before it.
  const shapes = materials.flatMap((least, place) =>
    areas(
      view,
      cellMeans(view, ({ material }) => Number(material >= least)),
      0.5,
      bands[place]!.band,
    ),
  );
  return [mapOf(view, 'materials', 'Materials of the base, numbered as in its table', shapes, bands)];
}

function mapOf(
  view: PlanView,
  id: string,
  title: string,
  shapes: DrawnShape[],
  bands: Parameters<typeof planKey>[1],
): DetailFigure {
  return {
    kind: 'detail',
    id,
    title,
    isUnscaled: true,
    scale: BAND_SCALE,
    shapes: [...shapes, ...view.slide, ...planKey(view.box, bands)],
  };
}

/** Holes are joined to their outline by a cut of no width, so that each area is one polygon. */
function areas(view: PlanView, values: readonly number[], level: number, band: number): DrawnShape[] {
  return contourRings(values, view.mass.grid.along, level).map((rings) => {
    const placed = rings.map((ring) =>
      view.within(ring.map(([i, row]) => view.onGrid([i + 0.5, row + 0.5]))),
    );
    return banded(
      placed.flatMap((ring, place) => (place > 0 ? [...ring, placed[0]![0]!] : ring)),
      band,
    );
  });
}

/** NaN where the mass does not reach. */
function cellMeans({ mass: { columns, grid } }: PlanView, read: (column: Column) => number): number[] {
  const { along, across } = grid;
  const sums = new Float64Array(along * across);
  const covered = new Float64Array(along * across);
  for (const column of columns) {
    sums[column.cell]! += read(column) * column.planArea;
    covered[column.cell]! += column.planArea;
  }
  return Array.from(sums, (sum, cell) => sum / covered[cell]!);
}
