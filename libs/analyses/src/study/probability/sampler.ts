import type { Draw, NoValue } from '@berm/analysis';
import { clamp, normalCdf, normalQuantile, Random, SampleStream } from '@berm/numerics';
import { outOfRange } from '../running/subject.ts';
import type { ProbabilityDefinition } from '../study-schema.ts';
import type { RandomInput, RandomInputs } from './random-inputs.ts';

/** Inputs take the channels after these. */
const CHANNELS = { analysis: 0, fields: 1, first: 2 };

/** Draws any sample by its number alone, so that samples can be shared between threads in any way. */
export class Sampler implements Draw {
  readonly #options: ProbabilityDefinition;
  readonly #inputs: readonly RandomInput[];
  readonly #mixing: RandomInputs['mixing'];
  readonly #streams: readonly SampleStream[];
  readonly #analysisSeeds: SampleStream;
  readonly #fieldSeeds: SampleStream;
  /** The places of the inputs that vary along the slip surface. */
  readonly #spatial: readonly number[];
  readonly #shares: Float64Array;
  readonly #scores: Float64Array;
  readonly #values: Float64Array;
  #fields: Float64Array[] = [];
  #sample = 0;

  constructor(options: ProbabilityDefinition, { inputs, mixing }: RandomInputs) {
    this.#options = options;
    this.#inputs = inputs;
    this.#mixing = mixing;
    this.#streams = inputs.map((_, index) => new SampleStream(options.seed, CHANNELS.first + index));
    this.#analysisSeeds = new SampleStream(options.seed, CHANNELS.analysis);
    this.#fieldSeeds = new SampleStream(options.seed, CHANNELS.fields);
    this.#spatial = inputs.flatMap(({ fluctuation }, index) => (fluctuation === undefined ? [] : index));
    this.#shares = new Float64Array(inputs.length);
    this.#scores = new Float64Array(inputs.length);
    this.#values = new Float64Array(inputs.length);
  }

  get seed(): number {
    return this.#analysisSeeds.bitsAt(this.#sample);
  }

  /** The value of each input in one sample. They last until the next call. One that varies along the surface starts at its value. */
  draw(sample: number): Float64Array {
    const { samples, sampling } = this.#options;
    const [shares, scores, values] = [this.#shares, this.#scores, this.#values];
    this.#sample = sample;
    for (let index = 0; index < values.length; index++) {
      const stream = this.#streams[index]!;
      shares[index] =
        sampling === 'monte-carlo' ? stream.uniformAt(sample) : stream.stratifiedAt(sample, samples);
      if (this.#mixing) scores[index] = normalQuantile(shares[index]!);
      values[index] = this.#mixing
        ? this.#valueOfScores(index)
        : this.#inputs[index]!.distribution.quantile(shares[index]!);
    }
    return values;
  }

  /** A Markov field of normal scores (Vanmarcke 1977): each keeps exp(−2·step/θ) of the one before, and is new for the rest. */
  along(distances: Float64Array): readonly Float64Array[] | NoValue {
    const random = new Random(this.#fieldSeeds.bitsAt(this.#sample));
    const scores = this.#scores;
    if (this.#fields[0]?.length !== distances.length)
      this.#fields = this.#spatial.map(() => new Float64Array(distances.length));
    for (let point = 0; point < distances.length; point++) {
      for (let field = 0; field < this.#spatial.length; field++) {
        const index = this.#spatial[field]!;
        const { fluctuation, variable } = this.#inputs[index]!;
        if (point === 0) scores[index] = normalQuantile(this.#shares[index]!);
        else {
          const kept = Math.exp((-2 * (distances[point]! - distances[point - 1]!)) / fluctuation!);
          scores[index] = kept * scores[index]! + Math.sqrt(1 - kept * kept) * normalQuantile(random.next());
        }
        const value = this.#valueOfScores(index);
        const breach = outOfRange(variable, index, value);
        if (breach) return breach;
        this.#fields[field]![point] = value;
      }
    }
    return this.#fields;
  }

  /** The scores up to `index` must be in place. */
  #valueOfScores(index: number): number {
    const weights = this.#mixing?.[index];
    let score = weights ? 0 : this.#scores[index]!;
    if (weights) for (let other = 0; other <= index; other++) score += weights[other]! * this.#scores[other]!;
    return this.#inputs[index]!.distribution.quantile(
      clamp(normalCdf(score), Number.EPSILON, 1 - Number.EPSILON),
    );
  }
}
