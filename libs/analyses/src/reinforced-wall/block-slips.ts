import type { Progress } from '@berm/analysis';
import type { Point } from '@berm/drawing';
import { materialSchema } from '@berm/ground';
import { findLayerWedges, wedgeOptions } from '../reinforcement/layer-wedges.ts';
import { withLayers } from '../reinforcement/product-layer.ts';
import { byStrength } from '../reinforcement/product-library.ts';
import { type Finder, searchWith } from '../reinforcement/search-with.ts';
import type { Trial } from '../retaining-wall/checks/trial.ts';
import { GAP } from '../retaining-wall/site/wall-site.ts';
import { slopeAround } from '../slope-around.ts';
import type { SlopeAnalysis } from '../slope/analyse-slope.ts';
import { prepareSlope } from '../slope/prepare-slope.ts';
import { slopeSummary } from '../slope/results/slope-outcome.ts';
import type { SlopeDefinition } from '../slope/schema/slope-schema.ts';
import { isSearch, surfaceSchema } from '../slope/schema/surface-schema.ts';
import { findSurfaces } from '../slope/search/find-surfaces.ts';
import type { BuiltBlock } from './prepare-block.ts';
import { sideAt } from './reinforced-block.ts';

export const SLIP_TITLES = {
  tieback: 'Wedges from the face',
  compound: 'Compound stability',
  overall: 'Overall stability',
} as const;

const VOID = materialSchema.parse({
  unitWeight: 1,
  weightModel: { model: 'weightless' },
  strength: { model: 'high-strength' },
});
const NUDGE = 0.01;

export interface BlockSlip {
  readonly id: keyof typeof SLIP_TITLES;
  readonly analysis: SlopeAnalysis;
  readonly factor: number | undefined;
  readonly trials: readonly Trial[];
}

/**
 * The block in the slope engine, with its layers as passive supports and its facing trusted to hold the soil between
 * them: wedges from the head of each layer, circles that take in the foot of the face, and slips under the heel.
 */
export function blockSlips(built: BuiltBlock, progress: Progress | undefined): BlockSlip[] {
  const { input, block, layers, tiling } = built;
  const { site } = built.rigid.loaded;
  const { frame } = tiling;
  const types = byStrength(input.library);
  const supports = layers.map(({ level, from, to, product }) => ({
    type: types.find(({ id }) => id === product)!,
    head: frame.world(from, level),
    tip: frame.world(to, level),
  }));
  const ground = withLayers(
    { ...site.ground, materials: { ...site.ground.materials, [GAP]: VOID } },
    supports,
    { isFaced: true, pullOutFactor: 1 },
  );
  const slope = slopeAround({ ...input, ground });
  const prepared = prepareSlope(slope, tiling);

  const levels = [0, ...layers.map(({ level }) => level), block.toe[1]];
  const minDepth = Math.max(...levels.slice(1).map((level, index) => levels[index]! - level)) + 10 * NUDGE;
  const footLevel = Math.max(block.toe[1], site.groundInFront);
  const foot: Point = [sideAt(block.face, footLevel), footLevel];
  const circles = surfaceSchema.parse({ kind: 'search-circular', minDepth });
  const { surface } = slope.options;
  const bySurface: Finder = (engines, meter) => findSurfaces(engines, engines[0]!.options.surface, meter);
  const enclosing = (x: number, y: number): { enclose: [number, number] } => ({
    enclose: [frame.worldX(x), frame.worldY(y)],
  });
  const searches: [BlockSlip['id'], SlopeDefinition, Finder][] = [
    [
      'tieback',
      wedgeOptions({ ...slope.options, surface: circles }),
      (engines, meter) => findLayerWedges(engines, meter, [frame.world(...foot)]),
    ],
    [
      'compound',
      { ...slope.options, surface: { ...circles, ...enclosing(foot[0] + NUDGE, foot[1] + 5 * NUDGE) } },
      bySurface,
    ],
    [
      'overall',
      {
        ...slope.options,
        surface: isSearch(surface)
          ? { ...enclosing(block.heel[0] + NUDGE, block.heel[1] - NUDGE), ...surface }
          : surface,
      },
      bySurface,
    ],
  ];
  return searches.map(([id, options, find], index) => {
    const analysis = searchWith(
      { ...slope, options },
      prepared,
      find,
      progress && ((share) => progress((index + share) / searches.length)),
    );
    const { status, values, checks } = slopeSummary(analysis);
    const title = SLIP_TITLES[id];
    const trials = checks.map((check): Trial => ({
      ...check,
      id: `${id}-${check.id}`,
      title: check.title.replace('Slope stability', title),
      caseTitle: check.combination,
      working: () => check.working,
    }));
    const working: Trial['working'] = () => ({
      formula: 'No factor of safety was found; see the warnings',
      inputs: [],
    });
    const unsolved = {
      id: `${id}-stability`,
      title,
      effect: 1,
      resistance: 0,
      quantity: 'ratio',
      working,
    } as const;
    return { id, analysis, factor: values.factorOfSafety, trials: status === 'solved' ? trials : [unsolved] };
  });
}
