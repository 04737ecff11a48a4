import { analyseSlope } from '../../slope/analyse-slope.ts';
import { slopeSummary } from '../../slope/results/slope-outcome.ts';
import { slopeSchema } from '../../slope/schema/slope-schema.ts';
import type { Mass } from '../columns/column.ts';
import { toPlan } from '../columns/ellipsoid.ts';
import type { Rejection } from '../columns/rejection.ts';
import { GIVEN_M_ALPHA } from '../search/given-slides.ts';
import { COLUMN_METHODS, type ColumnMethod } from '../schema/slope-3d-schema.ts';
import type { SolvedSlide } from '../slide-solver.ts';
import type { SolvedRun } from './verdict.ts';

/** The central section is cut into this many slices, in a row this wide in metres. */
const SLICE = { cells: 200, width: 0.1 };

/** Other figures for the critical slide, by which its factor can be judged. */
export interface Comparisons {
  /** With half as many columns each way. */
  readonly coarse: SolvedSlide | Rejection;
  readonly methods: readonly {
    readonly method: ColumnMethod;
    readonly whole: SolvedSlide | Rejection;
    readonly central: SolvedSlide | Rejection;
  }[];
  /** The least factor of the section in 2D, by circles, where a search of an extruded section can be set beside one. */
  readonly sectionFactor: number | undefined;
  /** That of a slide like the one that a search found, but with blunt ends. */
  readonly bluntFactor: number | undefined;
}

export function compare(run: SolvedRun): Comparisons {
  const { solver, critical } = run;
  const { slide, mass } = critical;
  const own = solver.input.options.method;
  const { shape } = slide;
  const offset = centralOffset(mass);
  const [east, north] = toPlan(shape, [0, offset]);
  const shrink = Math.sqrt(
    1 - (shape.exponent === Infinity ? 0 : Math.abs(offset / shape.radiusAcross) ** shape.exponent),
  );
  const radii = {
    radius: shrink * shape.radius,
    radiusUp: shrink * shape.radiusUp,
    radiusAcross: SLICE.width / 2,
  };
  const section = solver.cut(
    {
      shape: { ...shape, ...radii, east, north, exponent: Infinity, isPlane: true },
      seed: [slide.seed[0], 0],
      box: { ...mass.grid.box, bottom: -SLICE.width / 2, top: SLICE.width / 2 },
    },
    { cells: SLICE.cells, halvings: 0 },
  );
  // The critical mass keeps the forces of its own method, so the others are given a copy.
  const copy = solver.cut(slide, solver.full);
  const on = (cut: Mass | Rejection, method: ColumnMethod): SolvedSlide | Rejection =>
    typeof cut === 'string' ? cut : solver.solve(slide, cut, method, GIVEN_M_ALPHA);
  return {
    coarse: on(solver.cut(slide, { ...solver.full, cells: Math.round(solver.full.cells / 2) }), own),
    methods: (Object.keys(COLUMN_METHODS) as ColumnMethod[]).map((method) => ({
      method,
      whole: method === own ? critical : on(copy, method),
      central: on(section, method),
    })),
    sectionFactor: sectionFactor(run),
    bluntFactor: run.findBlunt?.(),
  };
}

/** The z of a slide's central section: that of its ellipsoid's centre, unless the mass lies well to one side of it. */
export function centralOffset({ extent: { bottom, top } }: Mass): number {
  const middle = (bottom + top) / 2;
  return Math.abs(middle) < (top - bottom) / 4 ? 0 : middle;
}

export function factorOf(outcome: SolvedSlide | Rejection | undefined): number | undefined {
  return typeof outcome === 'object' ? outcome.factor : undefined;
}

function sectionFactor({ solver }: SolvedRun): number | undefined {
  const { input, combination, meter } = solver;
  const { section, surface, method, seismic, requiredFactor, designCode, planLoads } = input.options;
  if (section === undefined || surface.kind !== 'search' || Object.keys(planLoads).length > 0)
    return undefined;
  const { entry, exit, minDepth } = surface;
  const circles = { kind: 'search-circular', entry, exit, minDepth };
  const options = {
    ...slopeSchema.parse({ kind: 'slope', section, method, surface: circles }),
    seismic,
    requiredFactor,
    designCode,
  };
  const ground = {
    ...input.ground,
    section: { ...input.ground.section, supports: {}, tensionCrack: undefined },
  };
  const analysis = analyseSlope({ ...input, ground, options }, () => meter.spend(Infinity));
  const runs = analysis.runs.filter((run) => run.combination.id === combination.id);
  return runs.length > 0 ? slopeSummary({ ...analysis, runs }).values.factorOfSafety : undefined;
}
