import { worksOf } from '@berm/analyses';
import { valueAt } from '@berm/fields';
import { parseProject } from '@berm/project';
import { describe, expect, test } from 'vitest';
import { cutsOf, forcesAt } from '../../libs/analyses/src/culvert/solve/end-forces.ts';
import { solveCases } from '../../libs/analyses/src/culvert/solve/solve-cases.ts';
import {
  changed,
  codesOf,
  type Culvert,
  culvertProject,
  prepared,
  SAND,
  solveCulvert,
} from '../support/culverts.ts';
import { randomCulvert, SHAPES } from '../support/random-culverts.ts';
import { seededRandom } from '../support/seeded-random.ts';

const SEEDS = Array.from({ length: 10 }, (_, seed) => seed + 1);
const REASONS = [
  'culvert-floats',
  'culvert-overturns',
  'mechanism',
  'no-thrust-solution',
  'shape-impossible',
  'above-ground',
];

function solvedCases(culvert: Culvert) {
  const built = prepared(culvert);
  return { built, solved: built ? solveCases(built).solved : [] };
}

/** With the ground, its loads and the culvert turned about x = 0. */
function mirrored(culvert: Culvert): Culvert {
  const analysis: any = structuredClone(parseProject(culvertProject(culvert)).analyses.main);
  for (const { path, value } of worksOf(analysis).mirror((x) => 0 - x))
    valueAt(analysis, path.slice(0, -1))[path.at(-1)] = value;
  const loads = Object.entries<any>(culvert.loads).map(([id, load]) => [
    id,
    load.at ? { ...load, at: [-load.at[0], load.at[1]] } : { ...load, from: -load.to, to: -load.from },
  ]);
  const ground = (culvert.ground as number[][]).map(([x, y]) => [-x, y]).reverse();
  return { ...culvert, analysis, ground, loads: Object.fromEntries(loads) };
}

function expectMostSolved(counts: number[]) {
  expect(counts.filter((count) => count > 0).length).toBeGreaterThan(SEEDS.length / 2);
}

