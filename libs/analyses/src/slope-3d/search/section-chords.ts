import { between, distance, type Point } from '@berm/drawing';
import { clamp, evenlySpaced, intervalOf, simplify } from '@berm/numerics';
import type { Rejection } from '../columns/rejection.ts';
import type { SearchOptions } from '../schema/slope-3d-schema.ts';
import type { ExtrudedSite } from '../site/extruded-site.ts';
import type { Slope3dInput } from '../slope-3d-input.ts';
import type { Chord, ChordFamily } from './chord.ts';
import { type LoadPlace, loadPlaces } from './load-places.ts';

const BULGES = [0.15, 0.45, 0.8];
/** Each scale of chord is this share of the last. */
const SHRINK = 0.68;
const MOST_SCALES = 16;
const MOST_PLACES = 24;
const MOST_CORNERS = 24;

/**
 * Chords across an extruded section. The genes are the distances of the toe and the crest along the ground, and the
 * bulge. The slide is as wide as it may be, unless loads in plan make its north and the log of its width genes too.
 */
export class SectionChords implements ChordFamily {
  readonly #site: ExtrudedSite;
  readonly #input: Slope3dInput;
  readonly #search: SearchOptions;
  readonly #width: number;
  readonly #shortest: number;
  readonly #loads: readonly LoadPlace[];
  /** Along the ground, to each of its corners. */
  readonly #distances: Float64Array;

  constructor(
    input: Slope3dInput,
    site: ExtrudedSite,
    search: SearchOptions,
    width: number,
    minDepth: number,
  ) {
    this.#site = site;
    this.#input = input;
    this.#search = search;
    this.#width = width;
    this.#shortest = 2 * minDepth;
    this.#loads = loadPlaces(input, site);
    let passed = 0;
    this.#distances = Float64Array.from(
      site.groundLine,
      (corner, i) => (passed += i > 0 ? distance(site.groundLine[i - 1]!, corner) : 0),
    );
  }

  starts(): number[][] {
    const ends = this.#pairs().filter(([toe, crest]) => this.#mayFail(toe!, crest!));
    const wide = ends.flatMap((pair) => BULGES.map((bulge) => [...pair, bulge]));
    if (this.#loads.length === 0) return wide;
    const local = this.#loads.flatMap(({ at: [east, north], size }) =>
      ends
        .filter(
          (pair) => (this.#pointAt(pair[0]!)[0] - east) * (this.#pointAt(pair[1]!)[0] - east) < size * size,
        )
        .filter((_, index) => index % this.#loads.length === 0)
        .map((pair) => [
          ...pair,
          0.6,
          north,
          Math.log(Math.min(this.#width, size + Math.abs(pair[1]! - pair[0]!))),
        ]),
    );
    return [...wide.map((genes) => [...genes, this.#loads[0]!.at[1], Math.log(this.#width)]), ...local];
  }

  chordAt([toeAt, crestAt, bulge, north = 0, logWidth = Infinity]: readonly number[]): Chord | Rejection {
    const whole = this.#distances.at(-1)!;
    if (Math.min(toeAt!, crestAt!) <= 0 || Math.max(toeAt!, crestAt!) >= whole) return 'reaches-edge';
    const [toe, crest] = [this.#pointAt(toeAt!), this.#pointAt(crestAt!)];
    if (!this.#isWithin(toe[0], this.#search.exit) || !this.#isWithin(crest[0], this.#search.entry))
      return 'outside-zone';
    return {
      toe: [toe[0], north, toe[1]],
      crest: [crest[0], north, crest[1]],
      bulge: clamp(bulge!, 0, 1),
      width: Math.min(Math.exp(logWidth), this.#width),
    };
  }

  stepsAt(genes: readonly number[]): number[] {
    const span = genes[1]! - genes[0]!;
    return [-0.1 * span, 0.12 * span, genes[2]! > 0.7 ? -0.15 : 0.15, 0.1 * Math.abs(span), -0.3].slice(
      0,
      genes.length,
    );
  }

  /** Ends at every scale: evenly spaced, from each corner and edge of a load, and across the ranges that are given. */
  #pairs(): number[][] {
    const whole = this.#distances.at(-1)!;
    const marks = this.#marks();
    const pairs: number[][] = [];
    for (
      let scale = 0, span = 0.9 * whole;
      scale < MOST_SCALES && span > this.#shortest;
      scale++, span *= SHRINK
    ) {
      const places = clamp(Math.ceil((3 * (whole - span)) / span), 2, MOST_PLACES);
      const starts = [
        ...evenlySpaced(0.01 * whole, 0.99 * whole - span, places),
        ...marks.flatMap((mark) => [mark, mark - span, mark - span / 2]),
      ];
      for (const from of starts)
        if (from > 0 && from + span < whole) pairs.push([from, from + span], [from + span, from]);
    }
    const { entry, exit } = this.#search;
    if (!entry && !exit) return pairs;
    const across = (range: SearchOptions['entry']): number[] => {
      const [from, to] = range ? range.map((x) => this.#distanceTo(x - this.#site.origin[0])) : [0, whole];
      return evenlySpaced(from!, to!, range ? 8 : 30);
    };
    return [...pairs, ...across(exit).flatMap((toe) => across(entry).map((crest) => [toe, crest]))];
  }

  /** The main corners of the ground, and the edges of the section's loads. */
  #marks(): number[] {
    const { groundLine, relief, origin } = this.#site;
    const [xs, ys] = [groundLine.map(([x]) => x), groundLine.map(([, y]) => y)];
    let corners = simplify(xs, ys, relief / 200);
    for (let tolerance = relief / 100; corners.length > MOST_CORNERS + 2; tolerance *= 2)
      corners = simplify(xs, ys, tolerance);
    const edges = Object.values(this.#input.ground.section.loads).flatMap((load) =>
      load.kind === 'point'
        ? [load.at[0]]
        : load.kind === 'fill'
          ? [load.points[0]![0], load.points.at(-1)![0]]
          : [load.from, load.to],
    );
    const eastings = [...edges.map((x) => x - origin[0]), ...this.#loads.map(({ at }) => at[0])];
    return [
      ...corners.slice(1, -1).map((corner) => this.#distances[corner]!),
      ...eastings.slice(0, MOST_CORNERS).map((east) => this.#distanceTo(east)),
    ];
  }

  /** A slide goes downhill, or along level ground if something pushes it. */
  #mayFail(toeAt: number, crestAt: number): boolean {
    const rise = this.#pointAt(crestAt)[1] - this.#pointAt(toeAt)[1];
    return rise > -0.05 * Math.abs(crestAt - toeAt);
  }

  #isWithin(east: number, range: SearchOptions['entry']): boolean {
    const x = east + this.#site.origin[0];
    return !range || (x > Math.min(...range) - 1e-6 && x < Math.max(...range) + 1e-6);
  }

  #pointAt(along: number): Point {
    const { groundLine } = this.#site;
    const i = intervalOf(this.#distances, along);
    const share = (along - this.#distances[i]!) / (this.#distances[i + 1]! - this.#distances[i]!);
    return between(groundLine[i]!, groundLine[i + 1]!, share);
  }

  #distanceTo(east: number): number {
    const { groundLine } = this.#site;
    const next = groundLine.findIndex(([x]) => x > east);
    if (next <= 0) return next === 0 ? 0 : this.#distances.at(-1)!;
    const share = (east - groundLine[next - 1]![0]) / (groundLine[next]![0] - groundLine[next - 1]![0]);
    return this.#distances[next - 1]! + share * (this.#distances[next]! - this.#distances[next - 1]!);
  }
}
