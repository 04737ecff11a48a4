import { hasErrors, type Message, type Progress } from '@berm/analysis';
import type { Point } from '@berm/drawing';
import { findLayerWedges, searchLike, wedgeOptions } from '../reinforcement/layer-wedges.ts';
import { type Fixing, type ProductLayer, withLayers } from '../reinforcement/product-layer.ts';
import { type Finder, searchWith } from '../reinforcement/search-with.ts';
import { prepareSlope } from '../slope/prepare-slope.ts';
import { type SolvedRun, verdictOf } from '../slope/results/verdict.ts';
import type { SlopeDefinition } from '../slope/schema/slope-schema.ts';
import { findSurfaces } from '../slope/search/find-surfaces.ts';
import type { SlopeInput } from '../slope/slope-input.ts';

/** Keeps a layout clear of its target by about as much as searches and methods of slices differ. */
const RESERVE = 1.02;
const ROUGH_SLICES = 20;

export interface Judgement {
  readonly passes: boolean;
  /** The run with the least margin. There is none where nothing slides, or nothing could be solved. */
  readonly worst: SolvedRun | undefined;
  /** The errors that kept the section from being analysed. */
  readonly errors: readonly Message[];
}

const byOwnSurface: Finder = (engines, meter) => findSurfaces(engines, engines[0]!.options.surface, meter);

/** Tries layouts in one section, for sliding one way. */
export class LayoutJudge {
  readonly #input: SlopeInput;
  readonly #fixing: Fixing;
  readonly #progress: Progress;
  /** The combinations that have governed a thorough trial. */
  readonly #governing = new Set<string>();
  #areWedgesFirst = false;

  constructor(input: SlopeInput, fixing: Fixing, progress: Progress) {
    this.#input = input;
    this.#fixing = fixing;
    this.#progress = progress;
  }

  /** The analysis as its owner set it up. */
  own(layers: readonly ProductLayer[]): Judgement {
    return this.#judge(layers, [[this.#input.options, byOwnSurface]], false, 1);
  }

  /** Bishop's circles and two-part wedges, under the combinations that have governed. */
  quickly(layers: readonly ProductLayer[], toe: Point): Judgement {
    const searches = [this.#circles('bishop', ROUGH_SLICES), this.#wedges(toe)];
    const judgement = this.#judge(
      layers,
      this.#areWedgesFirst ? searches.reverse() : searches,
      true,
      RESERVE,
    );
    if (!judgement.passes)
      this.#areWedgesFirst = judgement.worst?.critical.source.engine.options.method === 'janbu';
    return judgement;
  }

  /** The wedges, the default search, and the analysis's own, under every combination. */
  thoroughly(layers: readonly ProductLayer[], toe: Point): Judgement {
    const { options } = this.#input;
    const isDefault = options.method === 'spencer' && options.surface.kind === 'search-circular';
    const searches = [
      this.#wedges(toe),
      ...(isDefault ? [] : [this.#circles('spencer', options.slices)]),
      [options, byOwnSurface] as const,
    ];
    return this.#judge(layers, searches, false, 1);
  }

  #circles(method: 'bishop' | 'spencer', slices: number): readonly [SlopeDefinition, Finder] {
    const { options } = this.#input;
    return [
      { ...options, method, slices, surface: searchLike(options.surface, 'search-circular') },
      byOwnSurface,
    ];
  }

  #wedges(toe: Point): readonly [SlopeDefinition, Finder] {
    return [wedgeOptions(this.#input.options), (engines, meter) => findLayerWedges(engines, meter, [toe])];
  }

  /** It stops at the first search that fails. */
  #judge(
    layers: readonly ProductLayer[],
    searches: readonly (readonly [SlopeDefinition, Finder])[],
    isQuick: boolean,
    margin: number,
  ): Judgement {
    const input = { ...this.#input, ground: withLayers(this.#input.ground, layers, this.#fixing) };
    const prepared = prepareSlope(input);
    if (hasErrors(prepared.messages))
      return {
        passes: false,
        worst: undefined,
        errors: prepared.messages.filter(({ severity }) => severity === 'error'),
      };
    const { combinations } = prepared.design;
    const known = combinations.filter(({ id }) => this.#governing.has(id));

    let worst: SolvedRun | undefined;
    for (const [options, find] of searches) {
      const { solved, unsolved } = verdictOf(
        searchWith(
          { ...input, options },
          prepared,
          find,
          this.#progress,
          isQuick && known.length > 0 ? known : combinations,
        ),
      );
      if (solved[0] && solved[0].margin < (worst?.margin ?? Infinity)) worst = solved[0];
      // The limits of a search may rightly leave no wedge, but the owner's own search must give a factor.
      if (unsolved.length > 0 && options === this.#input.options)
        return { passes: false, worst: undefined, errors: [] };
      if (worst && worst.margin < margin) break;
    }
    const passes = !worst || worst.margin >= margin;
    if (worst && !passes) this.#governing.add(worst.combination.id);
    return { passes, worst, errors: [] };
  }
}
