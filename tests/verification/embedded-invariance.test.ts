import { parseProject, planProject } from '@berm/project';
import { expect, test } from 'vitest';
import { prepareEmbedded } from '../../libs/analyses/src/embedded-wall/prepare-embedded.ts';
import { solveWall } from '../../libs/analyses/src/embedded-wall/solve/solve-wall.ts';
import {
  type Embedded,
  embeddedProject,
  inOrder,
  LIMIT,
  SAND,
  solved,
  solveEmbedded,
  springs,
} from '../support/embedded.ts';
import { mirrored, shifted } from '../support/move-project.ts';
import { flawsIn } from '../support/flaws.ts';
import { randomEmbedded } from '../support/random-embedded.ts';
import { soil, solveFile } from '../support/slopes.ts';
import { REACH, rowsOf, strip } from '../support/walls.ts';
import { ANCHORED_WALL, BLUM_WALL, CANTILEVER, PROPPED_WALL } from './embedded-models.ts';

const SEEDS = Array.from({ length: Number(process.env.BERM_SEEDS ?? 40) }, (_, index) => index + 1);
const ON_SPRINGS = SEEDS.filter((seed) => randomEmbedded(seed).analysis.method.kind === 'springs');

const fileOf = (wall: Embedded) => JSON.parse(JSON.stringify(embeddedProject(wall)));

function solvedSteps(wall: Embedded) {
  const { job }: any = planProject(parseProject(fileOf(wall))).get('main');
  return solveWall(prepareEmbedded(job.input).wall);
}

function expectAlike(actual, expected, share: number, keys = Object.keys(expected.values)) {
  expect(actual.status).toBe(expected.status);
  for (const key of keys)
    expect(Math.abs(actual.values[key] - expected.values[key]), key).toBeLessThanOrEqual(
      share * Math.abs(expected.values[key]) + 1e-7,
    );
}

test('most random walls stand, and the rest are refused or collapse for a reason', () => {
  const results = SEEDS.map((seed) => solveEmbedded(randomEmbedded(seed)));
  expect(flawsIn(results)).toEqual([]);
  const others = results.filter(({ values }) => values.maxMoment === undefined);
  expect(others.length).toBeLessThan(0.25 * SEEDS.length);
  expect(
    others.filter(
      ({ status, messages }) => status === 'failed' || messages.every(({ severity }) => severity === 'info'),
    ),
  ).toEqual([]);
});

test.each(ON_SPRINGS)(
  'wall %i is in equilibrium in every stage, with every spring within its limits',
  (seed) => {
    const { steps, mesh, length, input } = solvedSteps(randomEmbedded(seed));
    for (const { response, loads } of steps.filter((step) => step.response)) {
      const { behind, front, water, applied, reactions, couples } = response;
      let [force, moment, thrust] = [0, 0, 0];
      const add = (outward: number, depth: number, couple = 0) => {
        force += outward;
        moment += outward * depth - couple;
      };
      mesh.halves.forEach((height, half) => {
        thrust += height * Math.abs(behind.pressure[half]);
        add(
          height * (behind.pressure[half] - front.pressure[half] + water[half] + applied[half]),
          mesh.middleOf(half),
        );
      });
      for (const point of loads.points) add(point.outward, point.depth, point.moment);
      for (const [id, reaction] of reactions)
        add(-reaction, input.options.supports[id].depth, couples.get(id));
      const scale = 1e-3 * Math.max(10, thrust);
      expect(Math.abs(force)).toBeLessThan(scale);
      expect(Math.abs(moment)).toBeLessThan(scale * length);
      expect(Math.abs(response.shear.at(-1))).toBeLessThan(scale);
      expect(Math.abs(response.moment.at(-1))).toBeLessThan(scale * length);

      for (const { pressure, least, most } of [behind, front])
        expect(
          pressure.findIndex((value, half) => !(value >= least[half] - 1e-6 && value <= most[half] + 1e-6)),
        ).toBe(-1);
      for (const [id, reaction] of reactions)
        if (input.options.supports[id].kind !== 'restraint') expect(reaction).toBeGreaterThanOrEqual(0);
    }
  },
);

test.each(SEEDS.slice(0, 12))('wall %i is the same mirrored, and far from the origin', (seed) => {
  const file = fileOf(randomEmbedded(seed));
  const result = solveFile(file);
  const turned = mirrored(file);
  turned.analyses.main.retains = 'left';
  expectAlike(solveFile(turned), result, 1e-4);
  expectAlike(solveFile(shifted(file, 431_000, 1200)), result, 1e-4);
});

