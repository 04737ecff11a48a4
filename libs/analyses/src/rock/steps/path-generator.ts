import { error, type Message, type NoValue } from '@berm/analysis';
import type { Point } from '@berm/drawing';
import { atanDegrees, DEGREE, type Distribution, Random } from '@berm/numerics';
import { makeDistribution } from '../../chance/make-distribution.ts';
import { impossible } from '../outcomes.ts';
import type { GeneratedPaths, PathStatistics } from '../schema/steps-schema.ts';

/** The limits that each property of a joint set must keep to, in all but this share of its draws. */
const PROPERTIES = { dip: [0, 180], length: [0, Infinity], spacing: [0, Infinity], overlap: [0, 1] } as const;
const STRAY_SHARE = 0.01;
const MOST_DRAWS = 200_000;
/** So that a run of exactly a whole number of spacings is not cut short by rounding. */
const SLACK = 1 + 1e-9;

type Property = keyof typeof PROPERTIES;
type JointSet = Record<Property, Distribution>;

export interface SteppedPath extends PathStatistics {
  readonly points: readonly Point[];
}

const TOO_MANY_STEPS = impossible(
  'too-many-steps',
  `A path did not reach the top in ${MOST_DRAWS} joints. Check the spacings, and that the cross joints are the steeper set.`,
);

/** Draws stepped paths up from the toe, along a major joint and up a cross joint in turn. */
export class PathGenerator {
  readonly #definition: GeneratedPaths;
  readonly #major: JointSet;
  readonly #cross: JointSet;

  /** The definition must have no faults. */
  constructor(definition: GeneratedPaths) {
    const made = (set: GeneratedPaths['major']): JointSet =>
      Object.fromEntries(
        Object.keys(PROPERTIES).map((key) => [key, makeDistribution(set[key as Property])]),
      ) as JointSet;
    this.#definition = definition;
    this.#major = made(definition.major);
    this.#cross = made(definition.cross);
  }

  /** A path that ends at the level `height`, or at a crack at `crackX` if it gets there first. */
  generate(seed: number, height: number, crackX: number): SteppedPath | NoValue {
    const [major, cross] = [this.#major, this.#cross];
    const random = new Random(seed);
    const walk = new Walk(height, crackX);
    let draws = 0;
    // The rare draw from beyond what a joint can have is drawn again, which cuts the distribution off there.
    const draw = (set: JointSet, property: Property): number => {
      for (;;) {
        const value = set[property].quantile(random.next());
        draws++;
        if (value >= PROPERTIES[property][0] && value <= PROPERTIES[property][1]) return value;
      }
    };

    while (!walk.isDone) {
      if (draws > MOST_DRAWS) return TOO_MANY_STEPS;
      const [majorDip, crossDip] = [draw(major, 'dip'), draw(cross, 'dip')];
      if (crossDip <= majorDip || majorDip >= 90) continue;
      const sine = Math.sin((crossDip - majorDip) * DEGREE);

      const jointed = draw(major, 'overlap') * draw(major, 'length');
      const reach = (jointed + this.#definition.major.breakable) * SLACK;
      let run = draw(cross, 'spacing') / sine;
      const isBridged = run > reach;
      while (!isBridged && draws <= MOST_DRAWS) {
        const next = run + draw(cross, 'spacing') / sine;
        if (next > reach) break;
        run = next;
      }
      const start = walk.x;
      walk.advance('sliding', majorDip, run, isBridged ? jointed : run);

      // A cross joint that dips into the rock leads outward, but never past the start of the run just made.
      const room = crossDip > 90 ? (start - walk.x) / Math.cos(crossDip * DEGREE) : Infinity;
      const rise = Math.min(draw(major, 'spacing') / sine, room);
      const open = draw(cross, 'overlap') * draw(cross, 'length');
      if (!walk.isDone)
        walk.advance(
          'opening',
          crossDip,
          rise,
          rise > (open + this.#definition.cross.breakable) * SLACK ? open : rise,
        );
    }
    return walk.finish();
  }
}

/** A path as it grows, with the sums that its statistics need. */
class Walk {
  x = 0;
  y = 0;
  isDone = false;
  readonly #height: number;
  readonly #crackX: number;
  readonly #points: Point[] = [[0, 0]];
  readonly #legs = { sliding: { length: 0, intact: 0, dips: 0 }, opening: { length: 0, intact: 0, dips: 0 } };
  #areaBelow = 0;

  constructor(height: number, crackX: number) {
    this.#height = height;
    this.#crackX = crackX;
  }

  /** The leg is joint for its first `jointed` metres, and intact rock after that. */
  advance(set: 'sliding' | 'opening', dip: number, length: number, jointed: number): void {
    const [cos, sin] = [Math.cos(dip * DEGREE), Math.sin(dip * DEGREE)];
    const room = Math.min((this.#height - this.y) / sin, cos > 0 ? (this.#crackX - this.x) / cos : Infinity);
    const gone = Math.min(length, room);
    const legs = this.#legs[set];
    legs.length += gone;
    legs.intact += Math.max(0, gone - jointed);
    legs.dips += gone * dip;
    this.#areaBelow += gone * cos * (this.y + (gone * sin) / 2);
    this.x += gone * cos;
    this.y += gone * sin;
    this.#points.push([this.x, this.y]);
    this.isDone = length >= room;
  }

  /** The mean plane passes through the toe, and leaves as much of the path's area on one side as on the other. */
  finish(): SteppedPath {
    const { x, y } = this;
    const { sliding, opening } = this.#legs;
    const isAtCrack = x * SLACK >= this.#crackX;
    const slope = isAtCrack ? (2 * this.#areaBelow) / (x * x) : (y * y) / (2 * (x * y - this.#areaBelow));
    return {
      points: this.#points,
      meanDip: atanDegrees(slope),
      jointDip: sliding.dips / sliding.length,
      slidingLength: sliding.length,
      slidingContinuity: 1 - sliding.intact / sliding.length,
      openingLength: opening.length,
      openingContinuity: opening.length > 0 ? 1 - opening.intact / opening.length : 1,
    };
  }
}

export function generatorFaults(definition: GeneratedPaths): Message[] {
  return (['major', 'cross'] as const).flatMap((set) =>
    Object.entries(PROPERTIES).flatMap(([property, [least, most]]) => {
      const made = makeDistribution(definition[set][property as Property]);
      const range = most === Infinity ? 'below 0' : `outside 0 to ${most}`;
      const subject = `The distribution of the ${property} of the ${set} joints`;
      if (typeof made === 'string') return [error('bad-distribution', `${subject} ${made}.`)];
      const stray = made.cdf(least) + (most === Infinity ? 0 : 1 - made.cdf(most * SLACK));
      return stray > STRAY_SHARE
        ? [error('bad-distribution', `${subject} gives values ${range}. Cut it off there.`)]
        : [];
    }),
  );
}
