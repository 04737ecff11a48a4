import { isRecord } from '@berm/fields';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arbitraryProject, SEEDED } from '../../../tests/support/arbitrary-project.ts';
import { wedgeFactor, wedgeProject, wedgeSoil } from '../../../tests/support/wedge.ts';
import { applyMergePatch, diagnoseProject, displayText, parseProject, planProject, runJob } from './index.ts';

const planOf = (file, earlier?) => planProject(parseProject(file), earlier);
const hashesIn = (plan) => new Map([...plan].map(([id, { inputHash }]) => [id, inputHash]));
const hashAfter = (patch) => planOf(applyMergePatch(wedgeProject(), patch)).get('wedge')!.inputHash;

function reorderedAndRenamed(value) {
  if (!isRecord(value)) return value;
  const entries = Object.entries(value).map(([key, item]) => [
    key,
    key === 'name' ? 'Renamed' : reorderedAndRenamed(item),
  ]);
  return Object.fromEntries(entries.reverse());
}

test('input hashes depend neither on the order of keys, nor on names, nor on the plan that came before', () => {
  const property = fc.property(arbitraryProject, arbitraryProject, (file, earlier) => {
    const hashes = hashesIn(planOf(file));
    expect(hashesIn(planOf(reorderedAndRenamed(file)))).toEqual(hashes);
    expect(hashesIn(planOf(file, planOf(earlier)))).toEqual(hashes);
  });
  fc.assert(property, SEEDED);
});

test.for([
  { materials: { soil: { strength: { cohesion: 10.000001 } } } },
  { materials: { soil: { porePressure: { model: 'ru', ru: 0.2 } } } },
  { waterUnitWeight: 10 },
  {
    sections: {
      main: {
        waterTable: {
          points: [
            [0, 4],
            [50, 4],
          ],
        },
      },
    },
  },
  { sections: { main: { tensionCrack: { depth: 1 } } } },
  { analyses: { wedge: { requiredFactor: 1.3 } } },
  { analyses: { wedge: { method: 'spencer' } } },
])('the hash changes with %j', (patch) => {
  expect(hashAfter(patch)).not.toBe(hashAfter({}));
});

test.for([
  { materials: { unused: wedgeSoil() } },
  { sections: { other: {} } },
  { sections: { main: { loads: { off: { kind: 'strip', from: 1, to: 2, pressure: 3, enabled: false } } } } },
  { titleBlock: { client: 'Highways' } },
])('the hash stays with %j', (patch) => {
  expect(hashAfter(patch)).toBe(hashAfter({}));
});

test('every vertex of a long line counts in the hash, whether or not other analyses share the line', () => {
  const points = Array.from({ length: 100 }, (_, x) => [x, 4]);
  const withWater = (line) => ({ sections: { main: { waterTable: { points: line } } } });
  const moved = points.map(([x], index) => hashAfter(withWater(points.with(index, [x, 4.001]))));
  expect(new Set([hashAfter(withWater(points)), ...moved]).size).toBe(101);

  const shared = applyMergePatch(wedgeProject(), {
    ...withWater(points),
    analyses: { z: wedgeProject().analyses.wedge },
  });
  expect([...hashesIn(planOf(shared)).values()]).toEqual(Array(2).fill(hashAfter(withWater(points))));
});

test('a job solves the same after a trip through JSON, to the wedge’s closed form', () => {
  const { job } = planOf(wedgeProject()).get('wedge') as any;
  const [direct, travelled] = [job, JSON.parse(JSON.stringify(job))].map((copy) => ({
    ...runJob(copy),
    stats: {},
  }));
  expect(travelled).toEqual(direct);
  expect(direct.values.factorOfSafety).toBeCloseTo(wedgeFactor(), 4);
});

test('any valid file, however senseless, is diagnosed and solved without a crash or a number that JSON cannot hold', () => {
  const property = fc.property(arbitraryProject, (file) => {
    const errors = diagnoseProject(parseProject(file)).filter((message) => message.severity === 'error');
    for (const planned of planOf(file).values()) {
      const result = 'result' in planned ? planned.result : runJob(planned.job);
      expect(JSON.parse(JSON.stringify(result.values))).toEqual(result.values);
      expect(result.status).not.toBe('failed');
      if (result.status === 'invalid') expect(errors).not.toEqual([]);
    }
  });
  fc.assert(property, SEEDED);
});

test('a fault is diagnosed once however many analyses meet it, and is shown under today’s names', () => {
  const file = wedgeProject();
  file.analyses.copy = file.analyses.wedge;
  file.sections.main.regions.ground = {
    ...file.sections.main.regions.ground,
    name: 'Fill',
    material: 'lost',
  };
  const messages = diagnoseProject(parseProject(file));
  expect(messages).toMatchObject([
    { code: 'missing-material', path: ['sections', 'main', 'regions', 'ground', 'material'] },
  ]);
  expect(displayText(file, messages[0])).toContain('"Fill" uses the material "lost"');
});