const STAGED = Object.entries({ CANTILEVER, ANCHORED_WALL, PROPPED_WALL });
const FORCES = ['maxMoment', 'maxShear', 'maxDeflection', 'passiveMobilised'];

test.each(STAGED)('%s is the same with a layer split in two', (_name, wall) => {
  const [[material], ...rest] = wall.layers;
  const renamed = JSON.parse(JSON.stringify(wall.analysis.soils ?? {}).replace('soil-1', 'soil-2'));
  const soils = { ...renamed, ...(renamed.upper && { twin: { ...renamed.upper, material: 'soil-1' } }) };
  const layers: Embedded['layers'] = [[material, 2.5], wall.layers[0], ...rest];
  expectAlike(solved({ ...wall, layers }, { soils }), solved(wall), 1e-6);
});

test.each(STAGED)('%s moves under 1 %% when its elements are halved', (_name, wall) => {
  const method = { kind: 'springs', ...wall.analysis.method, elementLength: 0.05 };
  expectAlike(solved(wall, { method }), solved(wall), 0.01, FORCES);
});

test('a stage that changes nothing changes nothing', () => {
  const stages = Object.values<any>(PROPPED_WALL.analysis.stages).flatMap(({ order: _order, ...stage }) => [
    stage,
    {},
  ]);
  expectAlike(solved(PROPPED_WALL, { stages: inOrder(...stages) }), solved(PROPPED_WALL), 1e-6);
});

test.each(Object.entries({ BLUM_WALL, ANCHORED_WALL }))(
  '%s tends to its static result as kh tends to 0',
  (_name, wall) => {
    expectAlike(solved(wall, { seismic: { kh: 1e-6 } }), solved(wall), 1e-4);
  },
);

test('trial wedges give Coulomb’s pressures on plane ground', () => {
  // A load of nothing at the wall sends every layer to the wedges.
  const rough: Embedded = {
    layers: [[soil(18, 0, 32, { wallFriction: 15 })]],
    behind: [[REACH, 12]],
    analysis: { excavation: 4, method: LIMIT, pressure: { passive: 'plane', finiteLoads: 'wedge' } },
  };
  const loads = { behind: strip(1e-9, 0.05, 0.1), front: strip(1e-9, -0.1, -0.05) };
  const byWedge = solved({ ...rough, section: { loads } });
  expect(rowsOf(byWedge, 'coefficients').flatMap(({ active, passive }) => active ?? passive ?? [])).toEqual(
    [],
  );
  expectAlike(byWedge, solved(rough), 0.002, ['embedment', 'maxMoment']);
});

test('a berm holds a wall better than no berm, and less well than level ground at its top', () => {
  const moment = (stage: object, excavation = 4) =>
    solved(CANTILEVER, { excavation, stages: inOrder({ toFloor: true, ...stage }) }).values.maxMoment;
  const withBerm = moment({
    berm: [
      [0, 1],
      [1, 1],
      [3, 0],
    ],
  });
  expect(withBerm).toBeLessThan(moment({}));
  expect(withBerm).toBeGreaterThan(moment({}, 3));
});

test('a length that is found is the shortest that passes the checks on the ground', () => {
  const wall: Embedded = {
    ...ANCHORED_WALL,
    layers: [[SAND]],
    water: 3,
    analysis: {
      ...ANCHORED_WALL.analysis,
      method: springs(20_000),
      designCode: { kind: 'eurocode-7', approach: 'DA2' },
    },
  };
  const fails = (length?: number) => {
    const { checks, values } = solved(wall, { length });
    return {
      length: values.length,
      failed: checks.filter(({ id, passed }) => !passed && /stability|passive|piping|heave|vertical/.test(id))
        .length,
    };
  };
  const found = fails(undefined);
  expect(found.failed).toBe(0);
  expect(fails(found.length - 0.1).failed).toBeGreaterThan(0);
});

test('overall stability is that of a slope with the same ground, under the toe', () => {
  const result = solved(CANTILEVER, { overall: {} });
  const polygon = [
    [-REACH, -4],
    [0, -4],
    [0, 0],
    [REACH, 0],
    [REACH, -70],
    [-REACH, -70],
  ];
  const slope = solveFile({
    format: 1,
    materials: { sand: SAND },
    sections: { main: { regions: { sand: { material: 'sand', polygon } } } },
    analyses: {
      main: {
        kind: 'slope',
        section: 'main',
        method: 'bishop',
        surface: { kind: 'search-circular', enclose: [0, -10] },
      },
    },
  });
  expect(result.values.overallFactor).toBeCloseTo(slope.values.factorOfSafety, 2);
});