describe.each(SHAPES)('any %s', (kind) => {
  test('has reactions that balance its loads, springs that never pull, and shear that is the slope of its moment', () => {
    expectMostSolved(
      SEEDS.map((seed) => {
        const { built, solved } = solvedCases(randomCulvert(seed, kind, false));
        for (const { applied, pressures, grips, motion, forces, arrangement, modulus } of solved) {
          const { soil, mesh, grips: holds } = built.frame;
          const left = [...applied];
          const react = (node: number, x: number, y: number) =>
            [x, y, mesh.nodes[node][0] * y - mesh.nodes[node][1] * x].forEach(
              (part, index) => (left[index] -= part),
            );
          holds.forEach(({ node }, index) => react(node, grips[index], 0));
          const strays = soil.map(({ spring: { node, direction }, length, side }, index) => {
            react(node, pressures[index] * length * direction[0], pressures[index] * length * direction[1]);
            const pressed = Math.max(
              0,
              motion[3 * node] * direction[0] + motion[3 * node + 1] * direction[1],
            );
            const bed = side
              ? Number(arrangement.isBackfilled) * built.input.options.foundation.sideModulus
              : modulus;
            return Math.abs(pressures[index] - bed * pressed);
          });
          expect(Math.max(...left.map(Math.abs)), `seed ${seed}`).toBeLessThan(1e-5 * Math.abs(applied[1]));
          expect(Math.max(...strays), `seed ${seed}`).toBeLessThan(1e-3);

          if (built.input.options.loadedOn === 'outline') continue;
          const base = built.frame.member('base') ?? built.frame.member('right');
          const cuts = cutsOf(base).map((cut) => ({ ...cut, ...forcesAt(forces, cut) }));
          const gaps = cuts.flatMap((end, index) => {
            const start = cuts[index - 1];
            return index % 2 === 0
              ? []
              : Math.abs(
                  (end.moment - start.moment) / (end.position - start.position) -
                    (start.shear + end.shear) / 2,
                );
          });
          expect(Math.max(...gaps), `seed ${seed}`).toBeLessThan(0.02 * Math.abs(applied[1]));
        }
        return solved.length;
      }),
    );
  });

  test('has symmetric forces under a symmetric load', () => {
    expectMostSolved(
      SEEDS.map((seed) => {
        const { built, solved } = solvedCases(randomCulvert(100 + seed, kind, true));
        const even = solved.filter(({ arrangement }) => !['left', 'right'].includes(arrangement.fullCells));
        for (const { forces } of even)
          for (const member of built.frame.mesh.members) {
            const twin = built.frame.member(
              member.id.replace(/left|right/, (side) => (side === 'left' ? 'right' : 'left')) as any,
            );
            const isSlab = member.part !== 'walls' && !member.id.endsWith('chamfer');
            const theirs = isSlab ? cutsOf(twin).reverse() : cutsOf(twin);
            const gaps = cutsOf(member).flatMap((cut, index) => {
              const [a, b] = [forcesAt(forces, cut), forcesAt(forces, theirs[index])];
              return member.id === 'middle'
                ? [a.moment, a.shear]
                : [a.moment - b.moment, a.axial - b.axial, a.shear - (isSlab ? -b.shear : b.shear)];
            });
            expect(Math.max(...gaps.map(Math.abs)), `seed ${seed}, ${member.id}`).toBeLessThan(0.02);
          }
        return solved.length;
      }),
    );
  });

  test('gives the same values when its section is mirrored', () => {
    expectMostSolved(
      SEEDS.slice(0, SEEDS.length * 0.8).map((seed) => {
        const culvert = randomCulvert(200 + seed, kind, false);
        const [drawn, turned] = [solveCulvert(culvert), solveCulvert(mirrored(culvert))];
        expect(turned.status, `seed ${seed}`).toBe(drawn.status);
        // The faces of a middle wall are left and right, so its moment changes sign.
        const size = ({ values }) => ({
          ...values,
          ...(kind === 'twin' && {
            maxMoment: Math.max(values.maxMoment, -values.minMoment) || 0,
            minMoment: 0,
          }),
        });
        for (const [key, value] of Object.entries<number>(size(drawn)))
          expect(Math.abs(size(turned)[key] - value), `seed ${seed}, ${key}`).toBeLessThan(
            2e-3 * Math.abs(value) + (key === 'displacement' ? 1e-6 : 0.01),
          );
        return Number(drawn.status === 'solved');
      }),
    );
  });

  test('in concrete, under any code, gives finite numbers or says why not', () => {
    for (const seed of SEEDS.slice(0, SEEDS.length / 2)) {
      const random = seededRandom(seed);
      const analysis = {
        material: { kind: 'concrete' },
        designCode: { kind: random.pick(['eurocode-7', 'ntc-2018', 'ntc-2008', 'global', 'aashto-lrfd']) },
        ...random.pick([
          { vehicle: { loadCase: 'road', model: random.pick(['lm1', 'lm71']), offset: 1, braking: true } },
          { seismic: { kh: 0.2, kv: 0.1, increment: random.pick(['wood', 'triangular']) } },
        ]),
      };
      const result = solveCulvert(
        changed(randomCulvert(300 + seed, kind, false), analysis, {
          project: { loadCases: { road: { kind: 'traffic' } } },
        }),
      );
      const numbers: number[] = [];
      JSON.stringify(
        result,
        (_, value) => (typeof value === 'number' && !Number.isFinite(value) && numbers.push(value), value),
      );
      expect(numbers, `seed ${seed}`).toEqual([]);
      expect(codesOf(result), `seed ${seed}`).not.toContain('not-converged');
      if (result.status === 'solved') expect(result.values.steelContent, `seed ${seed}`).toBeGreaterThan(20);
      else expect(REASONS, `seed ${seed}`).toContain(codesOf(result, 'error')[0]);
    }
  });

  test('weighs what its outline does, and is lifted by the water that it displaces', () => {
    for (const seed of SEEDS.slice(0, 4)) {
      const { shape } = randomCulvert(400 + seed, kind, false).analysis;
      const { frame, actions, geometry } = prepared({
        ground: shape.height,
        water: shape.height,
        layers: [[SAND]],
        analysis: { shape },
      });
      const { area, openings } = frame.skin;
      const polygonArea = (loop) =>
        Math.abs(
          loop.reduce((sum, [x, y], index) => sum + x * loop.at(index - 1)[1] - y * loop.at(index - 1)[0], 0),
        ) / 2;
      const channel = (shape.width - shape.leftWall - shape.rightWall) * (shape.height - shape.base);
      const hollow = geometry.hasRoof
        ? openings.reduce((sum, opening) => sum + polygonArea(opening), 0)
        : channel;
      expect(actions.groundwater(1).force[1] / (9.81 * (area + hollow)), `seed ${seed}`).toBeCloseTo(1, 2);
      expect(actions.groundwater(0).force[0]).toBeCloseTo(0, 4);
      // Centre lines overlap a little where a wall meets a slab that runs past it.
      expect(-actions.weight(1).force[1] / (25 * area), `seed ${seed}`).toBeCloseTo(1.02, 1);
    }
  });
});
