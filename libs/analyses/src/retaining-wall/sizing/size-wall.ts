import { error, info, type Message, type Progress, type Proposal, warning } from '@berm/analysis';
import { roundTo } from '@berm/numerics';
import { passes } from '@berm/structures';
import { jointTrials } from '../checks/joints.ts';
import { overallStability } from '../checks/overall-stability.ts';
import { designPiles } from '../checks/piles.ts';
import { projectionTrials } from '../checks/plain-projections.ts';
import { stabilityTrials } from '../checks/stability.ts';
import { tiebackTrials } from '../checks/tiebacks.ts';
import type { Trial } from '../checks/trial.ts';
import { areaOf, wallGeometry } from '../geometry/wall-geometry.ts';
import { designMembers } from '../members/design-members.ts';
import { type BuiltWall, prepareWall, type Surroundings, surroundingsOf } from '../prepare-wall.ts';
import type { WallShape } from '../schema/shape-schema.ts';
import type { WallInput } from '../wall-input.ts';
import { changesOf, type SizableWall, sizableWall } from './sizable-dimensions.ts';
import { smallestPassing, type Steps } from './smallest-passing.ts';

/** A wall of usual proportions is tried first, and then ever larger ones, until one passes. */
const ENLARGEMENTS = [1, 1.25, 1.55, 2, 2.6, 3.4];
/** A wall that passes only with heavier bars, or with shear links, is seldom the one to build. */
const LARGEST_BAR = 0.025;

/** The wall of least cross-section, in buildable steps, that passes every check. */
export function sizeWall(input: WallInput, progress?: Progress): Proposal {
  const surroundings = surroundingsOf(input);
  const faults = (messages: readonly Message[]): Proposal => ({
    changes: [],
    messages: messages.filter(({ severity }) => severity === 'error'),
  });
  const { wall } = input.options;
  if (!surroundings.natural || ('courses' in wall && !prepareWall(input, surroundings).wall))
    return faults(prepareWall(input, surroundings).messages);

  const sizer = new WallSizer(input, surroundings, progress);
  const start = sizer.findStart();
  if (!start) {
    const refusal = faults(prepareWall(input, surroundings).messages);
    return refusal.messages.length > 0
      ? refusal
      : faults([
          error('no-size-fits', 'No wall of usual proportions fits in this section. Extend the section.'),
        ]);
  }
  let best = smallestPassing(start, sizer);
  // Overall stability takes longest and seldom depends on the size, so it joins the search only if it has to.
  if (sizer.includeOverall(start, best)) best = smallestPassing(start, sizer);

  const changes = changesOf(wall, sizer.fieldsFor(best));
  const [before, after] = [areaOf(wallGeometry(wall)), sizer.areaOf(best)].map(
    (area) => `${roundTo(area, 2)} m²`,
  );
  const unmet = [...sizer.excused.values()];
  const messages = [
    info(
      'sized',
      changes.length > 0
        ? `The cross-section goes from ${before} to ${after}.`
        : `The wall is the smallest already, at ${after}.`,
    ),
    ...(unmet.length > 0
      ? [
          warning(
            'checks-unmet',
            `No size that was tried passes these, so they are left to you: ${unmet.join('; ')}.`,
          ),
        ]
      : []),
  ];
  return { changes, messages };
}

class WallSizer {
  /** The titles, by id, of the checks that no size passes. */
  readonly excused = new Map<string, string>();
  readonly #input: WallInput;
  readonly #surroundings: Surroundings;
  readonly #sizable: SizableWall;
  readonly #progress: Progress | undefined;
  readonly #verdicts = new Map<string, boolean>();
  readonly #areas = new Map<string, number>();
  #withOverall = false;

  constructor(input: WallInput, surroundings: Surroundings, progress?: Progress) {
    this.#input = input;
    this.#surroundings = surroundings;
    this.#sizable = sizableWall(input.options.wall);
    this.#progress = progress;
  }

  /** The first of the enlargements that passes everything, or else the one that fails least. */
  findStart(): Steps | undefined {
    let best: { steps: Steps; failures: Map<string, string> } | undefined;
    for (const scale of ENLARGEMENTS) {
      const steps = this.#sizable.dimensions.map(({ least, step, usual }) =>
        Math.max(0, Math.ceil((scale * usual - least) / step)),
      );
      const wall = this.#build(steps);
      if (!wall) continue;
      const failures = new Map(
        [...trialsOf(wall, true)]
          .flat()
          .filter((trial) => !passes(trial))
          .map(({ id, title }) => [id, title]),
      );
      if (!best || failures.size < best.failures.size) best = { steps, failures };
      if (failures.size === 0) break;
    }
    for (const [id, title] of best?.failures ?? []) this.excused.set(id, title);
    return best?.steps;
  }

  /** Adds overall stability to what must pass, if the smallest wall without it fails it. */
  includeOverall(start: Steps, smallest: Steps): boolean {
    if (start === smallest || !this.#input.options.overall.enabled) return false;
    if (this.#holds(overallStability(this.#build(smallest)!, false).trials)) return false;
    this.#withOverall = true;
    for (const [key, verdict] of this.#verdicts) if (verdict) this.#verdicts.delete(key);
    return true;
  }

  fieldsFor(steps: Steps): Record<string, unknown> {
    return this.#sizable.fieldsFor(
      this.#sizable.dimensions.map(({ least, step }, index) => roundTo(least + step * steps[index]!, 4)),
    );
  }

  readonly areaOf = (steps: Steps): number => {
    const key = steps.join();
    if (!this.#areas.has(key)) this.#areas.set(key, areaOf(wallGeometry(this.#shapeFor(steps))));
    return this.#areas.get(key)!;
  };

  passes(steps: Steps): boolean {
    const key = steps.join();
    if (!this.#verdicts.has(key)) this.#verdicts.set(key, this.#try(steps));
    return this.#verdicts.get(key)!;
  }

  #try(steps: Steps): boolean {
    this.#progress?.(1 - 1 / (1 + this.#verdicts.size / 100));
    const wall = this.#build(steps);
    if (!wall) return false;
    for (const trials of trialsOf(wall, this.#withOverall)) if (!this.#holds(trials)) return false;
    return true;
  }

  #holds(trials: readonly Trial[]): boolean {
    return trials.every((trial) => passes(trial) || this.excused.has(trial.id));
  }

  #shapeFor(steps: Steps): WallShape {
    const shape = { ...this.#input.options.wall, ...this.fieldsFor(steps) };
    if (!('concrete' in shape)) return shape;
    const { detailing } = shape.concrete;
    const plain = {
      ...detailing,
      links: false,
      curtail: false,
      largestDiameter: Math.min(detailing.largestDiameter, LARGEST_BAR),
    };
    return { ...shape, concrete: { ...shape.concrete, detailing: plain } };
  }

  #build(steps: Steps): BuiltWall | undefined {
    return prepareWall(
      { ...this.#input, options: { ...this.#input.options, wall: this.#shapeFor(steps) } },
      this.#surroundings,
    ).wall;
  }
}

/** In batches, the quickest first, so that most walls that fail cost little. */
function* trialsOf(wall: BuiltWall, withOverall: boolean): Generator<readonly Trial[]> {
  yield stabilityTrials(wall);
  yield tiebackTrials(wall.tiebacks, wall.loaded);
  yield jointTrials(wall);
  const piles = designPiles(wall.loaded);
  yield piles?.trials ?? [];
  yield projectionTrials(wall.loaded, piles?.group);
  yield designMembers(wall.loaded, piles?.group)?.trials ?? [];
  if (withOverall && wall.input.options.overall.enabled) yield overallStability(wall, false).trials;
}
