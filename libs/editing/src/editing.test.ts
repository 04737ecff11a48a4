import { diagnoseProject, parseProject, planProject, runJob } from '@berm/project';
import { describe, expect, test } from 'vitest';
import { deleteVertex, dragEdits } from './drag.ts';
import { applyEdits } from './edit.ts';
import { mirrorSection } from './mirror-section.ts';
import { scaleImage } from './scale-image.ts';
import { snapPoint } from './snap.ts';
import { supportRow } from './support-row.ts';

const points = (text) => text.split(' ').map((pair) => pair.split(',').map(Number));
const soil = (cohesion) => ({
  unitWeight: 19,
  strength: { model: 'mohr-coulomb', cohesion, frictionAngle: 25 },
});
const MAIN = ['sections', 'main'];

/** The two upper regions meet on the middle of the base's top side, where it has no vertex. */
const project = parseProject({
  format: 1,
  materials: { weak: soil(5), strong: soil(12) },
  sections: {
    main: {
      regions: {
        base: { material: 'strong', polygon: points('0,0 40,0 40,5 0,5') },
        left: { material: 'weak', polygon: points('10,5 25,5 25,15 20,15') },
        right: { material: 'strong', polygon: points('25,5 40,5 40,15 25,15') },
      },
      waterTable: { points: points('0,4 20,7 40,9') },
      loads: {
        road: { kind: 'strip', from: 21, to: 30, pressure: 10, pressureEnd: 40 },
        wind: { kind: 'spread', from: 21, to: 23, force: -15, direction: 'horizontal' },
        crane: { kind: 'point', at: [22, 15], vertical: 30, horizontal: -10 },
        heap: { kind: 'fill', points: points('23,15 24,17 28,15'), unitWeight: 18 },
      },
      supports: { tie: { kind: 'anchor', head: [15, 10], tip: [34, 6], tensileCapacity: 60, bondLength: 3 } },
      tensionCrack: { depth: 1 },
    },
  },
  analyses: {
    circle: { kind: 'slope', section: 'main', surface: { kind: 'circle', center: [12, 20], radius: 16 } },
    line: {
      kind: 'slope',
      section: 'main',
      direction: 'left',
      surface: { kind: 'polyline', points: points('10,5 20,7 28,15') },
    },
    search: {
      kind: 'slope',
      section: 'main',
      method: 'bishop',
      surface: { kind: 'search-circular', entry: [27, 33], exit: [4, 12] },
    },
  },
});

const drag = (path, handle, from, to, model = project) =>
  applyEdits(model, dragEdits(model, { path, handle, from, to }));
const errorsOf = (model) => diagnoseProject(model).filter(({ severity }) => severity === 'error');

