import { expect, test } from 'vitest';
import { imported, refusal } from '../../../tests/support/importing.ts';
import {
  BREAK_LINE_SLOPE as SLOPE,
  gridMesh,
  landSurface,
  landXml,
  type Mesh,
} from '../../../tests/support/meshes.ts';

const XML = landXml(landSurface(SLOPE));
const facesOf = ({ spots, triangles }: Mesh) =>
  triangles.map((corners) => corners.map((row) => spots[row - 1]));
const surveyOf = async (...args: Parameters<typeof imported>) =>
  Object.values<any>((await imported(...args)).file.analyses).at(-1).survey;
const faultOf = async (mesh: Mesh) => (await refusal(landXml(landSurface(mesh)))).fault;
const dxf = (entities: unknown[]) =>
  [0, 'SECTION', 2, 'HEADER', 9, '$INSUNITS', 70, 6, 0, 'ENDSEC', 0, 'SECTION', 2, 'ENTITIES']
    .concat(entities.flat(3) as string[], [0, 'ENDSEC', 0, 'EOF'])
    .join('\n');
const corner = ([x, y, z]: number[], i = 0) => [10 + i, x, 20 + i, y, 30 + i, z];
const face = (corners: number[][]) => [
  0,
  '3DFACE',
  8,
  'TIN',
  [...corners, corners[2]].slice(0, 4).map(corner),
];

test('LandXML is read northing first, by id, and without its invisible faces', async () => {
  const xml = landXml(landSurface(SLOPE, 'EG', '<F i="1">11 12 16</F>'));
  expect(facesOf(await surveyOf(xml))).toEqual(facesOf(SLOPE));
  expect((await imported(xml)).codes).toContain('invisible');
  expect(facesOf(await surveyOf(XML.replace(/<(\/?)([A-Z])/g, '<$1lx:$2')))).toEqual(facesOf(SLOPE));
});

test('its units are converted, and asked for if they are missing or unknown', async () => {
  const inUnits = (units: string) => landXml(landSurface(SLOPE), units);
  expect((await surveyOf(inUnits('<Imperial linearUnit="foot"/>'))).spots).toContainEqual([18.288, 0, 3.048]);
  const mixed = inUnits('<Metric linearUnit="centimeter" elevationUnit="meter"/>');
  expect((await surveyOf(mixed)).spots).toContainEqual([0.6, 0, 10]);
  for (const units of ['', '<Imperial linearUnit="mile"/>'])
    expect((await refusal(inUnits(units))).question.choice).toBe('unit');
  expect(facesOf(await surveyOf(inUnits(''), { unit: 'm' }))).toEqual(facesOf(SLOPE));
});

test('one of several surfaces is asked for, and points that replace a surface take its triangles away', async () => {
  const rock = gridMesh(() => -5, [-30, 60], [-60, 60]);
  const xml = landXml(landSurface(SLOPE) + landSurface(rock, 'Rock &amp; gravel'));
  expect((await refusal(xml)).question.options.map(({ value }) => value)).toEqual(['EG', 'Rock & gravel']);
  const { file } = await imported(xml, { surface: 'EG' });
  const { strata } = await surveyOf(xml, { surface: 'Rock & gravel', use: 'stratum' }, file);
  expect(facesOf(strata['rock-gravel'])).toEqual(facesOf(rock));
  const { file: wet } = await imported(XML, { use: 'water' }, file);
  expect(wet.analyses.eg.survey.waterTriangles).toHaveLength(4);
  const again = await surveyOf('x,y,z\n0,0,1\n9,0,1\n0,9,2', { use: 'water' }, wet);
  expect([again.waterTriangles, again.triangles.length]).toEqual([undefined, 4]);
});

