import { type Draw, hasErrors, type Message, type NoValue, type Reading } from '@berm/analysis';
import { inspectGround, type Tiling, withoutWorks } from '@berm/ground';
import { readingOf } from '../../named-values.ts';
import { REJECTIONS, type Rejection } from '../engine/rejection.ts';
import { LEAST_M_ALPHA, SliceEngine } from '../engine/slice-engine.ts';
import type { SlipSurface } from '../engine/slip-surface.ts';
import { prepareSlope } from '../prepare-slope.ts';
import { slopeValues } from '../results/slope-values.ts';
import { factorOf, marginOf, SAFE_REASONS } from '../results/verdict.ts';
import type { Trial } from '../search/trial.ts';
import type { SlopeInput } from '../slope-input.ts';
import type { SpatialStrength } from './spatial-strength.ts';

export function rejectedFor(reason: Rejection): NoValue {
  return {
    code: reason,
    text: `The slip surface ${REJECTIONS[reason]}.`,
    isSafe: SAFE_REASONS.includes(reason),
  };
}

export function invalidBy(messages: readonly Message[]): NoValue {
  const { code, text } = messages.find(({ severity }) => severity === 'error')!;
  return { code, text, isSafe: false };
}

/** One surface in a section whose regions stay as they are, while anything else in the input changes. */
export class HeldSurface {
  readonly input: SlopeInput;
  readonly spatial: SpatialStrength | undefined;
  readonly #surface: SlipSurface;
  readonly #direction: 'left' | 'right';
  readonly #tiling: Tiling;

  constructor(input: SlopeInput, critical: Trial, spatial: SpatialStrength | undefined) {
    this.input = input;
    this.spatial = spatial;
    this.#surface = critical.surface;
    this.#tiling = inspectGround(withoutWorks(input.ground)).tiling!;
    this.#direction =
      critical.source.engine.section.compiled.frame.sign === this.#tiling.frame.sign ? 'left' : 'right';
  }

  /** An engine for each combination, with the surface cut into slices, for the input as it now stands. */
  cut(): SliceEngine[] | NoValue {
    const { input } = this;
    const faults = inspectGround(withoutWorks(input.ground), this.#tiling).messages;
    if (hasErrors(faults)) return invalidBy(faults);
    // It is no longer one trial of many, and is judged as a given surface is.
    const options = {
      ...input.options,
      direction: this.#direction,
      minMAlpha: input.options.minMAlpha ?? LEAST_M_ALPHA.given,
    };
    const { messages, sections, design } = prepareSlope({ ...input, options }, this.#tiling);
    if (hasErrors(messages)) return invalidBy(messages);
    const engines = design.combinations.map(
      (combination) => new SliceEngine(sections[0]!, options, combination),
    );
    for (const engine of engines) {
      const rejection = engine.cut(this.#surface);
      if (rejection) return rejectedFor(rejection);
    }
    return engines;
  }

  read(key: string, draw?: Draw): Reading {
    const engines = this.cut();
    if (!Array.isArray(engines)) return engines;
    const governing = this.governing(engines, (engine) => engine.solve(), draw);
    if (!(governing instanceof SliceEngine)) return governing;
    const factor = factorOf(governing.score);
    const margin = marginOf(factor, governing.options, governing.combination);
    return readingOf(slopeValues({ factor, margin, critical: { surface: this.#surface } }, governing), key);
  }

  /** Solves each combination, and gives the one with the least margin. One with no factor might govern, so none is given then. */
  governing(
    engines: readonly SliceEngine[],
    solve: (engine: SliceEngine) => Rejection | undefined,
    draw?: Draw,
  ): SliceEngine | NoValue {
    const breach = draw && this.spatial?.apply(engines, draw);
    if (breach) return breach;
    let governing: SliceEngine | undefined;
    let safeFor: Rejection = 'no-driving-force';
    let least = Infinity;
    for (const engine of engines) {
      const rejection = solve(engine);
      if (rejection && !SAFE_REASONS.includes(rejection)) return rejectedFor(rejection);
      const margin = rejection
        ? Infinity
        : marginOf(factorOf(engine.score), engine.options, engine.combination);
      if (rejection) safeFor = rejection;
      else if (!governing || margin < least) [governing, least] = [engine, margin];
    }
    return governing ?? rejectedFor(safeFor);
  }
}