describe('dragging', () => {
  test('moves a shared vertex in every region, as edits of those vertices alone', () => {
    const edits = dragEdits(project, {
      path: [...MAIN, 'regions', 'left'],
      handle: 'vertex',
      from: [25, 15],
      to: [26, 16],
    });
    expect(edits).toEqual([
      { path: [...MAIN, 'regions', 'left', 'polygon', 2], value: [26, 16] },
      { path: [...MAIN, 'regions', 'right', 'polygon', 3], value: [26, 16] },
    ]);
  });

  test('bends a neighbour’s side that the vertex lay on, and only as far as the next corner', () => {
    const moved = drag([...MAIN, 'regions', 'left'], 'vertex', [25, 5], [25, 3]);
    expect(moved.sections.main.regions.base.polygon).toEqual(points('0,0 40,0 40,5 25,3 10,5 0,5'));
    expect(errorsOf(moved)).toEqual([]);
  });

  test('opens no gap when a side that carries neighbours’ corners is tilted', () => {
    const moved = drag([...MAIN, 'regions', 'base'], 'vertex', [40, 5], [40, 2]);
    expect(moved.sections.main.regions.base.polygon).toEqual(points('0,0 40,0 40,2 25,5 0,5'));
    expect(errorsOf(moved)).toEqual([]);
  });

  test('draws a new vertex out of a shared side, which deleting takes from both regions again', () => {
    const path = [...MAIN, 'regions', 'left'];
    const bent = drag(path, 'edge', [25, 10], [27, 10]);
    expect(bent.sections.main.regions.right.polygon).toContainEqual([27, 10]);
    expect(errorsOf(bent)).toEqual([]);
    expect(applyEdits(bent, deleteVertex(bent, path, [27, 10]))).toEqual(project);
  });

  test('holds its vertex when a colleague inserts one before it, and lets go when they move it', () => {
    const path = [...MAIN, 'waterTable'];
    const inserted = drag(path, 'edge', [10, 5.5], [10, 5]);
    expect(drag(path, 'vertex', [20, 7], [20, 8], inserted).sections.main.waterTable.points).toEqual(
      points('0,4 10,5 20,8 40,9'),
    );
    const moved = drag(path, 'vertex', [20, 7], [21, 7]);
    expect(dragEdits(moved, { path, handle: 'vertex', from: [20, 7], to: [20, 8] })).toEqual([]);
    expect(
      dragEdits(project, { path: ['sections', 'constructor'], handle: 'whole', from: [0, 0], to: [1, 1] }),
    ).toEqual([]);
  });

  test('moves loads, supports, cracks, circles and limits by their grips', () => {
    const { loads } = drag([...MAIN, 'loads', 'road'], 'whole', [21, 15], [23, 99]).sections.main;
    expect(loads.road).toMatchObject({ from: 23, to: 32 });
    expect(
      drag([...MAIN, 'supports', 'tie'], 'tip', [34, 6], [35, 4]).sections.main.supports.tie.tip,
    ).toEqual([35, 4]);
    expect(drag([...MAIN, 'tensionCrack'], 'whole', [0, 4], [0, 2.5]).sections.main.tensionCrack.depth).toBe(
      2.5,
    );
    expect(drag(['analyses', 'circle'], 'radius', [12, 4], [15, 16]).analyses.circle.surface.radius).toBe(5);
    expect(drag(['analyses', 'search'], 'entry.0', [27, 15], [36, 15]).analyses.search.surface.entry).toEqual(
      [33, 36],
    );
  });

  test('never leaves a region of two corners', () => {
    const path = [...MAIN, 'regions', 'left'];
    const triangle = applyEdits(project, deleteVertex(project, path, [20, 15]));
    expect(() => deleteVertex(triangle, path, [10, 5])).toThrow('three corners');
  });
});

describe('mirroring', () => {
  const mirrored = parseProject(applyEdits(project, mirrorSection(project, 'main')));

  test.each(['circle', 'line', 'search'])('leaves the factor of safety of the %s as it was', (id) => {
    const [before, after] = [project, mirrored].map((model) => runJob(planProject(model).get(id).job).values);
    expect(after.factorOfSafety).toBeCloseTo(before.factorOfSafety, 5);
    expect(after.exitX).toBeCloseTo(40 - before.exitX, 2);
  });

  test('twice gives the section back', () => {
    expect(applyEdits(mirrored, mirrorSection(mirrored, 'main'))).toEqual(project);
  });
});

describe('a row of supports', () => {
  const benched = points('0,0 10,0 14,4 18,4 22,8 40,8');

  test('has its heads on the face at equal steps of level, across a berm, and points into the slope', () => {
    const row = supportRow(benched, [11, 1], [21, 7], { count: 4, length: 10, inclination: 30 });
    expect(row.map(({ head }) => head)).toEqual(points('11,1 13,3 19,5 21,7'));
    expect(row[0].tip).toEqual([19.660254, -4]);
  });

  test('points left into a vertical face that looks right', () => {
    const row = supportRow(points('0,8 20,8 20,0 30,0'), [20, 7], [20, 1], {
      count: 3,
      length: 6,
      inclination: 0,
    });
    expect(row.map(({ tip }) => tip)).toEqual(points('14,7 14,4 14,1'));
  });

  test('of piles stands on the ground at equal steps of x', () => {
    const row = supportRow(benched, [12, 2], [30, 8], { count: 3, length: 5, inclination: 90 });
    expect(row.map(({ tip }) => tip)).toEqual(points('12,-3 21,2 30,3'));
  });
});

test('a point snaps to a vertex first, then to where the grid crosses a line, then to the grid', () => {
  const lines = [{ outline: points('0.3,0.3 10.3,5.3'), closed: false }];
  expect(snapPoint([0.5, 0.4], lines, 0.4, 1)).toEqual({ at: [0.3, 0.3], to: 'vertex' });
  expect(snapPoint([4.1, 2.3], lines, 0.4, 1)).toEqual({ at: [4, 2.15], to: 'edge' });
  expect(snapPoint([4.1, 3.8], lines, 0.4, 1)).toEqual({ at: [4, 4], to: 'grid' });
});

test('an image is scaled about the first of two points, which lands where it is told', () => {
  expect(scaleImage({ origin: [0, 0], width: 10 }, points('2,1 5,5'), 50, [100, 20])).toEqual({
    origin: [80, 10],
    width: 100,
  });
});