test('3DFACEs, polyface meshes and OBJ give the same triangles', async () => {
  const faces = facesOf(SLOPE);
  expect(facesOf(await surveyOf(dxf([...faces, faces[0]].map(face))))).toEqual(faces);
  const polyface = dxf([
    [0, 'POLYLINE', 70, 64],
    SLOPE.spots.map((spot) => [0, 'VERTEX', 70, 192, corner(spot)]),
    SLOPE.triangles.map(([a, b, c]) => [0, 'VERTEX', 70, 128, 71, -a, 72, b, 73, c]),
    [0, 'SEQEND'],
  ]);
  expect(facesOf(await surveyOf(polyface))).toEqual(faces);
  const obj = [
    ...SLOPE.spots.map(([east, north, level]) => `v ${east} ${level} ${-north}`),
    ...SLOPE.triangles.map(([a, b, c]) => `f ${a}/1/1 ${b}//1 ${c - 7}`),
  ].join('\r\n');
  expect((await refusal(obj, { unit: 'm' })).question.choice).toBe('up');
  expect(facesOf(await surveyOf(obj, { unit: 'm', up: 'y' }))).toEqual(faces);
});

test('a drawing with lines as well is a section until a surface is asked for', async () => {
  const line = [0, 'LINE', 8, 'GROUND', corner([0, 0, 0]), corner([20, 10, 0], 1)];
  const both = dxf([line, ...facesOf(SLOPE).map(face)]);
  expect((await imported(both)).ground).toEqual([
    [0, 0],
    [20, 10],
  ]);
  expect(facesOf(await surveyOf(both, { use: 'ground' }))).toEqual(facesOf(SLOPE));
});

test('a dart of four corners is split along the diagonal that lies inside it', async () => {
  const dart = [
    [0, 0, 0],
    [5, 2, 1],
    [10, 0, 0],
    [5, 9, 2],
  ];
  const [a, b, c, d] = dart;
  expect(facesOf(await surveyOf(dxf([face(dart)])))).toEqual([
    [b, c, d],
    [b, d, a],
  ]);
});

test('overhangs, second sheets and vertical faces are refused, with their place', async () => {
  const crestAt = (east: number) => ({
    ...SLOPE,
    spots: SLOPE.spots.map(([e, ...rest]) => [e === 20 ? east : e, ...rest]),
  });
  expect(await faultOf(crestAt(-2))).toMatch(/overhangs.*near east/);
  expect(await faultOf(crestAt(0))).toMatch(/vertical face at east 0.00 m, north -60.00 m/);
  const spots = [...SLOPE.spots, [5, 0, 20], [8, 0, 20], [5, 3, 20]];
  expect(await faultOf({ spots, triangles: [...SLOPE.triangles, [7, 8, 9]] })).toMatch(/overlap in plan/);
});

test('a hole is reported with its area, and a bay is not', async () => {
  const steps = [0, 10, 20, 30, 40];
  const mesh = gridMesh(
    (east) => east / 2,
    steps,
    steps,
    (east, north) => east !== 10 || north === 10 || north === 30,
  );
  const { notes } = await imported(landXml(landSurface(mesh)));
  expect(notes.filter(({ code }) => code === 'hole').map(({ text }) => text)).toEqual([
    expect.stringContaining('hole of 100.00 m²'),
  ]);
});

test('damage is named, and a surface too large to keep whole can be taken as points', async () => {
  expect((await refusal(XML.slice(0, XML.indexOf('</Faces>')))).fault).toMatch(/cut short/);
  expect((await refusal(XML.replace('>15 11 12<', '>15 11 99<'))).fault).toMatch(/15 11 99/);
  expect((await refusal(XML.replace('60 20 10', '60 20'))).fault).toMatch(
    /a northing, an easting and a level/,
  );
  const steps = Array.from({ length: 142 }, (_, i) => i);
  const large = landXml(landSurface(gridMesh((east) => east / 2, steps, steps)));
  expect((await refusal(large)).fault).toMatch(/20,164 points/);
  expect((await surveyOf(large, { triangles: false })).triangles).toBeUndefined();
});

test('a project holds more triangles than it may hold points', async () => {
  const steps = Array.from({ length: 102 }, (_, i) => i);
  const { triangles } = await surveyOf(landXml(landSurface(gridMesh((east) => east / 2, steps, steps))));
  expect(triangles).toHaveLength(2 * 101 ** 2);
});
