import { type Box, boxOf, distance, encloses, type Point } from '@berm/drawing';
import { clamp, evenlySpaced } from '@berm/numerics';
import type { Rejection } from '../columns/rejection.ts';
import type { SearchOptions } from '../schema/slope-3d-schema.ts';
import type { Spots } from '../schema/survey-schema.ts';
import type { Site } from '../site/site.ts';
import { SurveyedSite } from '../site/surveyed-site.ts';
import type { Slope3dInput } from '../slope-3d-input.ts';
import type { Chord, ChordFamily } from './chord.ts';
import { type LoadPlace, loadPlaces } from './load-places.ts';

/** Bulges, each with a width as a multiple of the length. */
const FORMS = [
  [0.25, 1.3],
  [0.6, 0.9],
] as const;
const SHRINK = 0.68;
const MOST_SCALES = 12;
/** At each scale the site is split into at most this many blocks each way, and each gives its steepest place. */
const MOST_BLOCKS = 12;
const PLACES_IN_A_BLOCK = 4;
/** Of the ground's steepest triangles, this many are looked at, and at each scale this many give a chord. */
const FACES = { looked: 2000, kept: 12 };
const ZONE_POINTS = 5;
/** The widths that a slide may have, as multiples of its length. */
const WIDTHS = { least: 0.2, most: 20 };

/** A polygon in plan, in a site's coordinates. */
export function zoneOn({ origin }: Site, rows: Spots | undefined): Point[] | undefined {
  return rows?.length ? rows.map(([east, north]) => [east! - origin[0], north! - origin[1]]) : undefined;
}

/** Chords on surveyed ground. The genes are east and north of the toe and the crest, the bulge, and the log of the width. */
export class SurveyChords implements ChordFamily {
  readonly #site: Site;
  readonly #area: Box;
  readonly #entry: Point[] | undefined;
  readonly #exit: Point[] | undefined;
  readonly #width: number;
  readonly #shortest: number;
  readonly #loads: readonly LoadPlace[];

  constructor(input: Slope3dInput, site: Site, search: SearchOptions, width: number, minDepth: number) {
    this.#site = site;
    this.#area = boxOf(zoneOn(site, search.zone) ?? []) ?? site.bounds;
    this.#entry = zoneOn(site, search.entryZone);
    this.#exit = zoneOn(site, search.exitZone);
    this.#width = width;
    this.#shortest = 3 * minDepth;
    this.#loads = loadPlaces(input, site);
  }

