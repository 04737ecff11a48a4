import { lackingContents, withContents } from '@berm/analysis';
import { parseProject, planProject, runJob } from '@berm/project';
import fc from 'fast-check';
import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import {
  BASE_GROUND,
  BASE_SLOPE,
  circle,
  codesOf,
  factor,
  projectOf,
  rowsOf,
  soil,
  solve,
  solveFile,
  uniformSlope,
  valuesOf,
  withSection,
} from '../support/slopes.ts';
import { newmarkFile, pulse, recordText } from '../support/works.ts';

const PULSE = recordText(pulse(0.5, 0.2), 0.002, 2);
const EUROCODE = { site: { kind: 'eurocode-8', ag: 0.25, ground: 'C' } };

function ofSlope(slope, analysis: object = {}) {
  const file = projectOf(slope, { method: 'bishop', ...analysis });
  const { attachments, analyses } = newmarkFile(
    PULSE,
    1,
    {},
    { yield: { source: 'slope', analysis: 'slope' } },
  );
  return { ...file, attachments, analyses: { ...analyses, slope: file.analyses.main } };
}

function generated(record: object, spectrum: object = EUROCODE) {
  const records = { set: { kind: 'generated', ...record } };
  return solveFile({
    format: 1,
    analyses: { main: { kind: 'newmark', yield: { source: 'given', coefficient: 0.1 }, records, spectrum } },
  });
}

test('a search at the yield coefficient gives F = 1, on another surface than the worst at rest', () => {
  const atRest = valuesOf(solve(BASE_SLOPE, { seismic: { findYield: true } }));
  const surface = circle(atRest.centerX, atRest.centerY, atRest.radius);
  expect(factor(BASE_SLOPE, { seismic: { kh: atRest.yieldCoefficient } })).toBeCloseTo(1, 3);
  expect(
    valuesOf(solve(BASE_SLOPE, { surface, seismic: { findYield: true } })).yieldCoefficient,
  ).toBeGreaterThan(atRest.yieldCoefficient + 0.002);
});

test('the yield coefficient takes no partial factor, and the block slides by it', () => {
  const plain = valuesOf(solveFile(ofSlope(BASE_SLOPE)));
  const coded = valuesOf(
    solveFile(ofSlope(BASE_SLOPE, { designCode: { kind: 'eurocode-7' }, seismic: { kh: 0.1, kv: 0.05 } })),
  );
  const ky = plain.yieldCoefficient;
  expect(coded).toEqual(plain);
  expect(plain.displacement).toBeCloseTo(((0.5 - ky) * 0.5 * 9.80665 * 0.04) / (2 * ky), 3);
});

test('a slope that fails at rest has no displacement', () => {
  const result = solveFile(ofSlope(uniformSlope(BASE_GROUND, -20, soil(19, 1, 15))));
  expect([result.status, result.values.displacement, codesOf(result)[0]]).toEqual([
    'no-solution',
    undefined,
    'fails-at-rest',
  ]);
});

test('a slope that is held at rest by its anchors still has a yield coefficient', () => {
  const supports = {
    tie: { kind: 'anchor', head: [10, 5], tip: [45, -4], tensileCapacity: 1500, bondLength: 5 },
  };
  const analysis = { method: 'bishop', surface: circle(6, 22, 24) };
  const { yieldCoefficient } = valuesOf(solveFile(ofSlope(withSection(BASE_SLOPE, { supports }), analysis)));
  expect(
    factor(withSection(BASE_SLOPE, { supports }), { ...analysis, seismic: { kh: yieldCoefficient } }),
  ).toBeCloseTo(1, 3);
});

