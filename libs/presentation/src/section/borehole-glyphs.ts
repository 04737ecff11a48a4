import { materialColour, type Point, type Segment } from '@berm/drawing';
import { entityOf } from '@berm/fields';
import { depthOf } from '@berm/ground';
import { formatMeasure } from '@berm/units';
import type { LabelledSection } from './labelled-section.ts';

const HALF_WIDTH_PX = 4;
const TRACE_PX = 42;

/** A log as it is drawn, in pixels: a column of strata, with cone resistance to its right and blows to its left. */
export interface BoreholeGlyph {
  readonly id: string;
  readonly stem: Segment;
  readonly strata: readonly { readonly outline: readonly Point[]; readonly colour: string }[];
  readonly traces: readonly {
    readonly points: readonly Point[];
    readonly note: string;
    readonly noteAt: Point;
  }[];
}

/** The traces of all holes are to one scale, so that they can be compared. */
export function boreholeGlyphs(
  { section, view, system }: Pick<LabelledSection, 'section' | 'view' | 'system'>,
  materials: Readonly<Record<string, { readonly color?: string }>>,
): BoreholeGlyph[] {
  const holes = Object.entries(section?.boreholes ?? {});
  const greatest = (rows: readonly (readonly number[])[]): number =>
    rows.reduce((most, row) => Math.max(most, row[1]!), 0);
  const fullScale = {
    cone: greatest(holes.flatMap(([, hole]) => hole.cone ?? [])),
    blows: greatest(holes.flatMap(([, hole]) => hole.blows ?? [])),
  };

  return holes.map(([id, hole]) => {
    const at = (across: number, depth: number): Point => [
      view.x(hole.at[0]) + across,
      view.y(hole.at[1] - depth),
    ];
    const strata = Object.values(hole.strata ?? {}).map(({ name = '', from, to, material }) => ({
      outline: [
        at(-HALF_WIDTH_PX, from),
        at(HALF_WIDTH_PX, from),
        at(HALF_WIDTH_PX, to),
        at(-HALF_WIDTH_PX, to),
      ],
      colour: materialColour(material ?? name.toLowerCase(), entityOf(materials, material ?? '')),
    }));
    const traces = (['cone', 'blows'] as const).flatMap((key) => {
      const rows = hole[key] ?? [];
      const side = key === 'cone' ? 1 : -1;
      const pointOf = (depth: number, value: number): Point =>
        at(side * (HALF_WIDTH_PX + (TRACE_PX * value) / (fullScale[key] || 1)), depth);
      const points = rows.flatMap(([depth = 0, value = 0]) =>
        key === 'cone'
          ? [pointOf(depth, value)]
          : [pointOf(depth, 0), pointOf(depth, value), pointOf(depth, 0)],
      );
      const note =
        key === 'cone'
          ? `qc ≤ ${formatMeasure(greatest(rows), 'pressure', system, 0)}`
          : `N ≤ ${greatest(rows)}`;
      return rows.length > 0 ? [{ points, note, noteAt: at(side * TRACE_PX, depthOf(hole)) }] : [];
    });
    return { id, stem: [at(0, 0), at(0, depthOf(hole))], strata, traces };
  });
}
