import { error, type Message, type Progress } from '@berm/analysis';
import type { Point } from '@berm/drawing';
import type { Frame } from '@berm/ground';
import { DEGREE, roundTo } from '@berm/numerics';
import { MOST_LAYERS } from '../reinforcement/layer-limit.ts';
import { wedgeOptions } from '../reinforcement/layer-wedges.ts';
import { leastPassing } from '../reinforcement/least-passing.ts';
import type { ProductLayer } from '../reinforcement/product-layer.ts';
import { SliceEngine } from '../slope/engine/slice-engine.ts';
import { prepareSlope } from '../slope/prepare-slope.ts';
import type { SolvedRun } from '../slope/results/verdict.ts';
import { ProgressMeter } from '../slope/search/progress-meter.ts';
import { Trials } from '../slope/search/trials.ts';
import type { SlopeInput } from '../slope/slope-input.ts';
import { chooseLevels, type Level } from './choose-levels.ts';
import { type Judgement, LayoutJudge } from './layout-judge.ts';
import { forceNeeded, requiredForce } from './required-force.ts';
import type { TargetFace } from './target-face.ts';
import type { TargetRules } from './target-rules.ts';

/** The shares by which the force of the wedges is raised, in turn, until long layers pass. */
const RAISES = [0, 0.06, 0.15, 0.3, 0.5, 0.8, 1.3, 2, 4, 8];
/** No layer is longer than this many heights of the face, or than this many spans of the critical mass. */
const LONGEST = { heights: 3, spans: 1.5 };
const FINEST_STEPS = 2000;

export interface FaceDesign {
  readonly layers: readonly ProductLayer[];
  /** Set where the skin between the layers cannot reach the target, and is left to the facing. */
  readonly minDepth?: number;
}

/** Reinforces one face: first levels and types, with layers that are amply long, and then the least lengths. */
export class FaceReinforcer {
  readonly #input: SlopeInput;
  readonly #rules: TargetRules;
  readonly #face: TargetFace;
  readonly #failing: SolvedRun;
  readonly #progress: Progress;
  readonly #frame: Frame;
  readonly #toe: Point;
  /** In steps of length. */
  readonly #shortest: number;
  readonly #longest: number;
  #judge: LayoutJudge;
  #minDepth: number | undefined;