  starts(): number[][] {
    return this.lines().flatMap((line) =>
      FORMS.map(([bulge, width]) => [
        ...line,
        bulge,
        Math.log(Math.min(this.#width, width * lengthOf(line))),
      ]),
    );
  }

  /** East and north of the toe and the crest of each chord that is screened. */
  protected lines(): number[][] {
    const { left, right, bottom, top } = this.#area;
    const lines: number[][] = [];
    let length = 0.7 * Math.max(right - left, top - bottom);
    for (let scale = 0; scale < MOST_SCALES && length > this.#shortest; scale++, length *= SHRINK)
      lines.push(...this.#steepestLines(length), ...this.#linesFromZone(length));
    for (const toe of pointsIn(this.#exit))
      for (const crest of pointsIn(this.#entry)) lines.push([...toe, ...crest]);
    return [...lines, ...this.#linesOnFaces(), ...this.linesUnderLoads()];
  }

  protected linesUnderLoads(): number[][] {
    return this.#loads.flatMap(({ at, size, breadth }) =>
      (breadth < size / 2 ? [size, breadth] : [size]).flatMap((each) => linesUnder(at, each)),
    );
  }

  chordAt(genes: readonly number[]): Chord | Rejection {
    const toe: Point = [genes[0]!, genes[1]!];
    const crest: Point = [genes[2]!, genes[3]!];
    if ((this.#exit && !encloses(this.#exit, toe)) || (this.#entry && !encloses(this.#entry, crest)))
      return 'outside-zone';
    const [toeLevel, crestLevel] = [this.#site.groundAt(...toe), this.#site.groundAt(...crest)];
    if (Number.isNaN(toeLevel + crestLevel)) return 'reaches-edge';
    const length = lengthOf(genes);
    return {
      toe: [...toe, toeLevel],
      crest: [...crest, crestLevel],
      bulge: clamp(genes[4]!, 0, 1),
      width: Math.min(this.#width, clamp(Math.exp(genes[5]!), WIDTHS.least * length, WIDTHS.most * length)),
    };
  }

  stepsAt(genes: readonly number[]): number[] {
    const [east, north] = [genes[2]! - genes[0]!, genes[3]! - genes[1]!].map((part) =>
      part < 0 ? -1 : 1,
    ) as [number, number];
    const step = 0.12 * lengthOf(genes);
    return [-east * step, -north * step, east * step, north * step, genes[4]! > 0.7 ? -0.15 : 0.15, 0.3];
  }

  #steepestLines(length: number): number[][] {
    const { left, right, bottom, top } = this.#area;
    const [columns, rows] = [right - left, top - bottom].map((side) =>
      clamp(Math.ceil((3 * side) / length), 2, MOST_BLOCKS),
    ) as [number, number];
    const lines: number[][] = [];
    for (let block = 0; block < columns * rows; block++) {
      let best: { line: number[]; rise: number } | undefined;
      for (let place = 0; place < PLACES_IN_A_BLOCK ** 2; place++) {
        const across = (block % columns) + ((place % PLACES_IN_A_BLOCK) + 0.5) / PLACES_IN_A_BLOCK;
        const up =
          Math.floor(block / columns) + (Math.floor(place / PLACES_IN_A_BLOCK) + 0.5) / PLACES_IN_A_BLOCK;
        const middle: Point = [
          left + ((right - left) * across) / columns,
          bottom + ((top - bottom) * up) / rows,
        ];
        const fall = this.#fallLine(middle, length, 0.5);
        if (fall && fall.rise > (best?.rise ?? -Infinity)) best = fall;
      }
      if (best) lines.push(best.line);
    }
    return lines;
  }

  /** A face that is small beside the site falls between the places of the blocks, so it is found from its own triangles. */
  #linesOnFaces(): number[][] {
    const { left, right, bottom, top } = this.#area;
    const places = (this.#site instanceof SurveyedSite ? this.#site.ground.facePlaces() : [])
      .filter(([east, north]) => east > left && east < right && north > bottom && north < top)
      .slice(0, FACES.looked);
    const spacing = Math.max(right - left, top - bottom) / (MOST_BLOCKS * PLACES_IN_A_BLOCK);
    const lines: number[][] = [];
    let length = 3 * spacing;
    for (let scale = 0; scale < MOST_SCALES && length > this.#shortest; scale++, length *= SHRINK) {
      const falls = places.flatMap((place) => {
        const fall = this.#fallLine(place, length, 0.5);
        return fall ? { ...fall, place } : [];
      });
      const kept: typeof falls = [];
      for (const fall of falls.sort((a, b) => b.rise - a.rise)) {
        if (kept.length === FACES.kept) break;
        if (kept.every(({ place }) => distance(place, fall.place) > length)) kept.push(fall);
      }
      lines.push(...kept.map(({ line }) => line));
    }
    return lines;
  }

  /** With one zone only, lines run from it up or down the slope. */
  #linesFromZone(length: number): number[][] {
    if (this.#entry && this.#exit) return [];
    return pointsIn(this.#entry ?? this.#exit).flatMap((end) => {
      const fall = this.#fallLine(end, length, this.#entry ? 1 : 0);
      return fall ? [fall.line] : [];
    });
  }

  /** The line up the mean slope about a place, which lies a share of the way from its toe. */
  #fallLine(
    [east, north]: Point,
    length: number,
    share: number,
  ): { line: number[]; rise: number } | undefined {
    const site = this.#site;
    const reach = length / 3;
    const eastward = site.groundAt(east + reach, north) - site.groundAt(east - reach, north);
    const northward = site.groundAt(east, north + reach) - site.groundAt(east, north - reach);
    const turn = Math.atan2(northward, eastward);
    const [de, dn] = [length * Math.cos(turn), length * Math.sin(turn)];
    const toe: Point = [east - share * de, north - share * dn];
    const crest: Point = [toe[0] + de, toe[1] + dn];
    const rise = site.groundAt(...crest) - site.groundAt(...toe);
    return Number.isNaN(rise) ? undefined : { line: [...toe, ...crest], rise };
  }
}

function lengthOf(genes: readonly number[]): number {
  return Math.hypot(genes[2]! - genes[0]!, genes[3]! - genes[1]!);
}

function pointsIn(zone: readonly Point[] | undefined): Point[] {
  if (!zone) return [];
  const { left, right, bottom, top } = boxOf(zone)!;
  const inside = (count: number): Point[] => {
    const spread = (from: number, to: number): number[] => evenlySpaced(from, to, count + 2).slice(1, -1);
    return spread(left, right)
      .flatMap((east) => spread(bottom, top).map((north): Point => [east, north]))
      .filter((point) => encloses(zone, point));
  };
  // A thin zone that lies askew holds few points of a coarse grid.
  const coarse = inside(ZONE_POINTS);
  if (coarse.length >= 2 * ZONE_POINTS) return coarse;
  const fine = inside(8 * ZONE_POINTS);
  return fine.filter((_, index) => index % Math.ceil(fine.length / ZONE_POINTS ** 2) === 0);
}

/** Lines in eight directions whose crest is just behind a load. */
function linesUnder([east, north]: Point, size: number): number[][] {
  return evenlySpaced(0, 1.75 * Math.PI, 8).flatMap((turn) => {
    const at = (reach: number): Point => [
      east + reach * size * Math.cos(turn),
      north + reach * size * Math.sin(turn),
    ];
    return [1.2, 3].map((reach) => [...at(-reach), ...at(0.6)]);
  });
}
