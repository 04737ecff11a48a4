import { scatteredField } from '@berm/numerics';
import { expect, test } from 'vitest';
import { imported, refusal } from '../../../tests/support/importing.ts';

const GROUND = 'Northing;Easting;Level\n0;100;5\n0;140;15,5\n30;100;5\n30;140;15\n';
const SPOTS = [
  [100, 0, 5],
  [140, 0, 15.5],
  [100, 30, 5],
  [140, 30, 15],
];

test('points of the ground start a 3D analysis, in a soil that is flagged as a placeholder', async () => {
  const { file, codes } = await imported(GROUND, { use: 'ground' });
  expect(file.analyses.survey).toEqual({
    kind: 'slope-3d',
    name: 'survey',
    survey: { material: 'survey', spots: SPOTS },
  });
  expect([file.sections, codes]).toEqual([undefined, expect.arrayContaining(['placeholder-soil'])]);
});

test('water, strata and weak surfaces join that ground, and a second import replaces the first', async () => {
  let { file } = await imported(GROUND, { use: 'ground' });
  for (const use of ['water', 'stratum', 'stratum', 'weak'] as const)
    ({ file } = await imported(GROUND, { use }, file));
  const { waterTable, strata, weakSurfaces } = file.analyses.survey.survey;
  const surfaces = { survey: { name: 'survey', material: 'survey', spots: SPOTS } };
  expect([waterTable, strata, weakSurfaces]).toEqual([SPOTS, surfaces, surfaces]);
});

test('it asks which ground is meant, and refuses points that have none or are in degrees', async () => {
  const { file: one } = await imported(GROUND, { use: 'ground' });
  const { file: two } = await imported(GROUND, { use: 'ground' }, one);
  expect((await refusal(GROUND, { use: 'water' }, two)).question.choice).toBe('analysis');
  expect(
    (await imported(GROUND, { use: 'water', analysis: 'survey-2' }, two)).file.analyses['survey-2'].survey
      .waterTable,
  ).toEqual(SPOTS);
  expect((await refusal(GROUND, { use: 'water' })).fault).toMatch(/Import the ground first/);
  expect(
    (await refusal('x,y,z\n9.1901,45.46,120\n9.1912,45.46,131\n9.1901,45.47,122', { use: 'ground' })).fault,
  ).toMatch(/longitude/);
  expect((await imported('x,y,z\n0,100,1\n5,140,1\n0,130,2', { use: 'water' }, one)).codes).toContain(
    'off-the-ground',
  );
});

test('a cloud too large to keep is thinned, keeps its breaks of slope, and says truly how far it moved', async () => {
  const height = (east: number, north: number) =>
    Math.min(8, Math.max(0, east + 0.3 * north - 90)) + Math.sin(north / 9);
  const cloud = Array.from({ length: 32_400 }, (_, i) => [i % 180, Math.floor(i / 180)]).map(
    ([east, north]) => [east, north, Number(height(east, north).toFixed(3))],
  );
  const { file, notes } = await imported(cloud.map((spot) => spot.join(' ')).join('\n'), { use: 'ground' });
  const { spots } = file.analyses.survey.survey;
  const levelAt = scatteredField(spots);
  const misfit = cloud.reduce(
    (most, [east, north, level]) => Math.max(most, Math.abs(levelAt(east, north) - level)),
    0,
  );
  expect([spots.length <= 20_000, misfit < 0.05]).toEqual([true, true]);
  expect(notes.find(({ code }) => code === 'thinned').text).toContain(`within ${misfit.toFixed(3)} m`);
});