  /** `input` slides one way, and `failing` is its worst run. */
  constructor(
    input: SlopeInput,
    rules: TargetRules,
    face: TargetFace,
    failing: SolvedRun,
    progress: Progress,
  ) {
    const { left, right, source } = failing.critical;
    this.#input = input;
    this.#rules = rules;
    this.#face = face;
    this.#failing = failing;
    this.#progress = progress;
    this.#frame = source.engine.section.compiled.frame;
    this.#toe = this.#frame.world(...face.toe);
    this.#shortest = Math.ceil(rules.minLength / rules.lengthStep - 1e-9);
    this.#longest = Math.max(
      this.#shortest,
      Math.ceil(Math.max(LONGEST.heights * face.height, LONGEST.spans * (right - left)) / rules.lengthStep),
    );
    this.#judge = new LayoutJudge(input, rules, progress);
  }

  design(): FaceDesign | Message {
    const { spacingStep, baseLevel, closest, isFaced } = this.#rules;
    const { height, toe } = this.#face;
    const base = baseLevel === undefined ? undefined : this.#frame.localY(baseLevel) - toe[1];
    if (height / spacingStep > FINEST_STEPS)
      return error(
        'step-too-fine',
        `The step of the spacing must be at least ${roundTo(height / FINEST_STEPS, 3)} m on a face so high. Raise it.`,
      );
    if (base !== undefined && (base < 0 || base >= height))
      return error(
        'base-off-face',
        `The lowest layer must be on the face, between the levels ${roundTo(this.#toe[1], 2)} and ${roundTo(this.#toe[1] + height, 2)} m.`,
      );
    if (isFaced && this.#failing.critical.depth < closest * spacingStep) this.#leaveSkinToFacing();

    const levels = this.#strongEnough(base);
    return 'severity' in levels ? levels : { layers: this.#shortened(levels), minDepth: this.#minDepth };
  }

  #strongEnough(base: number | undefined): Level[] | Message {
    const { height } = this.#face;
    const { closest, spacingStep, isFaced, types } = this.#rules;
    const [wedges, deep] = this.#demand();
    let { widest } = this.#rules;
    let last: Judgement | undefined;
    let tried = '';
    for (let index = 0; index < RAISES.length; index++) {
      const raise = RAISES[index]!;
      // A slip under the toe is no wedge from the face, so its force is spread down the face as theirs would be.
      const spread = raise * Math.max(deep - wedges(0), types[0]!.strength);
      const needed = (at: number): number => (1 + raise) * wedges(at) + spread * (1 - at / height) ** 2;
      const levels = chooseLevels(height, needed, { ...this.#rules, widest }, base);
      if (levels.length > MOST_LAYERS)
        return error(
          'too-many-layers',
          `The design needs more than ${MOST_LAYERS} layers. Add stronger products.`,
        );
      const key = `${this.#minDepth} ${levels.map((level) => `${level.height} ${level.type.id}`).join()}`;
      if (key === tried) continue;
      tried = key;

      const layers = this.#layers(levels, () => Infinity);
      last = this.#judge.quickly(layers, this.#toe);
      if (last.passes) last = this.#judge.thoroughly(layers, this.#toe);
      if (last.passes) return levels;
      if (!last.worst) break;
      if (
        last.worst.critical.depth > widest * spacingStep ||
        isCrossed(last.worst) ||
        this.#minDepth !== undefined
      )
        continue;

      // The skin between two layers fails, which only closer layers or a facing can mend.
      index--;
      if (widest > closest) widest = Math.max(closest, Math.floor(0.7 * widest));
      else if (!isFaced) break;
      else {
        widest = this.#rules.widest;
        this.#leaveSkinToFacing();
      }
    }
    return last?.errors[0] ?? unreachable(last?.worst, this.#face.toe[1] - height / 4);
  }

  /** The force that wedges from each height need, and that which the critical mass needs. */
  #demand(): [(height: number) => number, number] {
    const options = wedgeOptions(this.#input.options);
    const { sections, design } = prepareSlope(this.#input);
    const meter = new ProgressMeter(this.#progress, Infinity);
    const searches = design.combinations.map(
      (combination) =>
        new Trials(new SliceEngine(sections[0]!, options, combination), options.surface, meter),
    );
    const { source, surface } = this.#failing.critical;
    source.engine.analyse(surface);
    return [requiredForce(this.#face, searches), forceNeeded(source.engine)];
  }

  #leaveSkinToFacing(): void {
    const { options } = this.#input;
    const minDepth = roundTo(this.#rules.widest * this.#rules.spacingStep + 0.1, 3);
    this.#minDepth = minDepth;
    const surface = options.surface.kind.startsWith('search')
      ? { ...options.surface, minDepth }
      : options.surface;
    this.#judge = new LayoutJudge(
      { ...this.#input, options: { ...options, surface } },
      this.#rules,
      this.#progress,
    );
  }

  /** The least lengths that the quick searches pass, lengthened again until the thorough ones agree. */
  #shortened(levels: readonly Level[]): ProductLayer[] {
    const { rear, lengthStep, inclination } = this.#rules;
    const [highest, lowest] = [levels[0]!.height, levels.at(-1)!.height];
    const setBack = (height: number): number =>
      (this.#face.pointAt(height)[0] - this.#face.pointAt(lowest)[0]) /
      Math.cos(inclination * DEGREE) /
      lengthStep;
    const shaped = (atTop: number, atBase: number): ProductLayer[] =>
      this.#layers(levels, (height) =>
        rear === 'vertical'
          ? atBase - setBack(height)
          : atBase + ((atTop - atBase) * (height - lowest)) / (highest - lowest || 1),
      );
    const passes = (atTop: number, atBase: number): boolean =>
      this.#judge.quickly(shaped(atTop, atBase), this.#toe).passes;
    const most = this.#longest + (rear === 'vertical' ? Math.ceil(setBack(highest)) : 0);

    const even = leastPassing(this.#shortest, most, (steps) => passes(steps, steps));
    let [top, base] = [even, even];
    if (rear === 'variable' && levels.length > 1) {
      top = leastPassing(this.#shortest, even, (steps) => passes(steps, base));
      base = leastPassing(this.#shortest, even, (steps) => passes(top, steps));
    }
    for (let more = 0; Math.min(top, base) + more < most; more = 2 * more + 1) {
      const layers = shaped(top + more, base + more);
      if (this.#judge.thoroughly(layers, this.#toe).passes) return layers;
    }
    return this.#layers(levels, () => Infinity);
  }

  /** `stepsAt` gives a length, which is rounded up and kept within the limits and the ground. */
  #layers(levels: readonly Level[], stepsAt: (height: number) => number): ProductLayer[] {
    const { lengthStep, inclination } = this.#rules;
    return levels.map(({ height, type }) => {
      const [x, y] = this.#face.pointAt(height);
      const steps = Math.min(this.#longest, Math.max(this.#shortest, Math.ceil(stepsAt(height) - 1e-9)));
      const length = Math.min(steps * lengthStep, this.#face.roomFrom([x, y], inclination));
      const tip = this.#frame.world(
        x + length * Math.cos(inclination * DEGREE),
        y - length * Math.sin(inclination * DEGREE),
      );
      return { type, head: this.#frame.world(x, y), tip };
    });
  }
}

function isCrossed({ critical: { source, surface } }: SolvedRun): boolean {
  source.engine.analyse(surface);
  return source.engine.supports.some(({ slice }) => slice >= 0);
}

/** A slip that goes below `deepLevel` is one of the foundation. */
function unreachable(worst: SolvedRun | undefined, deepLevel: number): Message {
  if (!worst)
    return error(
      'target-unsolved',
      'The analysis has no solution with layers in it, so none can be designed. Try Bishop’s method.',
    );
  const { factor, combination, critical } = worst;
  const advice =
    isCrossed(worst) && critical.surface.lowestLevel > deepLevel
      ? 'Add stronger products, allow closer layers, or extend the section so that they can be longer.'
      : 'That slip passes between the layers, behind them or deep under them. It needs a facing, drainage, piles or another shape.';
  const at = critical.source.engine.section.compiled.frame.world(
    critical.left,
    critical.surface.levelAt(critical.left),
  );
  const text = `No layout within these limits reaches ${roundTo(combination.requiredFactor!, 3)}: the strongest that was tried has a slip with F = ${roundTo(factor, 3)}. ${advice}`;
  return error('target-unreachable', text, { at });
}