test('the block moves as a fine step-by-step integration says, and less as ky rises', () => {
  const samples = fc
    .array(fc.integer({ min: -60, max: 60 }), { minLength: 10, maxLength: 60 })
    .filter((each) => each.some(Boolean));
  fc.assert(
    fc.property(samples, fc.integer({ min: 2, max: 40 }), (hundredths, percent) => {
      const [values, ky, step] = [hundredths.map((each) => each / 100), percent / 100, 0.02];
      let [velocity, travel] = [0, 0];
      for (let time = step / 2000; time < step * (values.length - 1) || velocity > 0; time += step / 1000) {
        const [i, share] = [Math.floor(time / step), (time / step) % 1];
        const ground = i + 1 < values.length ? values[i] + share * (values[i + 1] - values[i]) : 0;
        velocity = Math.max(0, velocity + ((ground - ky) * 9.80665 * step) / 1000);
        travel += (velocity * step) / 1000;
      }
      const forward = (coefficient: number) =>
        rowsOf(
          solveFile(
            newmarkFile(values.map((each) => each.toFixed(2)).join('\n'), coefficient, {
              unit: 'g',
              timeStep: step,
            }),
          ),
          'displacements',
        )[0].forward;
      expect(Math.abs(forward(ky) - travel)).toBeLessThan(2e-3 * travel + 1e-6);
      expect(forward(ky + 0.02)).toBeLessThanOrEqual(forward(ky));
    }),
    { seed: 7, numRuns: 30 },
  );
});

test('generated records fit the spectrum, and follow their seed', () => {
  const [first, again, other] = [generated({}), generated({}), generated({ seed: 2 })];
  const [mean, code] = first.figures.find(({ id }) => id === 'spectrum')['series'];
  const shares = mean.points.flatMap(([period, value], i) =>
    period >= 0.05 && period <= 3 ? value / code.points[i][1] : [],
  );
  expect(Math.min(...shares)).toBeGreaterThanOrEqual(0.9);
  expect(Math.max(...shares)).toBeLessThan(1.3);
  expect(Math.min(...rowsOf(first, 'records').map(({ peak }) => peak))).toBeGreaterThanOrEqual(
    0.25 * 1.15 - 1e-6,
  );
  expect(again.values).toEqual(first.values);
  expect(other.values.displacement).not.toBe(first.values.displacement);
  expect(first.values.meanDisplacement).toBeLessThan(first.values.displacement);
});

test('records that the code would not accept are warned of', () => {
  const ntc = { site: { kind: 'ntc', limitStates: { SLV: { ag: 0.2, f0: 2.4 } } }, cornerPeriod: 0.3 };
  expect(codesOf(generated({}, ntc))).toEqual(['too-few-records', 'generated-records-barred']);
  expect(codesOf(generated({}, { site: ntc.site }))).toEqual(['no-spectrum']);
  expect(codesOf(solveFile(newmarkFile(PULSE, 0.2, { peak: 0.1 }, { spectrum: EUROCODE })))).toContain(
    'spectrum-short',
  );
});

test('a bad record makes the result invalid, and names its file', () => {
  const { status, messages } = solveFile(newmarkFile(PULSE.replace(' (g)', ''), 0.2));
  expect(status).toBe('invalid');
  expect(messages).toMatchObject([
    { text: 'The record "quake" states no unit. Choose its unit.', related: [['attachments', 'quake']] },
  ]);
});

test('a record that is named by its hash has the same key, and the same result once it is filled in', () => {
  const file = newmarkFile(PULSE, 0.2);
  const hash = createHash('sha256').update(PULSE).digest('hex');
  const [inline, named] = [file, { ...file, attachments: { quake: { mediaType: 'text/plain', hash } } }].map(
    (each) => planProject(parseProject(each)).get('main')['job'],
  );
  const input = withContents(named.input, new Map([[hash, file.attachments.quake.data]]));
  expect([named.inputHash, named.lacks, lackingContents(input)]).toEqual([inline.inputHash, [hash], []]);
  expect(runJob(named).status).toBe('failed');
  expect(runJob({ ...named, input }).values).toEqual(runJob(inline).values);
});

test('the chart follows a block that is still sliding when the record ends', () => {
  const { figures, values } = solveFile(newmarkFile(recordText(pulse(0.5, 0.2), 0.002, 0.3), 0.2));
  const [forward] = (figures.find(({ id }) => id === 'displacement') as any).series;
  // Under a rectangular pulse it stops at t·A/ky.
  expect(forward.points.at(-1)).toEqual([expect.closeTo(0.5, 3), expect.closeTo(values.displacement, 4)]);
});
