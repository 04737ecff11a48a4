import { Random } from '@berm/numerics';
import { describe, expect, test } from 'vitest';
import { mirrored, shifted } from '../support/move-project.ts';
import { randomSlope } from '../support/random-slopes.ts';
import { circle, projectOf, solveFile, valuesOf } from '../support/slopes.ts';

const SEEDS = Array.from({ length: 24 }, (_, i) => 1001 + i);
const SEARCHED_METHODS = ['bishop', 'spencer', 'morgenstern-price', 'janbu'];

type Change = (file: any, random: Random) => object;

function eachPolygon(change: (polygon: number[][], random: Random) => number[][]): Change {
  return (file, random) => {
    for (const region of Object.values<any>(file.sections.main.regions))
      region.polygon = change(region.polygon, random);
    return file;
  };
}

/** Cuts every region along one sloping or vertical line. */
function splitRegions(file: any, random: Random): object {
  const { regions } = file.sections.main;
  const [x0, lean] = [random.between(0, 8), random.next() < 0.5 ? 0 : random.between(-0.2, 0.2)];
  const side = ([x, y]: number[]) => x - x0 - lean * y;
  for (const [id, { material, polygon }] of Object.entries<any>(regions)) {
    const [left, right] = [-1, 1].map((sign) =>
      polygon.flatMap((point: number[], i: number) => {
        const next = polygon[(i + 1) % polygon.length];
        const share = side(point) / (side(point) - side(next));
        const crossing =
          side(point) * side(next) < 0
            ? [point.map((value, axis) => value + share * (next[axis] - value))]
            : [];
        return sign * side(point) >= 0 ? [point, ...crossing] : crossing;
      }),
    );
    if (left.length < 3 || right.length < 3) continue;
    regions[id] = { material, polygon: left };
    regions[`${id}-right`] = { material, polygon: right };
  }
  return file;
}

const CHANGES: Record<string, Change> = {
  mirroring: (file) => mirrored(file),
  'moving to survey coordinates': (file) => shifted(file, 512_345.678, 5_432_109.876),
  'reversing and rotating the vertices': eachPolygon((polygon, random) => {
    const start = random.index(polygon.length);
    return [...polygon.slice(start), ...polygon.slice(0, start)].reverse();
  }),
  'repeating vertices and adding some along edges': eachPolygon((polygon, random) =>
    polygon.flatMap((point, i) => {
      const share = random.next();
      const onEdge = point.map(
        (value, axis) => value + share * (polygon[(i + 1) % polygon.length][axis] - value),
      );
      return [point, point, onEdge];
    }),
  ),
  'splitting the regions': splitRegions,
};

function factorOf(file: object): number {
  return valuesOf(solveFile(file)).factorOfSafety;
}

/** The slope of a seed with a search, and with the circle that the search finds. */
function projectsOf(seed: number) {
  const slope = randomSlope(seed);
  const analysis = { method: SEARCHED_METHODS[seed % SEARCHED_METHODS.length], seismic: slope.seismic };
  const searched = projectOf(slope, analysis);
  const { factorOfSafety, centerX, centerY, radius } = valuesOf(solveFile(searched));
  // A little deeper than the critical circle, which often just touches a corner or a layer.
  const given = projectOf(slope, {
    ...analysis,
    method: 'bishop',
    surface: circle(centerX, centerY + 0.3, radius + 0.4),
  });
  return { searched, searchedFactor: factorOfSafety, given };
}

describe.each(SEEDS)('random slope %i', (seed) => {
  test.each(Object.entries(CHANGES))('%s leaves the factor unchanged', (_name, change) => {
    const { searched, searchedFactor, given } = projectsOf(seed);
    const changed = (file: object) => change(structuredClone(file), new Random(seed));
    expect(factorOf(changed(searched)) / searchedFactor).toBeCloseTo(1, 4);

    const [before, after] = [solveFile(given), solveFile(changed(given))];
    expect(after.status).toBe(before.status);
    if (before.status === 'solved')
      expect(after.values.factorOfSafety / before.values.factorOfSafety).toBeCloseTo(1, 5);
  });

  test('scaling c and tan φ of every soil by r scales the factor by r', () => {
    const { searched, searchedFactor } = projectsOf(seed);
    const r = new Random(seed).between(0.5, 2.5);
    for (const { strength } of Object.values<any>(searched.materials)) {
      strength.cohesion *= r;
      strength.frictionAngle =
        (Math.atan(r * Math.tan((strength.frictionAngle * Math.PI) / 180)) * 180) / Math.PI;
    }
    expect(factorOf(searched) / (r * searchedFactor)).toBeCloseTo(1, 4);
  });
});
