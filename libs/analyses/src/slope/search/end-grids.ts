import { clamp, evenlySpaced, simplify } from '@berm/numerics';
import type { ArcFamily } from './arc-family.ts';
import { type Face, findFaces } from './faces.ts';
import type { Interval } from './search-limits.ts';
import { byScore } from './trial.ts';

const MOST_MAJOR_FACES = 4;
const MOST_MINOR_FACES = 32;
const MOST_LOADS = 48;
const EVEN_STATIONS = 13;
const MOST_LANDMARKS = 10;

/** Places on the ground to pair as exits and entries, and the depths to try between each pair. */
export interface EndGrid {
  readonly exits: readonly number[];
  readonly entries: readonly number[];
  readonly shares: readonly number[];
}

/** Where to look first: over the whole ground, round each face, and beside each load. */
export function endGrids(family: ArcFamily): EndGrid[] {
  const { ground, limits } = family.trials;
  const faces = findFaces(ground, limits.minDepth / 2);
  const major = faces.filter((face) => face.isMajor).slice(0, MOST_MAJOR_FACES);
  const minor = worstFaces(
    family,
    faces.filter((face) => !major.includes(face)),
  );
  const outcrops = outcropsOf(family);
  const grids = [
    ...major.map((face) => majorGrid(face, outcrops)),
    ...minor.map(minorGrid),
    wholeGrid(family, outcrops),
    ...loadGrids(family),
  ];
  const within = (places: readonly number[], [from, to]: Interval): number[] => [
    ...new Set(places.map((place) => clamp(place, from, to))),
  ];
  return grids.map(({ exits, entries, shares }) => ({
    exits: within(exits, family.exits),
    entries: within(entries, family.entries),
    shares,
  }));
}

function majorGrid({ toe, crest, reach }: Face, outcrops: readonly number[]): EndGrid {
  const length = crest - toe;
  const onFace = outcrops.filter((place) => place > toe && place < crest);
  return {
    exits: [
      ...[-1.2, -0.5, -0.2, 0].map((share) => toe + share * reach),
      toe + 0.2 * length,
      toe + 0.45 * length,
      ...onFace,
    ],
    entries: [
      crest - 0.4 * length,
      crest - 0.15 * length,
      ...[0.03, 0.2, 0.4, 0.75, 1.3].map((share) => crest + share * reach),
    ],
    shares: [0.08, 0.3, 0.52, 0.76, 1],
  };
}

function minorGrid({ toe, crest, reach }: Face): EndGrid {
  return {
    exits: [toe - 0.5 * reach, toe, toe + 0.25 * (crest - toe)],
    entries: [crest - 0.2 * (crest - toe), ...[0.1, 0.4, 1].map((share) => crest + share * reach)],
    shares: [0.15, 0.45, 0.8],
  };
}

/** A surveyed ground has hundreds of little faces. Two toe circles on each tell which deserve a closer look. */
function worstFaces(family: ArcFamily, faces: Face[]): Face[] {
  if (faces.length <= MOST_MINOR_FACES) return faces;
  const rated = faces.map((face) => {
    const scores = [0.15, 0.6].map((share) =>
      family.join(face.toe, face.crest + share * face.reach) ? family.attempt(0.45) : Infinity,
    );
    return { face, score: Math.min(...scores) };
  });
  return rated
    .sort(byScore)
    .slice(0, MOST_MINOR_FACES)
    .map(({ face }) => face);
}

function wholeGrid(family: ArcFamily, outcrops: readonly number[]): EndGrid {
  const { ground } = family.trials;
  let corners = Array.from(ground.x.keys());
  for (let tolerance = ground.length / 2000; corners.length > MOST_LANDMARKS; tolerance *= 2) {
    corners = simplify(ground.x, ground.y, tolerance);
  }
  const landmarks = [...corners.map((corner) => ground.distance[corner]!), ...outcrops];
  return {
    exits: [...evenlySpaced(...family.exits, EVEN_STATIONS), ...landmarks],
    entries: [...evenlySpaced(...family.entries, EVEN_STATIONS), ...landmarks],
    shares: [0.15, 0.45, 0.75, 1],
  };
}

/** Where the soil at the surface changes, and where supports reach the face. */
export function outcropsOf({ trials }: ArcFamily): number[] {
  const { cells, firstCell, stripCount, x } = trials.engine.section.compiled;
  const { ground, guides, engine } = trials;
  const places = new Set<number>();
  for (const line of [...guides.weakBottoms, ...guides.seams]) {
    if (line.y[0]! >= ground.at(line.left - 1e-6) - 0.01)
      places.add(ground.distanceTo(line.left, line.y[0]! + 1e-4));
  }
  for (let strip = 1; strip < stripCount; strip++) {
    const [before, after] = [firstCell[strip - 1]!, firstCell[strip]!];
    if (cells.material[before] !== cells.material[after])
      places.add(ground.distanceTo(x[strip]!, cells.top.atLeft[after]!));
  }
  for (const { element } of engine.supports) {
    if (element.headX >= ground.left && element.headX <= ground.right)
      places.add(ground.distanceTo(element.headX, element.headY));
  }
  return [...places].slice(0, 2 * MOST_LANDMARKS);
}

/** Bearing failures, from the whole width of a load down to one edge of it. */
function loadGrids({ trials: { ground, engine } }: ArcFamily): EndGrid[] {
  const heaviest = engine.loads.spread
    .toSorted((a, b) => b.greatestPressure - a.greatestPressure)
    .slice(0, MOST_LOADS);
  return heaviest.flatMap(({ left, right }) => {
    const [near, far] = ground.distancesBetween(Math.max(left, ground.left), Math.min(right, ground.right));
    return [1, 0.3, 0.08].map((scale) => {
      const width = scale * (far - near);
      return {
        exits: [0.4, 1, 2, 3.5].map((share) => near - share * width),
        entries: [near + 0.6 * width, near + width],
        shares: [0.4, 0.65, 0.9],
      };
    });
  });
}
